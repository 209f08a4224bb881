using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace SlabOpenings.Installer;

/// <summary>What an assembly shows of itself, read without loading it.</summary>
internal sealed record AssemblyFacts(
    Version Version, ILookup<string, Version> References, ILookup<string, string?> Metadata, bool HasCode)
{
    public static AssemblyFacts Read(string path)
    {
        try
        {
            using var file = new PEReader(File.OpenRead(path));
            var reader = file.GetMetadataReader();
            return new(
                reader.GetAssemblyDefinition().Version,
                reader.AssemblyReferences.Select(reader.GetAssemblyReference)
                    .ToLookup(reference => reader.GetString(reference.Name), reference => reference.Version),
                MetadataOf(reader).ToLookup(pair => pair.Key, pair => pair.Value),
                reader.MethodDefinitions.Any(method => reader.GetMethodDefinition(method).RelativeVirtualAddress != 0));
        }
        catch (Exception error) when (error is BadImageFormatException or InvalidOperationException)
        {
            throw new RefusedException($"{path} is not a .NET assembly. Build it again.");
        }
    }

    private static IEnumerable<(string Key, string? Value)> MetadataOf(MetadataReader reader)
    {
        foreach (var attribute in reader.GetAssemblyDefinition().GetCustomAttributes().Select(reader.GetCustomAttribute))
        {
            if (TypeName(reader, attribute) != "AssemblyMetadataAttribute")
                continue;
            // ECMA-335 II.23.3: a prolog of two bytes, then the constructor's arguments.
            var blob = reader.GetBlobReader(attribute.Value);
            blob.Offset = 2;
            yield return (blob.ReadSerializedString() ?? "", blob.ReadSerializedString());
        }
    }

    private static string? TypeName(MetadataReader reader, CustomAttribute attribute) =>
        attribute.Constructor.Kind == HandleKind.MemberReference
        && reader.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent
            is { Kind: HandleKind.TypeReference } type
            ? reader.GetString(reader.GetTypeReference((TypeReferenceHandle)type).Name)
            : null;
}

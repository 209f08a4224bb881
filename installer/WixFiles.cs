using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;

namespace SlabOpenings.Installer;

/// <summary>Writes the WiX fragment that lists the builds' files, one component to a file.</summary>
internal static class WixFiles
{
    private static readonly XNamespace Wix = "http://schemas.microsoft.com/wix/2006/wi";

    /// <param name="builds">The years to install.</param>
    /// <param name="workFolder">Where the compiler will run: wixl takes no absolute source paths.</param>
    public static XElement Fragment(IEnumerable<AddInBuild> builds, string workFolder)
    {
        var years = builds.Select(build => Folder(build.Folder, $"{build.Year}", workFolder)).ToList();
        var components = years.Descendants(Wix + "Component")
            .Select(component => Element("ComponentRef", component.Attribute("Id")));
        return Element("Wix", Element("Fragment",
            Element("DirectoryRef", Id("Addins"), years),
            Element("ComponentGroup", Id("AddIn"), components)));
    }

    /// <summary>
    /// Windows Installer needs a file to keep its component from release to release, so the GUID follows from the
    /// installed path alone: the first half of its SHA-256, marked as version 8 (RFC 9562).
    /// </summary>
    public static Guid ComponentGuid(string installedPath)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"SlabOpenings/{installedPath.ToUpperInvariant()}"));
        hash[6] = (byte)(hash[6] & 0x0F | 0x80);
        hash[8] = (byte)(hash[8] & 0x3F | 0x80);
        return new(hash.AsSpan(0, 16), bigEndian: true);
    }

    private static XElement Folder(string source, string installed, string workFolder)
    {
        string Inside(string entry) => $"{installed}/{Path.GetFileName(entry)}";

        return Element("Directory", Id("Folder", installed), new XAttribute("Name", Path.GetFileName(installed)),
            Component(installed, Element("RemoveFolder", Id("Remove", installed), new XAttribute("On", "uninstall"))),
            Directory.GetFiles(source).Order(StringComparer.Ordinal).Select(file => Component(Inside(file),
                Element("File", Id("File", Inside(file)), new XAttribute("Name", Path.GetFileName(file)),
                    new XAttribute("Source", Path.GetRelativePath(workFolder, file))))),
            Directory.GetDirectories(source).Order(StringComparer.Ordinal)
                .Select(folder => Folder(folder, Inside(folder), workFolder)));
    }

    // A component in the user's profile must have its key path in the user's registry (ICE38).
    private static XElement Component(string installed, XElement content) =>
        Element("Component", Id("Component", installed),
            new XAttribute("Guid", ComponentGuid(installed).ToString().ToUpperInvariant()),
            Element("RegistryValue",
                new XAttribute("Root", "HKCU"), new XAttribute("Key", @"Software\SlabOpenings\Installer"),
                new XAttribute("Name", installed), new XAttribute("Type", "integer"), new XAttribute("Value", 1),
                new XAttribute("KeyPath", "yes")),
            content);

    private static XElement Element(string name, params object?[] content) => new(Wix + name, content);

    private static XAttribute Id(string id) => new("Id", id);

    private static XAttribute Id(string kind, string installed) => Id($"{kind}_{ComponentGuid(installed):N}");
}

using Mono.Cecil;

namespace SlabOpenings.Architecture.Tests;

/// <summary>The product's types as they were compiled, and what each of them mentions.</summary>
internal static class Compiled
{
    private static readonly Dictionary<string, TypeDefinition[]> Projects = new()
    {
        ["Core"] = Read("SlabOpenings.Core"),
        ["Ifc"] = Read("SlabOpenings.Ifc"),
        ["Reports"] = Read("SlabOpenings.Reports"),
        ["Cli"] = Read("slab-openings"),
        // The add-in's tests compile all of its source but the WPF views, and need nothing of Revit's to do so.
        ["Revit"] = [.. Read("SlabOpenings.Revit.Tests").Where(type => !type.Space().Split('.').Contains("Tests"))],
    };

    /// <summary>With nested types, among them those that the compiler makes of lambdas and iterators.</summary>
    public static IReadOnlyList<TypeDefinition> Types(string project) => Projects[project];

    public static TypeReference Outermost(this TypeReference type) => type.DeclaringType?.Outermost() ?? type;

    public static string Space(this TypeReference type) => type.Outermost().Namespace;

    /// <summary>Every type in its declaration, its members' signatures and their code.</summary>
    public static IEnumerable<TypeReference> Mentions(this TypeDefinition type)
    {
        var bodies = type.Methods.Where(method => method.HasBody).Select(method => method.Body).ToList();
        IEnumerable<MemberReference?> mentioned =
        [
            type.BaseType,
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. type.Methods.SelectMany(method => method.GenericParameters).Concat(type.GenericParameters)
                .SelectMany(parameter => parameter.Constraints).Select(constraint => constraint.ConstraintType),
            .. type.Fields,
            .. type.Methods,
            .. bodies.SelectMany(body => body.Variables).Select(variable => variable.VariableType),
            .. bodies.SelectMany(body => body.ExceptionHandlers).Select(handler => handler.CatchType),
            .. bodies.SelectMany(body => body.Instructions).Select(instruction => instruction.Operand as MemberReference),
        ];
        return mentioned.Distinct().SelectMany(Named);
    }

    private static IEnumerable<TypeReference> Named(MemberReference? member) => member switch
    {
        GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(Named),
        TypeSpecification arrayOrReference => Named(arrayOrReference.ElementType),
        GenericParameter => [],
        TypeReference type => [type],
        GenericInstanceMethod generic => generic.GenericArguments.SelectMany(Named).Concat(Named(generic.ElementMethod)),
        MethodReference method => method.Parameters.Select(parameter => parameter.ParameterType)
            .Concat([method.DeclaringType, method.ReturnType]).SelectMany(Named),
        FieldReference field => Named(field.DeclaringType).Concat(Named(field.FieldType)),
        _ => [],
    };

    private static TypeDefinition[] Read(string assembly)
    {
        var image = new MemoryStream(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, assembly + ".dll")));
        return
        [
            .. ModuleDefinition.ReadModule(image).GetTypes()
                .Where(type => type.Space().StartsWith("SlabOpenings.", StringComparison.Ordinal)),
        ];
    }
}

using Newtonsoft.Json.Linq;

namespace SlabOpenings.Core.Basis.Json;

internal static class BasisReader
{
    /// <exception cref="BadInputException">The first fault, with its line, JSON path and cause.</exception>
    public static DesignBasis Read(string text, string sourceName) => BadValueException.In(sourceName, () =>
    {
        var root = EditedJsonReader.Parse(text);
        CheckVersion(root);
        return BasisFormat.Root.Read(root, new DesignBasis { Source = sourceName });
    });

    /// <summary>Comes first, since the keys of a newer format would otherwise be reported as misspelt.</summary>
    private static void CheckVersion(JToken root)
    {
        if (root is not JObject basis)
            throw BadValueException.Expected("a design basis in { }", root);

        var version = basis.GetValue(BasisFormat.VersionKey, StringComparison.OrdinalIgnoreCase);
        var current = FormattableString.Invariant($"{BasisFormat.Version}");
        if (version is null)
            throw new BadValueException(root, $"a design basis needs \"{BasisFormat.VersionKey}\": {current}");
        if (version.Type is not (JTokenType.Integer or JTokenType.Float) || (double)version < 1)
            throw BadValueException.Expected(current, version);
        if ((double)version > BasisFormat.Version)
            throw new BadValueException(version, $"this basis is for a newer release; this one reads versions up to {current}");
    }
}

namespace SlabOpenings.Ifc.Step;

/// <summary>Judges the names in FILE_SCHEMA, which exporters spell in many ways. What is read is alike from IFC2X on.</summary>
internal static class StepSchema
{
    /// <summary>Those that are not blank.</summary>
    public static List<string> Names(StepValue schemas) =>
        [.. (schemas.Items ?? [schemas]).Select(schema => schema.Text?.Trim() ?? "").Where(name => name.Length > 0)];

    /// <summary>Null where the names do not speak against reading the file.</summary>
    public static string? WhyNotRead(List<string> names)
    {
        var ifc = names.Select(name => name.ToUpperInvariant()).FirstOrDefault(name => name.Contains("IFC"));
        if (ifc is null)
        {
            return names is [var first, ..]
                ? $"this STEP file has the schema '{first}', which is not IFC; export the model as IFC"
                : null;
        }

        return ifc is ['I', 'F', 'C', '1', ..] or ['I', 'F', 'C', '2', '0', ..]
            ? $"the schema {ifc} is too old; export the model as IFC2X3 or IFC4"
            : null;
    }
}

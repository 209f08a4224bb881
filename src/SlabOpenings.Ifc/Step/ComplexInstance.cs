namespace SlabOpenings.Ifc.Step;

/// <summary>An entity written as one record for each of its supertypes, in alphabetical order: <c>(A(…)B(…))</c>.</summary>
internal static class ComplexInstance
{
    /// <summary>The supertypes of the entities that are read, each before its subtypes.</summary>
    private static readonly string[] Supertypes =
    [
        "IFCROOT", "IFCOBJECTDEFINITION", "IFCOBJECT", "IFCPRODUCT", "IFCELEMENT", "IFCBUILDINGELEMENT", "IFCBUILTELEMENT",
        "IFCFEATUREELEMENT", "IFCFEATUREELEMENTSUBTRACTION", "IFCSLAB", "IFCWALL", "IFCCOLUMN", "IFCBEAM", "IFCOPENINGELEMENT",
        "IFCNAMEDUNIT", "IFCPROFILEDEF", "IFCPARAMETERIZEDPROFILEDEF", "IFCREPRESENTATIONITEM", "IFCGEOMETRICREPRESENTATIONITEM",
        "IFCPOINT", "IFCPLACEMENT", "IFCCURVE", "IFCBOUNDEDCURVE", "IFCCONIC", "IFCSOLIDMODEL", "IFCSWEPTAREASOLID",
        "IFCMANIFOLDSOLIDBREP",
    ];

    /// <summary>The name and attributes that the entity would have as a plain record.</summary>
    public static (string Type, StepValue[] Attributes) Read(StepScanner scanner)
    {
        scanner.Expect('(');
        var values = new ValueReader(scanner);
        List<(string Type, StepValue[] Attributes)> parts = [];
        do
            parts.Add((scanner.ReadName(), values.ReadList()));
        while (!scanner.Take(')'));
        parts = [.. parts.OrderBy(part => Array.IndexOf(Supertypes, part.Type) is >= 0 and var rank ? rank : Supertypes.Length)];
        return (parts[^1].Type, [.. parts.SelectMany(part => part.Attributes)]);
    }
}

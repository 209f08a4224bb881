namespace SlabOpenings.Ifc.Step;

/// <summary>
/// Notices numbers that were written with a decimal comma, each of which reads as two. One that shows refuses its whole file,
/// because others do not show: <c>(0,5,3)</c> is a sound point.
/// </summary>
internal static class DecimalCommas
{
    public const string Advice = "numbers take a decimal point, not a comma";

    /// <summary>Of the entities whose sizes are read, and that are the same in every schema.</summary>
    private static readonly Dictionary<string, int> AttributeCounts = new()
    {
        ["IFCEXTRUDEDAREASOLID"] = 4,
        ["IFCREVOLVEDAREASOLID"] = 4,
        ["IFCSWEPTDISKSOLID"] = 5,
        ["IFCBLOCK"] = 4,
        ["IFCRIGHTCIRCULARCYLINDER"] = 3,
        ["IFCRECTANGLEPROFILEDEF"] = 5,
        ["IFCROUNDEDRECTANGLEPROFILEDEF"] = 6,
        ["IFCRECTANGLEHOLLOWPROFILEDEF"] = 8,
        ["IFCCIRCLEPROFILEDEF"] = 4,
        ["IFCCIRCLEHOLLOWPROFILEDEF"] = 5,
        ["IFCELLIPSEPROFILEDEF"] = 5,
        ["IFCTRAPEZIUMPROFILEDEF"] = 7,
        ["IFCCIRCLE"] = 2,
        ["IFCELLIPSE"] = 3,
        ["IFCVECTOR"] = 2,
        ["IFCCARTESIANTRANSFORMATIONOPERATOR2D"] = 4,
        ["IFCCARTESIANTRANSFORMATIONOPERATOR2DNONUNIFORM"] = 5,
        ["IFCCARTESIANTRANSFORMATIONOPERATOR3D"] = 5,
        ["IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM"] = 7,
    };

    /// <summary>Whether the number at an index, or one after it, has pushed the entity beyond its last attribute.</summary>
    public static bool ShowIn(Entity entity, int index) =>
        entity.Count > index + 1 && AttributeCounts.TryGetValue(entity.Type, out var most) && entity.Count > most
        && Enumerable.Range(index, entity.Count - index).Any(i => IsWhole(entity[i]) && IsWhole(entity[i + 1]));

    /// <summary>Whether a list has more numbers than belong in it, and two neighbours that could be the halves of one.</summary>
    public static bool ShowIn(StepValue list, int most) =>
        list.Items is { } items && items.Length > most
        && Enumerable.Range(1, items.Length - 1).Any(i => IsWhole(items[i - 1]) && IsWhole(items[i]));

    private static bool IsWhole(StepValue value) => value.Kind == StepKind.Number && value.Number % 1 == 0;
}

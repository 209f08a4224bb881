namespace Autodesk.Revit.DB;

public sealed record ElementId(long Value)
{
    public ElementId(BuiltInCategory categoryId)
        : this((long)categoryId)
    {
    }

    public static ElementId InvalidElementId { get; } = new(-1);

    public override string ToString() => Value.ToString(System.Globalization.CultureInfo.InvariantCulture);
}

using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Revit.Storage;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>A document as the host sees it: the host itself, or one placing of a link.</summary>
/// <param name="Document">Its elements are in its own axes, in feet.</param>
/// <param name="Axes">Where its axes lie in the host, in mm.</param>
/// <param name="Phasing">Its phases, by those of the host.</param>
/// <param name="Path">The link instances that lead to it, the host's own first.</param>
internal sealed record Source(DB.Document Document, Frame Axes, Phasing Phasing, IReadOnlyList<DB.RevitLinkInstance> Path)
{
    /// <summary>If given, nothing else is collected.</summary>
    public IReadOnlyList<DB.Element>? Only { get; init; }

    public static Source Host(DB.Document document) => new(document, Frame.At(default), Phasing.OfHost(document), []);

    /// <summary>The source that a link instance of this one shows.</summary>
    public Source Through(DB.RevitLinkInstance link, DB.RevitLinkType type, DB.Document linked)
    {
        var placed = link.GetTotalTransform();
        var origin = Vector(placed.Origin) * Feet.ToMm(1);
        var axes = new Frame(Vector(placed.BasisX), Vector(placed.BasisY), Vector(placed.BasisZ), origin);
        return new Source(linked, Axes * axes, Phasing.OfLink(linked, type.GetPhaseMap()), [.. Path, link]);
    }

    /// <summary>In the host's axes, in mm, without the noise of the conversion.</summary>
    public Vec3 Point(DB.XYZ point)
    {
        var (x, y, z) = Axes.Point(Vector(point) * Feet.ToMm(1));
        return new Vec3(Math.Round(x, 4), Math.Round(y, 4), Math.Round(z, 4));
    }

    public Segment Line(DB.Curve curve) => new(Point(curve.GetEndPoint(0)).InPlan, Point(curve.GetEndPoint(1)).InPlan);

    /// <summary>The user's elements of some categories that stand in the finished building, the oldest first.</summary>
    public IReadOnlyList<DB.Element> Collect(params DB.BuiltInCategory[] categories) =>
        [.. categories.SelectMany(Collect).Where(Counts).OrderBy(Identities.Serial, StringComparer.Ordinal)];

    public bool Counts(DB.Element element) =>
        element.DesignOption is null or { IsPrimary: true } && Phasing.Stands(element) && !Ours.Is(element);

    public string Place(DB.Element element) => $"{Document.Title}, element {element.Id}";

    private static Vec3 Vector(DB.XYZ vector) => new(vector.X, vector.Y, vector.Z);

    private List<DB.Element> Collect(DB.BuiltInCategory category)
    {
        if (Only is not null)
            return [.. Only.Where(element => element.Category?.BuiltInCategory == category)];
        using var collector = new DB.FilteredElementCollector(Document);
        return [.. collector.OfCategory(category).WhereElementIsNotElementType()];
    }
}

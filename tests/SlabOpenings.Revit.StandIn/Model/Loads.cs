namespace Autodesk.Revit.DB.Structure;

public enum LoadOrientTo
{
    Project,
    WorkPlane,
    HostLocalCoordinateSystem,
}

public class LoadCase : Element
{
    internal LoadCase()
    {
    }

    public ElementId SubcategoryId { get; set; } = ElementId.InvalidElementId;
}

/// <summary>In its forces, 1 kN/m² is 304.8.</summary>
public class AreaLoad : Element
{
    private readonly IReadOnlyList<CurveLoop> loops;

    internal AreaLoad(IEnumerable<CurveLoop> loops) => (this.loops, Kind) = ([.. loops], BuiltInCategory.OST_AreaLoads);

    public XYZ ForceVector1 { get; set; } = XYZ.Zero;

    public XYZ ForceVector2 { get; set; } = XYZ.Zero;

    public XYZ ForceVector3 { get; set; } = XYZ.Zero;

    public int NumRefPoints { get; internal set; } = 1;

    public bool IsReaction { get; set; }

    public LoadOrientTo OrientTo { get; set; }

    public ElementId LoadCaseId { get; set; } = ElementId.InvalidElementId;

    public IList<CurveLoop> GetLoops() => [.. Read(loops)];
}

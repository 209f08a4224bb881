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

public class LoadBase : Element
{
    internal LoadBase()
    {
    }

    public bool IsReaction { get; set; }

    public LoadOrientTo OrientTo { get; set; }

    public ElementId LoadCaseId { get; set; } = ElementId.InvalidElementId;
}

public class PointLoad : LoadBase
{
    internal PointLoad(XYZ point) => (Point, Kind) = (point, BuiltInCategory.OST_PointLoads);

    public XYZ Point { get; }
}

public class LineLoad : LoadBase
{
    private readonly Curve curve;

    internal LineLoad(Curve curve) => (this.curve, Kind) = (curve, BuiltInCategory.OST_LineLoads);

    public Curve GetCurve() => Read(curve);
}

/// <summary>In its forces, 1 kN/m² is 304.8.</summary>
public class AreaLoad : LoadBase
{
    private readonly IReadOnlyList<CurveLoop> loops;

    internal AreaLoad(IEnumerable<CurveLoop> loops) => (this.loops, Kind) = ([.. loops], BuiltInCategory.OST_AreaLoads);

    public XYZ ForceVector1 { get; set; } = XYZ.Zero;

    public XYZ ForceVector2 { get; set; } = XYZ.Zero;

    public XYZ ForceVector3 { get; set; } = XYZ.Zero;

    public int NumRefPoints { get; internal set; } = 1;

    public IList<CurveLoop> GetLoops() => [.. Read(loops)];
}

namespace Autodesk.Revit.DB;

public partial class Transform
{
    internal Transform(XYZ x, XYZ y, XYZ z, XYZ origin) => (BasisX, BasisY, BasisZ, Origin) = (x, y, z, origin);

    public static Transform Identity => new(XYZ.BasisX, XYZ.BasisY, XYZ.BasisZ, XYZ.Zero);

    public XYZ BasisX { get; }

    public XYZ BasisY { get; }

    public XYZ BasisZ { get; }

    public XYZ Origin { get; }
}

public partial class BoundingBoxXYZ
{
    public XYZ Min { get; set; } = XYZ.Zero;

    public XYZ Max { get; set; } = XYZ.Zero;

    internal static BoundingBoxXYZ? Around(IReadOnlyList<XYZ> points) => points.Count == 0 ? null : new()
    {
        Min = new XYZ(points.Min(point => point.X), points.Min(point => point.Y), points.Min(point => point.Z)),
        Max = new XYZ(points.Max(point => point.X), points.Max(point => point.Y), points.Max(point => point.Z)),
    };
}

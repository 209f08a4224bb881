using System.Collections;

namespace Autodesk.Revit.DB;

public abstract partial class GeometryObject;

public abstract partial class Curve : GeometryObject
{
    public XYZ GetEndPoint(int index) => index == 0 ? Tessellate()[0] : Tessellate()[^1];

    public abstract IList<XYZ> Tessellate();
}

public partial class Line : Curve
{
    /// <summary>About 0.78 mm.</summary>
    internal const double Shortest = 0.00256;

    private readonly XYZ start;
    private readonly XYZ end;

    private Line(XYZ start, XYZ end) => (this.start, this.end) = (start, end);

    public XYZ Direction => (end - start).Normalize();

    public static Line CreateBound(XYZ endpoint1, XYZ endpoint2) =>
        endpoint1.DistanceTo(endpoint2) >= Shortest
            ? new Line(endpoint1, endpoint2)
            : throw new Exceptions.ArgumentsInconsistentException("The curve is shorter than Revit's tolerance.");

    public override IList<XYZ> Tessellate() => [start, end];
}

public partial class CurveLoop : IEnumerable<Curve>
{
    private readonly List<Curve> curves = [];

    public void Append(Curve curve)
    {
        if (curves.Count > 0 && curves[^1].GetEndPoint(1).DistanceTo(curve.GetEndPoint(0)) > 1e-6)
            throw new Exceptions.ArgumentException("The curve would leave a gap in the loop.");
        curves.Add(curve);
    }

    public bool IsOpen() => curves.Count == 0 || curves[^1].GetEndPoint(1).DistanceTo(curves[0].GetEndPoint(0)) > 1e-6;

    public IEnumerator<Curve> GetEnumerator() => curves.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

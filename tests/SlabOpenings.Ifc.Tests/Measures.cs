using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Ifc.Tests;

internal static class Measures
{
    /// <summary>The least x, y and z, then the greatest.</summary>
    public static double[] Bounds(this Body body)
    {
        var box = body.Shadow.EnvelopeInternal;
        return [box.MinX, box.MinY, body.BottomMm, box.MaxX, box.MaxY, body.TopMm];
    }

    public static double Volume(this Body body) => body.Prisms.Sum(prism => prism.Plan.Area * prism.HeightMm);
}

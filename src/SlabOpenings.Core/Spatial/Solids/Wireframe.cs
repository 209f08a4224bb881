using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>
/// A shape known by its edges alone. That tells how much room it takes between two levels, costs far less than a
/// <see cref="Body"/>, and holds for faces that do not close, as those of ducts and trays seldom do.
/// </summary>
internal sealed class Wireframe
{
    /// <summary>A sheet on edge is given this much to each side, so that it has an area in plan.</summary>
    private const double SheetMm = 0.5;

    private readonly IReadOnlyList<IReadOnlyList<Vec3>> loops;
    private readonly Frame frame;

    /// <param name="loops">Closed chains of corners. They are not copied, so that many shapes can share them.</param>
    /// <param name="frame">The axes that the corners are given in.</param>
    /// <exception cref="BrokenSolidException">There are no corners.</exception>
    public Wireframe(IReadOnlyList<IReadOnlyList<Vec3>> loops, Frame frame)
    {
        (this.loops, this.frame) = (loops, frame);
        foreach (var loop in loops)
        {
            for (var i = 0; i < loop.Count; i++)
            {
                var corner = frame.Point(loop[i]);
                Bounds.ExpandToInclude(corner.X, corner.Y);
                (BottomMm, TopMm) = (Math.Min(BottomMm, corner.Z), Math.Max(TopMm, corner.Z));
            }
        }

        if (Bounds.IsNull)
            throw new BrokenSolidException("it has no solid");
    }

    public Envelope Bounds { get; } = new();

    public double BottomMm { get; } = double.PositiveInfinity;

    public double TopMm { get; } = double.NegativeInfinity;

    public static Wireframe Of(Solid solid) => new([.. solid.Loops], Frame.World);

    /// <summary>The same shape in other axes, given by the frame that takes points to them.</summary>
    public Wireframe In(Frame axes) => new(loops, axes * frame);

    /// <summary>The convex hull in plan of all that lies between two levels; empty if nothing does.</summary>
    public Geometry Between(double bottomMm, double topMm)
    {
        HashSet<Vec> points = [];
        foreach (var loop in loops)
        {
            var previous = frame.Point(loop[loop.Count - 1]);
            foreach (var corner in loop.Select(frame.Point))
            {
                if (corner.Z >= bottomMm && corner.Z <= topMm)
                    points.Add(corner.InPlan);
                Cut(previous, corner, bottomMm);
                Cut(previous, corner, topMm);
                previous = corner;
            }
        }

        return points.Count == 0 ? Plan.Empty : Plan.Hull(points) is var hull && hull.Area > 1 ? hull : hull.Buffer(SheetMm);

        void Cut(Vec3 from, Vec3 to, double levelMm)
        {
            if (from.Z < levelMm != to.Z < levelMm)
                points.Add(from.InPlan + (to.InPlan - from.InPlan) * ((levelMm - from.Z) / (to.Z - from.Z)));
        }
    }
}

using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>A body of which copies are wanted in many places. Threads may share it.</summary>
internal sealed class MovableBody(Body body)
{
    /// <summary>Rounding can make rings cross that only touched. Those that keep clear need no check after a move.</summary>
    private readonly bool keepsClear = body.Prisms.Select(prism => prism.Plan).Append(body.Shadow)
        .All(plan => plan.IsConvexBy(Rings.RoundingMm) || !plan.HasGapWithin(Rings.RoundingMm));

    /// <summary>A copy whose x axis lies along a unit vector in plan.</summary>
    public Body At(Vec heading, Vec3 origin)
    {
        var frame = Frame.Turned(heading, origin);
        List<Prism> prisms =
            [.. body.Prisms.Select(prism => new Prism(Moved(prism.Plan), Raised(prism.BottomMm), Raised(prism.TopMm)))];
        var shadow = ReferenceEquals(body.Shadow, body.Prisms[0].Plan) ? prisms[0].Plan : Moved(body.Shadow);
        return body with { Prisms = prisms, Shadow = shadow };

        Geometry Moved(Geometry plan) => keepsClear ? frame.InPlan(plan) : Rings.Valid(frame.InPlan(plan));

        double Raised(double levelMm) => Slicing.Rounded(levelMm + origin.Z);
    }
}

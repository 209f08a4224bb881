using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;

namespace SlabOpenings.Core.Idealisation.Trades;

/// <summary>The box around something, in the model's axes.</summary>
internal readonly record struct Room(Envelope Plan, Interval Levels)
{
    /// <summary>How far above or below its slabs a building has services: about a tall storey.</summary>
    private const double StoreyMm = 6000;

    private const double FacadeMm = 1000;

    public Vec3 Centre => Vec3.At(Vec.Of(Plan.Centre), Levels.Middle);

    public double LongestMm => Math.Max(Plan.MaxExtent, Levels.Length);

    public double ShortestMm => Math.Min(Plan.MinExtent, Levels.Length);

    public static Room Of(Body body) => new(body.Shadow.EnvelopeInternal, new(body.BottomMm, body.TopMm));

    public static Room Of(Wireframe body) => new(body.Bounds, new(body.BottomMm, body.TopMm));

    public static Room Around(IReadOnlyList<Room> rooms)
    {
        var plan = new Envelope();
        foreach (var room in rooms)
            plan.ExpandToInclude(room.Plan);
        return new(plan, new(rooms.Min(room => room.Levels.From), rooms.Max(room => room.Levels.To)));
    }

    public bool Meets(Room other) => Plan.Intersects(other.Plan) && Levels.And(other.Levels).Length > 0;

    public bool IsBeside(Room slabs) => Plan.Distance(slabs.Plan) > FacadeMm;

    public bool IsAboveOrBelow(Room slabs) => Levels.And(slabs.Levels).Length < -StoreyMm;

    public bool IsAwayFrom(Room slabs) => IsBeside(slabs) || IsAboveOrBelow(slabs);
}

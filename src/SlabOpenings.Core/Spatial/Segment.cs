namespace SlabOpenings.Core.Spatial;

/// <summary>A straight line between two points in plan.</summary>
internal readonly record struct Segment(Vec Start, Vec End)
{
    public double Length => Start.DistanceTo(End);

    public Vec Middle => At(0.5);

    public Vec Direction => (End - Start).Unit;

    public Vec At(double fraction) => Start + (End - Start) * fraction;

    public Vec NearestTo(Vec point)
    {
        var along = End - Start;
        var squared = along.Dot(along);
        return squared == 0 ? Start : At(Math.Max(0, Math.Min(1, (point - Start).Dot(along) / squared)));
    }

    public double DistanceTo(Vec point) => NearestTo(point).DistanceTo(point);
}

using NetTopologySuite.Geometries;

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>Solids made by moving a profile, which lies in the xy plane of a frame.</summary>
internal static class Sweep
{
    /// <summary>The profile moved in a straight line, which is given in the same axes as the frame.</summary>
    public static Solid Straight(Geometry profile, Frame frame, Vec3 travel)
    {
        var box = profile.EnvelopeInternal;
        var tiltMm = Math.Abs(frame.X.Z) * box.Width + Math.Abs(frame.Y.Z) * box.Height;
        if (tiltMm > Slicing.ToleranceMm || travel.InPlan.Length > Slivers.WidthMm)
            return new MeshSolid(Faces(profile, [frame, Frame.At(travel) * frame]), ShadowOnEdge(profile, frame, travel));
        var startMm = frame.Point(Vec.Of(box.Centre)).Z;
        var endMm = startMm + travel.Z;
        var plan = Rings.Valid(frame.InPlan(profile));
        return new PrismSolid(new Prism(plan, Math.Min(startMm, endMm), Math.Max(startMm, endMm)));
    }

    /// <summary>The profile moved from frame to frame. It has no ends where the last frame is the first.</summary>
    public static Solid Through(Geometry profile, IReadOnlyList<Frame> stations) => new MeshSolid(Faces(profile, stations));

    /// <summary>A profile in one piece that stands on edge, as a beam's does, sweeps a parallelogram; else null.</summary>
    private static Geometry? ShadowOnEdge(Geometry profile, Frame frame, Vec3 travel)
    {
        if (profile.NumGeometries > 1 || Math.Abs(frame.X.Cross(frame.Y).Unit.Z) > 1e-9)
            return null;
        List<Vec> starts = [.. profile.Coordinates.Select(at => frame.Point(Vec.Of(at)).InPlan)];
        var first = starts.OrderBy(starts[0].DistanceTo).Last();
        var last = starts.OrderBy(first.DistanceTo).Last();
        return Rings.Area([first, last, last + travel.InPlan, first + travel.InPlan]);
    }

    private static List<Face> Faces(Geometry profile, IReadOnlyList<Frame> stations)
    {
        var (first, last) = (stations[0], stations[stations.Count - 1]);
        List<Face> faces = first == last ? [] : [.. Ends(profile, first), .. Ends(profile, last)];
        List<Segment> edges = [.. profile.Segments()];
        for (var i = 1; i < stations.Count; i++)
        {
            var (from, to) = (stations[i - 1], stations[i]);
            faces.AddRange(edges.Select(edge =>
                Face.Through(from.Point(edge.Start), from.Point(edge.End), to.Point(edge.End), to.Point(edge.Start))));
        }

        return faces;
    }

    private static IEnumerable<Face> Ends(Geometry profile, Frame frame) =>
        from polygon in profile.Polygons()
        select new Face([.. polygon.Lines().Select(ring => ring.Coordinates.Select(at => frame.Point(Vec.Of(at))).ToArray())]);
}

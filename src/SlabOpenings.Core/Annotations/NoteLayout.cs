using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Quadtree;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Annotations;

/// <summary>
/// Sets notes on a plan one by one. None is left out, and none covers another or an obstacle: a plan has no edge, so there is
/// always room further out. Nearby, it also keeps text off lines, and leaders off text.
/// </summary>
internal sealed class NoteLayout(double scale)
{
    /// <summary>How far out, in rings, a tidier place is worth a longer leader.</summary>
    private const int NearRings = 12;

    private const int Directions = 16;

    private readonly Quadtree<Box> taken = new();
    private readonly Quadtree<Segment> lines = new();

    private double Step => 2 * Note.TextHeightMm * scale;

    public void KeepClear(Box obstacle) => taken.Insert(Bounds(obstacle), obstacle);

    public void Avoid(Segment line) => lines.Insert(line.Bounds(1), line);

    /// <summary>The leader ends on one of the targets, of which there must be at least one.</summary>
    public Note Place(string text, IReadOnlyList<Vec> targets)
    {
        var size = Note.BoxOf(text, default, scale);
        var (best, leastCost) = (default(Note), double.PositiveInfinity);
        for (var ring = 1; best is null || (ring <= NearRings && ring * Step < leastCost); ring++)
        {
            foreach (var note in targets.SelectMany(target => Ring(text, size, target, ring)))
            {
                if (note.Leader.Length < leastCost && IsFree(note.Box) && Cost(note) is var cost && cost < leastCost)
                    (best, leastCost) = (note, cost);
            }
        }

        KeepClear(best.Box);
        Avoid(best.Leader);
        return best;
    }

    /// <summary>Beyond the near rings the steps grow, so that even a very large obstacle is soon cleared.</summary>
    private IEnumerable<Note> Ring(string text, Box size, Vec target, int ring) =>
        from index in Enumerable.Range(0, Directions)
        let distance = Step * ring * Math.Max(1, (double)ring / NearRings)
        let offset = Vec.AtAngle(2 * Math.PI * (index + 0.5) / Directions) * distance
        let centre = target + offset + new Vec(Math.Sign(offset.X) * size.Width / 2, 0)
        select new Note(text, size with { Centre = centre }, target);

    private bool IsFree(Box box) => !taken.Query(Bounds(box)).Any(box.Overlaps);

    /// <summary>The leader's length, with a penalty for each thing that is crossed. Whole, so that noise breaks no tie.</summary>
    private double Cost(Note note)
    {
        var leader = note.Leader;
        var covered = lines.Query(Bounds(note.Box)).Count(line => Crosses(line, note.Box));
        var struck = taken.Query(leader.Bounds())
            .Count(box => Crosses(leader, box) && !box.Grown(1).Contains(new Box(note.Target, 0, 0)));
        return Math.Floor(leader.Length) + NearRings * Step * (Math.Min(covered, 2) + struck);
    }

    private static bool Crosses(Segment line, Box box) =>
        line.Bounds().Intersects(Bounds(box))
        && Math.Abs(line.Across(box.Centre)) * 2
            < Math.Abs(line.Direction.Y) * box.Width + Math.Abs(line.Direction.X) * box.Height;

    private static Envelope Bounds(Box box) => new(box.Left, box.Right, box.Top, box.Bottom);
}

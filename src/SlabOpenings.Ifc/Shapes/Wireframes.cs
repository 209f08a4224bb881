using System.Collections.Concurrent;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Reads shapes as their edges. One that many products share is read once, however each of them is turned.</summary>
internal sealed class Wireframes(Coordinates coordinates)
{
    private readonly ConcurrentDictionary<string, Lazy<IReadOnlyList<Vec3>[]>> known = [];

    public Wireframe Of(IReadOnlyList<Entity> representations, Frame frame)
    {
        var budget = new Budget();
        var items = new SolidItems(coordinates, budget);
        var (sources, placed) = (representations, frame);
        if (representations is [var only])
        {
            (var source, placed) = items.Unmapped(only, frame);
            sources = [source];
        }

        List<Entity> solids = [.. sources.SelectMany(source => source.Children(3)).Where(item => !SolidItems.IsDrawing(item))];
        var key = string.Join(",", solids.Select(item => item.Id));
        var loops = known.GetOrAdd(key, _ => new(() => [.. solids.SelectMany(item => Loops(item, items, budget))]));
        return new Wireframe(loops.Value, placed).InReach();
    }

    private IEnumerable<IReadOnlyList<Vec3>> Loops(Entity item, SolidItems items, Budget budget) =>
        SolidItems.IsSweptDisk(item) ? Tube(item, budget) : items.Edges(item);

    /// <summary>A cylinder along each leg of the path.</summary>
    private IEnumerable<IReadOnlyList<Vec3>> Tube(Entity item, Budget budget)
    {
        var disk = Plan.Circle(default, 2 * coordinates.Size(item, 1));
        var path = new Paths(coordinates, budget).Read(item.Child(0));
        budget.AddCorners(item, (long)path.Count * disk.NumPoints);
        return path.Zip(path.Skip(1), (start, end) => (Start: start, Leg: end - start)).Where(leg => leg.Leg.Length > 1e-6)
            .SelectMany(leg => SweptEdges.Of(disk, Frame.Around(leg.Leg.Unit, leg.Start), leg.Leg));
    }
}

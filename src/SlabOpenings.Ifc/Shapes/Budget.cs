using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>
/// Stops definitions that contain themselves, or that multiply beyond anything one element could need.
/// It follows one reading, so neither it nor its owner can be shared between elements or threads.
/// </summary>
internal sealed class Budget
{
    private readonly List<long> open = [];
    private long definitions;
    private long solids;
    private long corners;

    public T Within<T>(Entity entity, Func<T> read)
    {
        if (open.Contains(entity.Id))
            throw entity.Fault("is defined in terms of itself");
        if (open.Count >= ReadLimits.Depth)
            throw entity.Fault("is nested too deeply");
        Check(entity, ++definitions, ReadLimits.Definitions, "definitions");
        open.Add(entity.Id);
        try
        {
            return read();
        }
        finally
        {
            open.RemoveAt(open.Count - 1);
        }
    }

    public void AddSolid(Entity entity) => Check(entity, ++solids, ReadLimits.Solids, "solids");

    public void AddCorners(Entity entity, long count) => Check(entity, corners += count, ReadLimits.Corners, "corners");

    /// <summary>The corners, once they are counted.</summary>
    public T Counted<T>(Entity entity, T chain)
        where T : System.Collections.ICollection
    {
        AddCorners(entity, chain.Count);
        return chain;
    }

    private static void Check(Entity entity, long count, int limit, string things)
    {
        if (count > limit)
            throw entity.Fault($"gives its element {ReadLimits.MoreThan(limit, things)}");
    }
}

using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace SlabOpenings.Core.Spatial;

/// <summary>Finds the things that belong together, directly or through others.</summary>
internal static class Linked
{
    /// <summary>Only items whose bounds meet are asked whether they are linked. Groups and their items keep the input's order.</summary>
    public static IReadOnlyList<IReadOnlyList<T>> Groups<T>(IReadOnlyList<T> items, Func<T, Envelope> bounds, Func<T, T, bool> areLinked)
    {
        var index = new STRtree<int>();
        for (var i = 0; i < items.Count; i++)
            index.Insert(bounds(items[i]), i);

        var groups = new List<IReadOnlyList<T>>();
        var taken = new bool[items.Count];
        for (var first = 0; first < items.Count; first++)
        {
            if (taken[first])
                continue;
            taken[first] = true;
            var group = new List<int> { first };
            for (var next = 0; next < group.Count; next++)
            {
                var item = items[group[next]];
                foreach (var other in index.Query(bounds(item)).Where(other => !taken[other] && areLinked(item, items[other])))
                {
                    taken[other] = true;
                    group.Add(other);
                }
            }

            groups.Add([.. group.OrderBy(i => i).Select(i => items[i])]);
        }

        return groups;
    }
}

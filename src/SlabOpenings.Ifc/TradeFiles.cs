using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Ifc.Elements;
using static System.FormattableString;

namespace SlabOpenings.Ifc;

/// <summary>
/// Picks out the files that ask for holes, and holds their grids and storeys against the structure's. These show an offset
/// that is too small to show in the elements. Names get reused, so only an offset that several of them share counts.
/// </summary>
internal static class TradeFiles
{
    private const double GridOffsetMm = 100;
    private const double SameGridOffsetMm = 10;

    /// <summary>One trade counts from the finished floor and another from the concrete.</summary>
    private const double LevelOffsetMm = 500;

    /// <summary>Of about a tenth of a degree.</summary>
    private const double ParallelSine = 0.002;

    public static List<TradeFile> Among(IReadOnlyList<Findings> files)
    {
        var structures = files.Where(file => !file.IsOfTrade && file.Slabs.Count > 0).ToList();
        return
        [
            .. from file in files
               where file.IsOfTrade && files.Count > 1
               let offsets = structures.ConvertAll(structure => Offset(file.Landmarks, structure.Landmarks))
               select new TradeFile(file.FileName, Ids(file), offsets.Contains(null) ? null : offsets.FirstOrDefault()),
        ];
    }

    private static HashSet<string> Ids(Findings file) =>
    [
        .. file.Requests.Select(request => request.Element.Id),
        .. file.Services.Select(service => service.Element.Id),
        .. file.Slabs.Select(slab => slab.Element.Id),
    ];

    private static string? Offset(Landmarks own, Landmarks structure) => InPlan(own, structure) ?? InLevel(own, structure);

    private static string? InPlan(Landmarks own, Landmarks structure)
    {
        var pairs = Namesakes(own.Grid, structure.Grid, axis => axis.Name);
        var turned = pairs.FindAll(pair => !AreParallel(pair.Own.Line, pair.Other.Line));
        if (turned.Count >= 2 && turned.Count == pairs.Count)
        {
            var (from, to) = (turned[0].Other.Line.Direction, turned[0].Own.Line.Direction);
            return Invariant($"its grid is turned by {Math.Asin(Math.Min(1, Math.Abs(from.Cross(to)))) * 180 / Math.PI:0.#}°");
        }

        List<string> shifts = [];
        for (var rest = pairs.Except(turned).ToList(); rest is [var (first, namesake), ..];)
        {
            var family = rest.Where((pair, i) => i == 0 || AreParallel(pair.Other.Line, namesake.Line)).ToList();
            rest = [.. rest.Except(family)];
            var offsetsMm = family.ConvertAll(pair => pair.Other.Line.Across(pair.Own.Line.Start)
                * Math.Sign(pair.Other.Line.Direction.Dot(namesake.Line.Direction)));
            var metres = Math.Abs(offsetsMm[0]) / 1000;
            if (IsShared(offsetsMm, GridOffsetMm, SameGridOffsetMm))
                shifts.Add(Invariant($"its grid axis {first.Name} lies {metres:0.0##} m from the structure's"));
        }

        return shifts.Count > 0 ? string.Join(", and ", shifts.Take(2)) : null;
    }

    /// <summary>Some exporters place every storey at zero, which says nothing.</summary>
    private static string? InLevel(Landmarks own, Landmarks structure)
    {
        var pairs = Namesakes(own.Storeys, structure.Storeys, storey => storey.Name);
        var offsetsMm = pairs.ConvertAll(pair => pair.Own.Origin.Z - pair.Other.Origin.Z);
        return IsShared(offsetsMm, LevelOffsetMm, LevelOffsetMm / 2)
            && pairs.Exists(pair => Math.Abs(pair.Own.Origin.Z - pairs[0].Own.Origin.Z) > LevelOffsetMm)
            ? Invariant($"its storeys lie {Math.Abs(offsetsMm[0]) / 1000:0.0##} m {(offsetsMm[0] > 0 ? "above" : "below")} ")
                + "the structure's of the same names"
            : null;
    }

    private static bool IsShared(List<double> offsetsMm, double leastMm, double sameMm) =>
        offsetsMm.Count >= 2 && Math.Abs(offsetsMm[0]) > leastMm && offsetsMm.Max() - offsetsMm.Min() < sameMm;

    private static bool AreParallel(Segment a, Segment b) => Math.Abs(a.Direction.Cross(b.Direction)) < ParallelSine;

    /// <summary>By the names that each side has just once.</summary>
    private static List<(T Own, T Other)> Namesakes<T>(IEnumerable<T> own, IEnumerable<T> others, Func<T, string> name)
    {
        return [.. Unique(own).Join(Unique(others), name, name, (mine, other) => (mine, other))];

        IEnumerable<T> Unique(IEnumerable<T> items) =>
            items.GroupBy(name).Where(same => same.Key.Length > 0 && same.Count() == 1).Select(same => same.First());
    }
}

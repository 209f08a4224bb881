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

    private const double SameLevelMm = 250;

    /// <summary>Of about a tenth of a degree.</summary>
    private const double ParallelSine = 0.002;

    private enum Finding
    {
        Unknown,
        Differs,
        Doubtful,
        Agrees,
    }

    public static List<TradeFile> Among(IReadOnlyList<Findings> files)
    {
        var isOfTrade = files.ToLookup(file => file.IsOfTrade);
        var structures = isOfTrade[false].Where(file => file.Slabs.Count > 0).Select(file => file.Landmarks).ToList();
        return
        [
            .. from file in isOfTrade[true]
               where files.Count > 1
               let plan = Best(structures.Select(structure => InPlan(file.Landmarks, structure)))
               let level = Best(structures.Select(structure => InLevel(file.Landmarks, structure)))
               select new TradeFile(file.FileName, Ids(file))
               {
                   Grid = [.. file.Landmarks.Grid.Except(isOfTrade[false].SelectMany(other => other.Landmarks.Grid))],
                   SharesGrid = plan.Finding == Finding.Agrees,
                   Offset = plan.Phrase ?? (level.Finding == Finding.Differs ? level.Phrase : null),
                   Doubt = level.Finding == Finding.Doubtful ? level.Phrase : null,
               },
        ];
    }

    private static HashSet<string> Ids(Findings file) =>
    [
        .. file.Requests.Select(request => request.Element.Id),
        .. file.Services.Select(service => service.Element.Id),
        .. file.Slabs.Select(slab => slab.Element.Id),
        .. file.Members.Select(member => member.Element.Id),
        .. file.Unread.Where(unread => unread.Kind is not (UnreadKind.Request or UnreadKind.Cutout))
            .Select(unread => unread.Element.Id),
    ];

    /// <summary>To agree with one file of the structure is enough, but one with nothing to compare excuses nothing.</summary>
    private static Comparison Best(IEnumerable<Comparison> comparisons) =>
        comparisons.OrderByDescending(each => each.Finding).ThenBy(each => each.Phrase, StringComparer.Ordinal).FirstOrDefault();

    private static Comparison InPlan(Landmarks own, Landmarks structure)
    {
        var pairs = Namesakes(own.Grid, structure.Grid, axis => axis.Name);
        if (GridOffset(pairs) is { } offset)
            return new(Finding.Differs, offset);

        // Axes of one direction would not show a shift along them.
        var same = pairs.FindAll(pair =>
            AreParallel(pair.Own.Line, pair.Other.Line) && Math.Abs(pair.Other.Line.Across(pair.Own.Line.Start)) <= GridOffsetMm);
        var agrees = 2 * same.Count > pairs.Count && same.Exists(pair => !AreParallel(pair.Other.Line, same[0].Other.Line));
        return new(agrees ? Finding.Agrees : Finding.Unknown);
    }

    private static string? GridOffset(List<(GridAxis Own, GridAxis Other)> pairs)
    {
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
    private static Comparison InLevel(Landmarks own, Landmarks structure)
    {
        var pairs = Namesakes(own.Storeys, structure.Storeys, storey => storey.Name);
        if (!pairs.Exists(pair => Math.Abs(pair.Own.Origin.Z - pairs[0].Own.Origin.Z) > LevelOffsetMm))
            return new(Finding.Unknown);
        var offsetsMm = pairs.ConvertAll(pair => pair.Own.Origin.Z - pair.Other.Origin.Z);
        if (!IsShared(offsetsMm, LevelOffsetMm, SameLevelMm))
            return new(offsetsMm.TrueForAll(mm => Math.Abs(mm) <= LevelOffsetMm) ? Finding.Agrees : Finding.Unknown);

        var offset = Invariant($"its storeys lie {Math.Abs(offsetsMm[0]) / 1000:0.0##} m ")
            + $"{(offsetsMm[0] > 0 ? "above" : "below")} the structure's of the same names";
        return ShareLevels(own, structure)
            ? new(Finding.Doubtful, $"{offset}, though level with others, as when the ground floor is numbered differently")
            : new(Finding.Differs, offset);
    }

    /// <summary>Whatever they are called, most storeys of the file with fewer are level with one of the other's.</summary>
    private static bool ShareLevels(Landmarks own, Landmarks structure) =>
        2 * own.Storeys.Count(mine => structure.Storeys.Any(other => Math.Abs(mine.Origin.Z - other.Origin.Z) < SameLevelMm))
        > Math.Min(own.Storeys.Count, structure.Storeys.Count);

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

    private readonly record struct Comparison(Finding Finding, string? Phrase = null);
}

using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>One cut against the limits of the maker's table, together with the other holes in its plank.</summary>
/// <param name="cut">The one that is checked.</param>
/// <param name="all">Those of its plank, itself among them.</param>
internal sealed class HoleLimits(PlankCut cut, IReadOnlyList<PlankCut> all)
{
    /// <summary>Core holes this close along the span lie in one section.</summary>
    private const double SectionMm = 600;

    /// <summary>Makers' advice, for a plank of the usual width.</summary>
    private const double CoreHolesInSection = 3;

    private readonly Plank plank = cut.Plank;
    private readonly PlankType type = cut.Plank.Type;
    private readonly List<PlankCut> beside = [.. all.Where(other => other.Along.And(cut.Along).Length > -SectionMm)];

    public IEnumerable<Check> Checks() => cut.IsInCore ? InCore() : ThroughWebs();

    /// <summary>A sentence for each limit that is broken, with its figures.</summary>
    public static string Broken(IEnumerable<Check> limits, string web) =>
        string.Join(" ", limits.Where(limit => limit.Utilisation > 1).Select(limit => Sentence(limit, web)));

    private static string Sentence(Check limit, string web)
    {
        var (found, most) = (Invariant($"{limit.Demand:0}"), Invariant($"{Math.Floor(limit.Resistance + 1e-6):0}"));
        return limit.Kind switch
        {
            "plank-hole-width" => $"A plank loses {found} mm of its width, where the limit is {most} mm.",
            "plank-hole-length" => $"The hole runs {found} mm along a plank, where the limit is {most} mm.",
            "plank-webs" => $"A plank loses {found} of its {web}s, where the limit is {most}.",
            "plank-core-holes" => $"There are {found} holes in one section of a plank, where the limit is {most}.",
            "plank-core-gap" => $"Two holes are too close to leave a {web} of {found} mm between them.",
            _ => $"{limit.Title}: {found} {limit.Unit}, where the limit is {most} {limit.Unit}.",
        };
    }

    private IEnumerable<Check> InCore()
    {
        var web = type.WebNoun;
        yield return Limit("plank-core-hole", $"Hole between two {web}s", cut.Across.Length, type.CoreHoleMm.Value, "its width");

        var count = beside.Count(other => other.IsInCore);
        var widthShare = Math.Min(1, plank.Across.Length / PlankType.UsualWidthMm + 0.01);
        var most = Math.Max(1, Math.Floor(CoreHolesInSection * widthShare));
        var counted = Invariant($"those within {SectionMm:0} mm along the plank");
        yield return Limit("plank-core-holes", "Holes in one section", count, most, counted, unit: "");

        if (NarrowestGap() is { } gap)
            yield return Limit("plank-core-gap", $"Room for a {web} between two holes", type.WebMm, gap, "its width");
        if (beside.Exists(other => !other.IsInCore))
            yield return Width(beside, ", with the others in its section");
    }

    private IEnumerable<Check> ThroughWebs()
    {
        var near = all.Where(other => !other.IsInCore && other.Along.And(cut.Along).Length > -PlankCut.AnchorageMm).ToList();
        var together = near.Count > 1 ? Invariant($", with the others within {PlankCut.AnchorageMm:0} mm along the plank") : "";
        yield return Width(near.Concat(beside), together);
        yield return Length();

        if (near.SelectMany(other => other.Webs).Distinct().Count() is > 0 and var webs)
        {
            var most = type.HasStems ? 0.5 : Math.Max(0.5, plank.Webs.Count / 2);
            var counted = Invariant($"of {plank.Webs.Count}{together}; {(type.HasStems ? "none" : "half")} may be");
            yield return Limit("plank-webs", $"Number of {type.WebNoun}s cut", webs, most, counted, unit: "");
        }
    }

    /// <summary>To the holes that would share its core if they could; null where the webs' places are known.</summary>
    private double? NarrowestGap()
    {
        var gaps =
            from other in beside
            where plank.ModelledWebs is null && other.IsInCore && other.Along.And(cut.Along).Length > 0
            let overBoth = Math.Max(cut.Across.To, other.Across.To) - Math.Min(cut.Across.From, other.Across.From)
            where overBoth > type.CoreHoleMm.Value + 0.5
            select (double?)Math.Max(1, -other.Across.And(cut.Across).Length);
        return gaps.Min();
    }

    private Check Width(IEnumerable<PlankCut> cuts, string together) => Limit(
        "plank-hole-width",
        "Width taken from a plank",
        Interval.Covered(cuts.Select(other => other.Across)),
        type.HoleWidthMm.Value * plank.Share,
        $"across the span{together}");

    /// <summary>Where the span is not known, any place may be an end.</summary>
    private Check Length()
    {
        var isAtEnd = cut.Along.From < plank.Along.From + type.DepthMm || cut.Along.To > plank.Along.To - type.DepthMm;
        return Limit(
            "plank-hole-length",
            isAtEnd && plank.IsSpanKnown ? "Length of a hole at a plank's end" : "Length of a hole in a plank",
            cut.Along.Length,
            (isAtEnd || !plank.IsSpanKnown ? type.EndHoleLengthMm : type.HoleLengthMm).Value,
            "along the span");
    }

    private Check Limit(string kind, string title, double value, double limit, string what, string unit = "mm")
    {
        var working = new Working();
        working.Take("a", $"{what}", Math.Round(value), unit);
        return new Check(kind, title, Math.Round(value), limit, unit, "maker's limit", working.Steps)
        {
            Section = plank.SectionAt(cut.Along.Middle),
        };
    }
}

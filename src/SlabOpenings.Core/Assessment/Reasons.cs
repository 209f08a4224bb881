using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment;

/// <summary>The sentences that explain a verdict to a coordinator.</summary>
internal static class Reasons
{
    public static string Minor(Hole hole) =>
        "Small, alone and away from supports. "
            + (hole.Stage == Stage.Cut ? "Scan the slab and core between the bars." : "Push the bars aside; none are added.");

    public static string Adequate(Hole hole, IReadOnlyList<Check> checks, Remedy? remedy)
    {
        var highest = checks.Count == 0 ? "" : $"; the highest is {InSentence(checks[0])}, at {checks[0].Ratio}";
        var works = (hole.Stage, hole.Effect) switch
        {
            (Stage.Cut, HoleEffect.Pocket) => "Make good the cover of the bars under the recess.",
            (Stage.Cut, _) => "The bars that must be cut are allowed for: scan the slab, cut no more, and protect the cut ends.",
            (_, HoleEffect.Small) => "Push the bars aside.",
            (_, HoleEffect.Pocket) => remedy is null ? "No bars are added." : "Step the bars past the recess.",
            _ => "Add edge bars and replace the interrupted bars.",
        };
        return $"Every check passes{highest}. {works}";
    }

    /// <summary>The worst failure with its figures, and the others by name.</summary>
    public static string Failures(IReadOnlyList<Check> checks)
    {
        var failing = checks.Where(check => check.Utilisation > 1).ToList();
        if (failing.Count == 0)
            return "";
        var before = failing[0].UtilisationBefore > 1
            ? $" (it failed before too, at {Check.RatioOf(failing[0].UtilisationBefore)})"
            : failing[0].UtilisationBefore > 0 ? $" ({Check.RatioOf(failing[0].UtilisationBefore)} before)" : "";
        var others = failing.Skip(1).Select(Brief).ToList();
        return $"{failing[0].Title} fails at {failing[0].Ratio}{before}."
            + (others.Count == 0 ? "" : $" Also failing: {string.Join("; ", others)}.");
    }

    public static string Brief(Check check) =>
        $"{InSentence(check)} ({check.Ratio}{(check.UtilisationBefore > 1 ? ", failed before" : "")})";

    public static string UnknownLoad(StandingMember member) =>
        $"{member.Element.Label} (id {member.Element.Id}) stands on the slab nearby with nothing beneath it, "
            + "and carries a floor above. "
            + "Give its load in the design basis (members: permanentKn, imposedKn), or model what carries it.";

    /// <summary>The start of a sentence, to the millimetre.</summary>
    public static string MoveText(Vec shift) => $"Move it {WayText(shift)}";

    public static string WayText(Vec shift) => string.Join(
        " and ",
        new[] { (By: shift.X, Axis: "x"), (By: shift.Y, Axis: "y") }.Where(part => Math.Abs(part.By) >= 0.5)
            .Select(part => Invariant($"{Math.Abs(part.By):0} mm in {(part.By > 0 ? '+' : '−')}{part.Axis}")));

    public static string Mended(Remedy remedy, IReadOnlyList<Remedy> all)
    {
        var others = all.Where(other => other != remedy && other.Utilisation <= 1).Select(Named).ToList();
        var or = others.Exists(name => name.Contains(" and ")) ? ", or " : " or ";
        return $"With {Named(remedy)} every check passes, at {Check.RatioOf(remedy.Utilisation)}."
            + (remedy.LeavesOldSag ? " Only the sag stays beyond its limit, as it was without the opening." : "")
            + (others.Count == 0 ? "" : $" It would also pass with {string.Join(or, others)}.");
    }

    public static string NotMended(Hole hole, Remedy? best, Check check) =>
        hole.Stage != Stage.Cut || best is { Bars.Count: > 0 }
            ? $"No added bars or links bring {InSentence(check)} within its limit."
        : best?.Retrofit is null ? "No retrofit can be fitted there."
        : $"No retrofit suffices: with {RemedyKinds.Noun(best.Kind)}, which comes nearest, "
            + $"{InSentence(check)} is at {check.Ratio}.";

    public static IEnumerable<string> Warnings(OpeningResult result)
    {
        if (Comparison(result)?.Warning is { } overrated)
            yield return overrated;
        if (result is { ChosenKind: { } kind, Chosen: { } built } && built.Kind != kind)
            yield return $"The design basis chooses {RemedyKinds.Noun(kind)}, which would not suffice here, "
                + $"so the opening is drawn with {RemedyKinds.Noun(built.Kind)}.";
        foreach (var check in result.Detailing.Where(check => check.Utilisation > 1))
            yield return Invariant(
                $"{check.Title}: {check.Resistance:0} {check.Unit}, where {check.Clause} asks for {check.Demand:0}.")
                + (check.UtilisationBefore > 1 ? " That is so without the opening too." : "");
    }

    public static string Overrated(OpeningResult result) => Comparison(result)?.Warning is null
        ? ""
        : " For the engineer: the slab is lightly reinforced there, and Model Code 2010 fails it in punching.";

    public static string Shared(Hole hole, OpeningGroup group)
    {
        var others = group.Holes.Where(other => other != hole)
            .Select(other => other.Opening.Element.Label)
            .OrderBy(label => label, StringComparer.Ordinal)
            .ToList();
        var more = others.Count > 3 ? Invariant($" and {others.Count - 3} more") : "";
        return others.Count == 0 ? "" : $" Judged together with {string.Join(", ", others.Take(3))}{more}.";
    }

    /// <summary>It is why a larger opening can fare better than one that leaves a narrow neck.</summary>
    public static string Joined(Hole hole, FloorAnalysis analysis)
    {
        if (hole.Effect != HoleEffect.Through)
            return "";
        var meetsHole = analysis.After.Perforation.Near(hole.Plan, Hole.NeckMm)
            .Any(other => other != hole && other.Effect == HoleEffect.Through);
        var meetsEdge = hole.Opening.Form != OpeningForm.Notch && analysis.Floor.Slab.HasEdgeWithin(hole.Region, Hole.NeckMm);
        return meetsHole || meetsEdge
            ? Invariant($" Less than {Hole.LeastBandMm:0} mm of concrete is left between it and ")
                + $"{(meetsHole ? "the next opening" : "the slab's edge")}, and that counts as part of the hole."
            : "";
    }

    public static string FailingRegardless(OpeningGroup group)
    {
        var failing = OpeningGroup.Governing(group.FailingRegardless, Additions.None);
        var others = string.Join(", ", failing.Skip(1).Select(check => $"{InSentence(check)} at {check.Ratio}"));
        return failing.Count == 0 ? ""
            : $" For the engineer: {InSentence(failing[0])} fails here at {failing[0].Ratio}"
                + (others.Length > 0 ? $" (also {others}), " : ", ")
                + "to which this opening makes no noticeable difference.";
    }

    private static PunchingComparison? Comparison(OpeningResult result) =>
        result.Checks.Select(check => check.Punching?.Comparison).FirstOrDefault(comparison => comparison is not null);

    /// <summary>With whatever it needs beside its own kind.</summary>
    private static string Named(Remedy remedy)
    {
        var hasBoth = remedy.Bars.Any(set => set.Role == BarRole.Link) && remedy.Bars.Any(set => set.Role == BarRole.Additional);
        var hasStrips = remedy.Kind != RemedyKinds.Cfrp && remedy.Parts.Any(part => part.Kind == PartKind.CfrpStrip);
        var hasOverlay = remedy.Kind != RemedyKinds.Overlay && remedy.Parts.Any(part => part.Kind == PartKind.Overlay);
        return (hasBoth ? "additional bars and " : "") + RemedyKinds.Noun(remedy.Kind)
            + (hasOverlay ? " and an overlay" : "") + (hasStrips ? " and CFRP strips" : "");
    }

    private static string InSentence(Check check) => char.ToLowerInvariant(check.Title[0]) + check.Title[1..];
}

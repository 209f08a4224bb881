using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>Decides the verdict of each opening in a ribbed, waffle or voided floor.</summary>
internal sealed class RibVerdicts(RibbedAnalysis ribbed, FloorChecks floorChecks)
{
    /// <summary>The ribs on each side of a hole that are checked, if it cuts any.</summary>
    private const int Neighbours = 3;

    private static readonly string[] NotChecked =
    [
        "the topping between ribs, crack width, vibration and fire",
        "bending and one-way shear in the solid zones",
        "forces in the plane of the floor, and the columns, walls and beams themselves",
        "concentrated imposed loads and loads during construction",
    ];

    private readonly FloorAnalysis analysis = ribbed.Analysis;
    private readonly BarLayout known = new(ribbed.Analysis.Floor, (_, _) => Bars.None);

    private LocalFloor Floor => analysis.Floor;

    public IEnumerable<OpeningResult> OfAll(CancellationToken token) =>
        Together.Each([.. ribbed.Holes.Where(hole => hole.Openings.Any(opening => opening.IsToBeChecked))], hole =>
        {
            token.ThrowIfCancellationRequested();
            var (result, own) = (Judged(hole), hole.Openings.Where(opening => opening.IsToBeChecked).ToList());
            return own.ConvertAll(opening => result with
            {
                Opening = Floor.InModelAxes(opening),
                Size = InputLines.Size(opening),
                Inputs = [.. InputLines.OfStage(opening), .. result.Inputs],
                JudgedWith = [.. own.Where(other => other != opening).Select(other => other.Element.Id)],
            });
        }).SelectMany(results => results);

    /// <summary>A check that failed before, and is hardly worse, is the floor's own matter.</summary>
    private static bool IsOwn(Check check) =>
        check.Utilisation <= 1 || check.Utilisation - check.UtilisationBefore > Verification.Noticeable;

    private OpeningResult Judged(RibbedHole hole)
    {
        var reach = hole.RibsCut > 0 ? Neighbours : 1;
        List<Rib> ribs =
        [
            .. from cut in hole.Cuts
               from number in Enumerable.Range(-reach, cut.Count + 2 * reach)
               select new Rib(analysis, known, hole, cut, number),
        ];
        var punching = Punching(hole);
        var sags = ribs.Where(rib => rib.IsNeighbour && hole.RibsCut > 0)
            .Select(rib => new RibSag(analysis, hole.Field!, rib).Check(default));
        var all = ribs.SelectMany(rib => rib.Checks(default)).Concat(sags.OfType<Check>()).ToLookup(IsOwn);
        var checks = InModel(all[true]).Concat(punching).WorstOfEachKind();
        var limits = new RibLimits(ribbed, hole, ribs);
        var referral = limits.Exceeded(Columns(hole));
        var remedy = referral is null && hole.RibsCut > 0 ? RemedyFor(hole, ribs, checks, punching) : null;
        var (verdict, reason) = referral is not null && punching.Pass()
            ? (Verdict.Refer, referral)
            : Decide(hole, checks, remedy);
        var regardless = all[false].WorstOfEachKind() is [var worst, ..]
            ? $" For the engineer: {Reasons.Brief(worst)} fails, to which this opening makes no noticeable difference."
            : "";
        var field = hole.Field ?? ribbed.Fields[0];
        return new OpeningResult(hole.Openings[0], verdict, reason + regardless)
        {
            Checks = checks,
            Remedies = remedy is null ? [] : [remedy],
            Inputs = [.. field.Lines],
            ToConfirm = [.. limits.ToConfirm(field), .. remedy?.Retrofit?.ToConfirm ?? []],
            NotChecked = NotChecked,
            Fabric = [.. ribs.Select(rib => Floor.Axes.ToModel(rib.Outline.And(field.Zone.Area)))],
        };
    }

    private IEnumerable<Check> InModel(IEnumerable<Check> checks) =>
        checks.Select(check => check.Section is { } line ? check with { Section = Floor.Axes.ToModel(line) } : check);

    /// <summary>Those whose perimeter it cuts, or to which it sends more force from within its bay.</summary>
    private IEnumerable<PunchingCheck> Columns(RibbedHole hole) =>
        from site in floorChecks.Punching
        where site.Site.Kind == SiteKind.Column
        where site.Touched.Any(touching => hole.Openings.Contains(touching.Opening))
            || (hole.RibsCut > 0 && site.Site.LoadedArea.Meets(hole.Outline, analysis.Bays.SpanAt(site.At)) && site.IsRaised)
        select site;

    private List<Check> Punching(RibbedHole hole) =>
        [.. Columns(hole).SelectMany(site => site.Companions.Prepend(site)).Select(check => check.Explain(Additions.None))];

    /// <summary>In hardened concrete only a header can be added, and the ribs must suffice as they are.</summary>
    private Remedy? RemedyFor(RibbedHole hole, List<Rib> ribs, IReadOnlyList<Check> checks, List<Check> punching)
    {
        if (hole.Openings.Any(opening => opening.Stage.Value == Stage.Cut))
            return RibHeaders.Of(analysis, hole, ribs) is [_, ..] headers
                ? SteelHeaders.Design(headers, checks, Floor.Basis, "ribs", isCut: true)
                : null;
        var remedy = new RibRemedy(analysis, hole).Design(ribs, IsOwn);
        return remedy.Bars.Count == 0 ? null : remedy with { Checks = InModel(remedy.Checks).Concat(punching).WorstOfEachKind() };
    }

    private static (Verdict, string) Decide(RibbedHole hole, IReadOnlyList<Check> checks, Remedy? remedy)
    {
        var what = WhatIsCut(hole);
        if ((remedy?.Checks ?? checks) is var left && !left.Pass())
        {
            var failures = $"{what} {Reasons.Failures(left)}";
            return left.Where(check => check.Utilisation > 1).All(FailsByItself)
                ? (Verdict.Refer, $"{failures} The floor fails there without the opening too: an engineer must check it.")
                : (Verdict.Relocate, $"{failures} Move it{(hole.RibsCut > 0 ? " between the ribs" : "")}, or reduce it.");
        }

        if (remedy is not null && (!checks.Pass() || remedy.Parts.Count > 0))
            return (Verdict.Strengthen, $"{$"{what} {Reasons.Failures(checks)}".TrimEnd()} {Reasons.Mended(remedy, [remedy])}");
        if (hole.RibsCut == 0 && Hole.IsSmall(hole.Outline) && checks.All(check => check.Punching is null))
            return (Verdict.Minor, $"{what} Push the topping's bars aside.");
        var highest = checks.Count == 0 ? "" : $" Every check passes; the highest is {Reasons.Brief(checks[0])}.";
        return (Verdict.Adequate, what + highest + (remedy is null ? "" : $" Add {remedy.Summary}."));
    }

    private static bool FailsByItself(Check check) =>
        check.UtilisationBefore > 1 && check.Utilisation < Verdicts.OwnFailure * check.UtilisationBefore;

    private static string WhatIsCut(RibbedHole hole)
    {
        var isLocated = hole.Cuts.All(cut => cut.Set.OffsetMm is not null);
        return hole.RibsCut > 0 ? $"It cuts {(isLocated ? "" : "up to ")}{Phrases.Count(hole.RibsCut, "rib")}."
            : hole.IsInSolid ? "It is small, and lies in a solid zone."
            : isLocated ? "It lies between the ribs."
            : "It fits between the ribs: set it out there.";
    }
}

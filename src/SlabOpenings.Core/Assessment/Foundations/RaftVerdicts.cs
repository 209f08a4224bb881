using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Idealisation.Slabs;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Foundations;

/// <summary>
/// Punching beside openings in foundation slabs, at the columns whose force the basis gives. Nothing else of such a slab is
/// checked, so an opening is referred at best.
/// </summary>
internal static class RaftVerdicts
{
    private const string Unanalysed = "This is a foundation slab, which is not analysed: "
        + "an engineer must still check its bending and one-way shear, and the sealing of the opening.";

    private static readonly string[] NotChecked =
    [
        "bending, one-way shear and cracking of the foundation slab, and the anchorage of cut bars",
        "the column's moment, and columns and walls whose force is not given",
        "soil pressure, settlement, uplift and ground water",
    ];

    /// <summary>Of the openings under check that lie within 6d of such a column.</summary>
    public static IEnumerable<OpeningResult> Of(
        BuildingModel model, Structure structure, DesignBasis basis, CancellationToken token) =>
        from slab in structure.Slabs
        where slab.SkipReason == SkipReasons.Foundation && basis.Members.Any(rule => rule.PermanentKn is not null)
        from result in Attempt.To(
            () => In(new Raft(slab, model, structure, basis), basis, token), cause => Failed(slab, structure, cause))
        select result;

    private static List<OpeningResult> Failed(SurveyedSlab slab, Structure structure, string cause) =>
    [
        .. structure.Openings.Where(opening => opening.SlabId == slab.Element.Id).Select(opening =>
            Verdicts.WithoutAnalysis(opening with { ReferReason = $"{opening.ReferReason} {SkipReasons.Failed(cause)}" })),
    ];

    private static List<OpeningResult> In(Raft raft, DesignBasis basis, CancellationToken token)
    {
        var results = new List<OpeningResult>();
        foreach (var opening in raft.Openings.Where(opening => opening.Stage.Value != Stage.Existing))
        {
            token.ThrowIfCancellationRequested();
            List<RaftColumn> near =
            [
                .. raft.Columns.Where(
                    column => opening.Plan.Meets(column.Footprint, Punching.OpeningReach * column.After.Support.Slab.D)),
            ];
            if (near.Count > 0)
                results.Add(Of(opening, raft, near, basis.Rates ?? Rates.Default));
        }

        return results;
    }

    private static OpeningResult Of(Opening opening, Raft raft, List<RaftColumn> near, Rates rates)
    {
        if (near.Find(column => opening.Plan.Meets(column.Footprint.Grown(-Areas.TouchMm), 0)) is { } hit)
            return opening.Plan.Covers(hit.Footprint)
                ? Verdicts.WithoutAnalysis(opening)
                : Verdicts.WithoutAnalysis(opening with { Hits = hit.Name });
        if (near.Find(column => column.Bars.Contains(null)) is { } bare)
            return Verdicts.WithoutAnalysis(opening with
            {
                ReferReason = $"{Unanalysed} To have punching at {bare.Name} checked, give the slab's bottom bars in the basis.",
            });

        var checks = near.ToDictionary(column => column, ChecksOf);
        var governing = checks.Values.SelectMany(own => own).WorstOfEachKind();
        var failing = near.FindAll(column => checks[column].Any(Fails));
        var rods = opening.Stage.Value == Stage.Cut && failing.Count > 0 ? RaftRods.Design(raft, failing, rates) : null;
        var (verdict, reason) = Decide(opening, governing, rods);
        return new OpeningResult(opening, verdict, reason)
        {
            Size = InputLines.Size(opening),
            Checks = governing,
            Remedies = rods is null ? [] : [rods],
            Inputs = [.. Inputs(raft, near)],
            ToConfirm =
            [
                .. Caveats.AssumedMaterials(raft.Inputs),
                .. rods is { Failure: null, Retrofit: { } facts } ? facts.ToConfirm : [],
            ],
            NotChecked = NotChecked,
        };
    }

    private static bool Fails(Check check) => check.Utilisation > 1;

    private static List<Check> ChecksOf(RaftColumn column) =>
    [
        .. column.After.Checks(column.ForceKn)
            .Zip(column.Before.Checks(column.ForceKn), (after, before) => after with { UtilisationBefore = before.Utilisation }),
    ];

    private static (Verdict, string) Decide(Opening opening, IReadOnlyList<Check> checks, Remedy? rods)
    {
        if (!checks.Any(Fails))
            return (Verdict.Refer, $"{checks[0].Title} passes, at {checks[0].Ratio}. {Unanalysed}");
        var failures = Reasons.Failures(checks);
        if (opening.Stage.Value != Stage.Cut)
            return (Verdict.Refer, $"{failures} It needs shear reinforcement or more bars. {Unanalysed}");
        if (rods is { Failure: null })
            return (Verdict.Refer, $"{failures} With {rods.Summary} it passes, at {rods.Checks[0].Ratio}. {Unanalysed}");
        var reason = $"{failures} {(rods is null ? "Rods cannot be fitted there." : "Rods do not suffice.")}";
        return checks.Where(Fails).All(check => check.UtilisationBefore > 1)
            ? (Verdict.Refer, $"{reason} It fails without the opening too, with no links counted. {Unanalysed}")
            : (Verdict.Relocate, $"{reason} Move it or make it smaller.");
    }

    private static IEnumerable<InputLine> Inputs(Raft raft, IEnumerable<RaftColumn> columns)
    {
        var slab = raft.Inputs;
        yield return new("Thickness h", Invariant($"{slab.Slab.ThicknessMm:0.#} mm"), Origin.Read);
        yield return InputLines.Of(slab.Concrete);
        yield return new("Bar strength", Invariant($"{slab.FykMpa.Value:0} MPa"), slab.FykMpa.Origin);
        yield return new("Cover c", Invariant($"{slab.CoverMm.Value:0.#} mm"), slab.CoverMm.Origin);
        foreach (var column in columns)
        {
            yield return new($"Design force of {column.Name}", Invariant($"{column.ForceKn:0} kN"), Origin.Given);
            yield return new(
                $"Soil pressure at {column.Name}", column.SoilKnM2 is { } soil ? Invariant($"{soil:0.#} kN/m²") : "none deducted",
                column.SoilKnM2 is null ? Origin.Assumed : Origin.Given);
            yield return new(
                $"Bottom bars at {column.Name}", $"{column.Bars[0]} and {column.Bars[1]}, less those that are cut", Origin.Given);
        }
    }
}

using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits;

/// <summary>Turns what was designed for cut openings into remedies, with their bills and their order of work.</summary>
internal static class RetrofitReport
{
    /// <summary>A retrofit as it is reported, whether or not it suffices.</summary>
    public static Remedy Report(this CutOpenings cut, Proof proof)
    {
        var works = proof.Works;
        return new Remedy(works.Kind, works.Summary, [], proof.Checks)
        {
            Parts = works.MarkedParts,
            Retrofit = new RetrofitFacts(
                [.. Bill(cut, works)],
                cut.Rates.Currency,
                works.AddedWeightKn,
                works.LostHeadroomMm,
                works.FireProtection.Length > 0 ? works.FireProtection : "none",
                OrderOfWork(cut, works),
                [.. works.ToConfirm.Distinct()]),
            LeavesOldSag = proof.LeavesOldSag,
            Failure = proof.Suffices ? null : StillFailing(proof.Checks[0]),
        };
    }

    /// <summary>A retrofit that cannot be laid out. Its checks are those without it.</summary>
    public static Remedy Unworkable(this CutOpenings cut, string kind, string reason) =>
        new(kind, "not workable here", [], OpeningGroup.Governing(cut.Group.Verifications, Additions.None)) { Failure = reason };

    /// <summary>With the propping around the cut, and each item once.</summary>
    private static IEnumerable<Quantity> Bill(CutOpenings cut, Works works)
    {
        var proppedM2 = cut.Outline.Envelope.Grown(1000).Area / Areas.Mm2PerM2;
        return
            from quantity in works.Quantities.Append(Quantity.At("Propping", proppedM2, "m²", cut.Rates.ProppingPerM2))
            where quantity.Amount > 0
            group quantity by (quantity.Item, quantity.Unit) into same
            select new Quantity(same.Key.Item, same.Sum(one => one.Amount), same.Key.Unit, same.Sum(one => one.Cost));
    }

    private static string StillFailing(Check check) =>
        $"{check.Title} {(check.UtilisationBefore > 1 ? "fails, as it did before the opening," : "fails")} at {check.Ratio}.";

    private static IReadOnlyList<string> OrderOfWork(CutOpenings cut, Works works) =>
    [
        "Scan the slab for bars, tendons and cast-in services, and compare the bars with this sheet.",
        "Unload: clear all imposed load from the bays around the opening.",
        "Prop the slab around the opening and under the piece to be cut, down to something that can carry the props.",
        .. works.Steps,
        cut.Group.Holes.Any(hole => hole.Stage == Stage.Cut && hole.Effect == HoleEffect.Through)
            ? "Cut the opening with a saw or core drill. Core its corners first, and let no cut run past them."
            : "Cut the opening with a core drill or saw, and go no deeper or wider than drawn.",
        "Inspect the cut bars: count and measure them, and call the engineer if they differ from this sheet. Coat their ends.",
        works.FireProtection.Length > 0
            ? "Take the props out gradually, and fit the fire protection."
            : "Take the props out gradually.",
    ];
}

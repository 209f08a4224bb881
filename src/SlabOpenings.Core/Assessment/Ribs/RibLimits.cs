using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>Where the method for ribs stops, and what it assumes within that.</summary>
/// <param name="ribbed">The floor.</param>
/// <param name="hole">One of its holes.</param>
/// <param name="ribs">Those that are checked around it.</param>
internal sealed class RibLimits(RibbedAnalysis ribbed, RibbedHole hole, List<Rib> ribs)
{
    /// <summary>The most that cross members carry to two neighbours. A wider hole needs beams.</summary>
    private const int MostCut = 3;

    private const string NeedsBeams = "An engineer must frame it with beams.";

    private LocalFloor Floor => ribbed.Analysis.Floor;

    /// <summary>The reason to refer it, with what would settle it; null within the limits.</summary>
    /// <param name="columns">Those whose punching it answers for.</param>
    public string? Exceeded(IEnumerable<PunchingCheck> columns)
    {
        if (hole.RibsCut > 0 && Floor.Standing.FirstOrDefault(IsUnknownLoadInBay) is { } transfer)
            return Reasons.UnknownLoad(transfer);
        if (hole.Openings.Any(opening => opening.IsShallow))
            return "It is a recess that thins the topping, which is not checked. An engineer must check it.";
        if (hole.IsAtOverhang)
            return $"It cuts a rib that runs on as a cantilever, which a cross member cannot hold. {NeedsBeams}";
        if (hole.IsInSolid && !Hole.IsSmall(hole.Outline))
            return "It lies in a solid zone, which gathers the forces of many ribs, and bending there is not checked. "
                + "Move it between the ribs, or have an engineer check it.";
        if (columns.FirstOrDefault(HasPerimeterInRibs) is { } narrow)
            return $"The solid zone at {narrow.Site.Name} does not hold its control perimeter, so punching cannot be checked. "
                + "An engineer must check it.";
        if (Limits.SagsBeyondBelief(ribbed.Analysis, hole.Outline.Centre()))
            return "Even without the opening the floor would sag beyond belief here, "
                + "so a support is missing or the ribs run the other way. "
                + "Model what carries it, or give the ribs' direction in the design basis (xAxisDeg).";
        if (hole.Cuts.Select(cut => cut.Count).DefaultIfEmpty().Max() is > MostCut and var count)
            return Invariant($"It cuts {count} ribs, more than their neighbours can take over. {NeedsBeams}");
        if (hole.Cuts.Any(LacksNeighbour))
            return $"It cuts the outermost rib, so there is none beyond to carry that. {NeedsBeams}";
        if (hole.RibsCut > 0 && ribs.TrueForAll(rib => rib.Stations.Count == 0))
            return "No section of a rib could be checked at it.";
        return null;
    }

    public IEnumerable<string> ToConfirm(RibField field) =>
    [
        .. OfLayout(field),
        .. OfBars(),
        .. Caveats.AssumedMaterials(field.Slab),
        .. Caveats.AssumedLoads(field.Slab),
        .. Caveats.ShallowRecesses(Floor.Openings, hole.Outline),
        .. LoadNotes.ToConfirm(Floor),
        .. Floor.InModel.ToConfirm,
    ];

    private bool IsUnknownLoadInBay(StandingMember member) =>
        member.CarriesUnknownLoad && member.Footprint.Meets(hole.Outline, ribbed.Analysis.Bays.SpanAt(hole.Outline.Centre()));

    private bool HasPerimeterInRibs(PunchingCheck column)
    {
        var within = column.Site.LoadedArea.Buffer(1.9 * Stations.NominalDepth(Floor, column.At));
        return ribbed.Fields.Any(field => field.Zone.Area.CommonArea(within) > 1e4);
    }

    private bool LacksNeighbour(RibCut cut) =>
        cut.Count > 0 && new[] { -1, cut.Count }.Any(i => !Floor.Slab.Contains(cut.Set.Point(cut.Along.Middle, cut.RibAt(i))));

    private IEnumerable<string> OfLayout(RibField field)
    {
        var (width, spacing, topping) = (field.Sizes.WidthMm, field.Sizes.SpacingMm, field.Sizes.ToppingMm);
        return Caveats.ThatApply(
            (new[] { width, spacing, topping }.Any(size => size.Origin == Origin.Assumed),
                Invariant($"ribs of at least {width.Value:0} mm at {spacing.Value:0} mm, under {topping.Value:0} mm of topping")),
            (hole.Cuts.Any(cut => cut.Set.OffsetMm is null), "where the ribs lie"),
            (Floor.XAxisDeg.Origin == Origin.Assumed,
                Invariant($"that ribs run at {Floor.XAxisDeg.Value:0.#}° to the model's x axis")),
            (field.Slab.Slab.System.Ribs is null && Floor.Columns.Count > 0 && field.Sizes.SolidMm is null,
                "that the slab is solid for 2.5 times its depth around each column"));
    }

    private IEnumerable<string> OfBars()
    {
        var near = ribs.FindAll(rib => rib.IsNeighbour);
        var bottomMm2 = near.SelectMany(rib => rib.Stations.Select(rib.Bottom))
            .Where(bars => bars.Origin == Origin.Assumed)
            .Max(bars => (double?)bars.Value);
        var isTopAssumed = near.Exists(rib =>
            rib.Stations.Any(station => station.After.HoggingKnm > 1 && rib.Top(station).Origin == Origin.Assumed));
        return Caveats.ThatApply(
            (bottomMm2 is not null, Invariant($"bottom bars of at least {bottomMm2:0} mm² in the ribs beside it")),
            (isTopAssumed, "the top bars over the supports"),
            (near.Exists(rib => rib.HasAssumedLinks), "that the ribs have the links that they need without the opening"));
    }
}

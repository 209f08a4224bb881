using Autodesk.Revit.DB;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports;
using SlabOpenings.Reports.Maps;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Writing.Drawing;

/// <summary>Draws placement maps in our plans, in place of all earlier ones.</summary>
internal sealed class MapWriter
{
    /// <summary>In per cent. Markers and bars show through.</summary>
    private const int Transparency = 65;

    private const double KeyGapMm = 600;

    /// <summary>The zones, in their order, take the colours of these verdicts.</summary>
    private static readonly (Verdict Verdict, string Word)[] Colours =
        [(Verdict.Adequate, "green"), (Verdict.Strengthen, "amber"), (Verdict.Relocate, "red")];

    private readonly IReadOnlyList<Tagged> ours;
    private readonly Stock stock;
    private readonly Styles styles;
    private readonly Edits edits;

    public MapWriter(Document document)
    {
        (ours, edits) = (Ours.In(document), new Edits(document));
        stock = new Stock(document, ours);
        styles = new Styles(stock);
    }

    /// <summary>As one undo step.</summary>
    /// <exception cref="ChangeRefusedException">Revit refused, and the model is as it was.</exception>
    public WriteReport Write(IReadOnlyList<PlacementMap> maps, DateTimeOffset readAt)
    {
        foreach (var item in ours.Where(item => item.Tag.Role == Role.Map))
            edits.Delete(item.Element);
        foreach (var map in maps)
            edits.Change(PlanOf(map) is { } plan ? [plan] : [], () => Draw(map, PlanOf(map) ?? NewPlan(map), readAt));
        return edits.Run("placement map", CancellationToken.None);
    }

    public ViewPlan? PlanOf(PlacementMap map) => stock.Find<ViewPlan>(Role.Plan, LevelOf(map).UniqueId);

    private static string Key(PlacementMap map, DateTimeOffset readAt) => string.Join(
        "\r",
        [
            FormattableString.Invariant(
                $"Placement map for {map.Request.Subject()}, its width at {map.XAxisDeg:0}° from x, as of {readAt.Day()}"),
            .. map.Zones().Select((zone, i) => $"{zone.Name} ({Colours[i].Word}): {zone.Meaning}"),
            MapParts.CentreRule,
            MapParts.Caveat,
            map.Standing(),
        ]);

    private Level LevelOf(PlacementMap map) => Plans.Nearest(stock.All<Level>(), map.Floor.Slabs[0].TopMm);

    /// <summary>Before the first check there are no filters; that check puts them on every plan.</summary>
    private ViewPlan NewPlan(PlacementMap map)
    {
        var (level, slab) = (LevelOf(map), map.Floor.Slabs[0]);
        var plan = stock.Get(
            Role.Plan, level.UniqueId, () => Plans.Create(level, new Interval(slab.TopMm - slab.ThicknessMm, slab.TopMm), stock));
        if (ours.Any(item => item.Tag.Role == Role.Filter) && Fields.Verdict.In(stock.Document) is not null)
            new VerdictFilters(stock, styles).ApplyAll(plan);
        return plan;
    }

    private void Draw(PlacementMap map, ViewPlan plan, DateTimeOffset readAt)
    {
        var tag = new Tag(Role.Map, SlabId: map.Floor.Slabs[0].Element.Id);
        foreach (var (zone, colour) in map.Zones().Select((zone, i) => (zone, Colours[i].Verdict)))
        {
            foreach (var piece in ZoneShape.Pieces(zone.Area))
                Fill(plan, piece, styles.ZoneType(zone.Key, zone.Name.ToLowerInvariant(), colour), tag with { Key = zone.Key });
        }

        var bounds = map.Floor.Outline.EnvelopeInternal;
        var corner = plan.At(new Vec(bounds.MinX, bounds.MinY - KeyGapMm));
        var options = new TextNoteOptions(styles.TextType().Id);
        Ours.Claim(TextNote.Create(stock.Document, plan.Id, corner, Key(map, readAt).WellFormed(), options), tag);
    }

    private void Fill(ViewPlan plan, Polygon piece, FilledRegionType type, Tag tag)
    {
        try
        {
            var loops = Outlines.Loops(piece, plan.LevelMm());
            var region = Ours.Claim(FilledRegion.Create(stock.Document, type.Id, plan.Id, loops), tag);
            plan.SetElementOverrides(region.Id, new OverrideGraphicSettings().SetSurfaceTransparency(Transparency));
        }
        catch (Autodesk.Revit.Exceptions.ArgumentException)
        {
            edits.Remark("Revit refused some outlines, so parts of the map are blank. Take those as kept out.");
        }
    }
}

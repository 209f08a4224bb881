using Autodesk.Revit.DB.Structure;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Reads the reinforcement that slabs host. Which bars count, and where, is for the core to judge.</summary>
internal sealed class BarReader(Source source, Findings findings)
{
    public static readonly DB.BuiltInCategory[] Categories =
    [
        DB.BuiltInCategory.OST_Rebar, DB.BuiltInCategory.OST_AreaRein, DB.BuiltInCategory.OST_PathRein,
        DB.BuiltInCategory.OST_FabricReinforcement,
    ];

    private static readonly Layer[] Layers =
    [
        new(AreaReinforcementLayerType.TopOrFrontMajor, DB.BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_TOP_DIR_1, IsTop: true),
        new(AreaReinforcementLayerType.TopOrFrontMinor, DB.BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_TOP_DIR_2, IsTop: true),
        new(AreaReinforcementLayerType.BottomOrBackMajor, DB.BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_BOTTOM_DIR_1, IsTop: false),
        new(AreaReinforcementLayerType.BottomOrBackMinor, DB.BuiltInParameter.REBAR_SYSTEM_BAR_TYPE_BOTTOM_DIR_2, IsTop: false),
    ];

    private ILookup<DB.ElementId?, DB.Element> ByHost => field ??= source.Collect(Categories).ToLookup(HostOf);

    public List<StraightBars> In(DB.Element slab, Body body)
    {
        List<StraightBars> sets = [];
        foreach (var element in ByHost[slab.Id])
        {
            var identity = findings.Identities.Of(source, element);
            findings.Attempt(
                () => sets.AddRange(element switch
                {
                    Rebar rebar => [Read(identity, rebar)],
                    AreaReinforcement area => Read(identity, area, slab, body),
                    _ => [StraightBars.NotUnderstood(identity)],
                }),
                _ => sets.Add(StraightBars.NotUnderstood(identity)));
        }

        return sets;
    }

    /// <summary>The bars within an area reinforcement are no <see cref="Rebar"/>, so none counts twice.</summary>
    private static DB.ElementId? HostOf(DB.Element element) => element switch
    {
        Rebar rebar => rebar.GetHostId(),
        AreaReinforcement area => area.GetHostId(),
        PathReinforcement path => path.GetHostId(),
        FabricSheet sheet => sheet.HostId,
        _ => null,
    };

    private static double? DiameterMm(DB.Element? type) =>
        type is RebarBarType bar ? Math.Round(Feet.ToMm(bar.BarNominalDiameter), 2) : null;

    private StraightBars Read(Element identity, Rebar rebar)
    {
        var bars = Enumerable.Range(0, rebar.NumberOfBarPositions).Where(rebar.DoesBarExistAtPosition)
            .Select(position => rebar.GetTransformedCenterlineCurves(
                false, true, true, MultiplanarOption.IncludeAllMultiplanarCurves, position))
            .ToList();
        if (bars.Count == 0 || bars.Any(curves => curves is not [DB.Line])
            || DiameterMm(source.Document.GetElement(rebar.GetTypeId())) is not { } diameterMm)
            return StraightBars.NotUnderstood(identity);
        var levels = Interval.Of(bars.SelectMany(curves => curves[0].Tessellate()).Select(end => source.Point(end).Z));
        return levels.Length > 1
            ? StraightBars.NotUnderstood(identity)
            : new StraightBars(identity, diameterMm, levels.Middle, [.. bars.Select(curves => source.Line(curves[0]))]);
    }

    /// <summary>On each face the major bars lie against the cover, and the minor ones against them.</summary>
    private List<StraightBars> Read(Element identity, AreaReinforcement area, DB.Element slab, Body body)
    {
        List<StraightBars> sets = [];
        foreach (var face in Layers.Where(layer => area.IsLayerActive(layer.Type)).GroupBy(layer => layer.IsTop))
        {
            var (faceMm, inwards, offset) = face.Key
                ? (body.TopMm, -1, area.AdditionalTopCoverOffset)
                : (body.BottomMm, 1, area.AdditionalBottomCoverOffset);
            var clearMm = slab.CoverMm(top: face.Key) + Feet.ToMm(offset);
            foreach (var layer in face)
            {
                var diameterMm = DiameterMm(area.Referred(layer.BarType));
                sets.Add(clearMm + diameterMm / 2 is { } depthMm
                    ? new StraightBars(identity, diameterMm!.Value, faceMm + inwards * depthMm, Lines(area, layer.Type))
                    : StraightBars.NotUnderstood(identity));
                clearMm += diameterMm;
            }
        }

        return sets;
    }

    private List<Segment> Lines(AreaReinforcement area, AreaReinforcementLayerType layer) =>
    [
        .. Enumerable.Range(0, area.GetNumberOfLines(layer)).Where(i => area.IsLineIncluded(layer, i))
            .Select(i => area.GetLineFromLayerAtIndex(layer, i)).OfType<DB.Line>().Select(source.Line),
    ];

    private sealed record Layer(AreaReinforcementLayerType Type, DB.BuiltInParameter BarType, bool IsTop);
}

using NetTopologySuite.Geometries;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.HandOver.Dxf;

namespace SlabOpenings.Reports.Maps;

/// <summary>A placement map to lay under a trade's own drawing: zones as outlines, with hatching on layers apart.</summary>
internal static class DxfMap
{
    private const double HatchMm = 200;

    /// <summary>An area over 400 m across is hatched more widely.</summary>
    private const int MostHatches = 2000;

    public static void Write(Atlas atlas, PlacementMap map, Stream stream)
    {
        var drawing = new DxfDrawing();
        foreach (var zone in map.Zones())
            Draw(drawing, zone, zone.Area);
        drawing.Floor(map.Floor, atlas.Grid);
        foreach (var opening in map.Floor.Openings.Where(opening => !opening.IsFilled))
            drawing.Outline(new Layer("SO-OPENINGS", 7), opening.Plan);

        var sample = map.Sample(gapMm: map.Floor.Outline.EnvelopeInternal.MinY - drawing.Extent.MinY + 600);
        drawing.Outline(Layer.Text, sample);
        drawing.Lines(Layer.Text, MapParts.Cross(sample.Centre(), DxfDrawing.TextMm / 2));
        Caption(drawing, sample, map.SampleCaption());
        foreach (var zone in map.Zones())
        {
            var (left, top) = (sample.EnvelopeInternal.MinX, drawing.Extent.MinY - 200);
            var key = Plan.Box(left, top - 400, left + 800, top);
            Draw(drawing, zone, key, Layer.Text);
            Caption(drawing, key, $"{zone.Name}. {zone.Meaning}");
        }

        drawing.Title(
            $"{atlas.Name}, {map.Floor.Name}: where {map.Request.Subject()} may go",
            MapParts.CentreRule, map.Standing(), MapParts.Caveat);
        drawing.WriteTo(stream);
    }

    private static void Caption(DxfDrawing drawing, Geometry shape, string text) => drawing.Text(
        Layer.Text, new Vec(shape.EnvelopeInternal.MaxX + 300, shape.Centre().Y), text, 1.4 * DxfDrawing.TextMm,
        isCentred: false);

    private static void Draw(DxfDrawing drawing, Zone zone, Geometry area, Layer? outline = null)
    {
        (int Colour, Vec[] Hatches) style = zone.Key switch
        {
            "free" => (150, []),
            "needs-works" => (32, [new(1, 1)]),
            _ => (14, [new(1, 1), new(-1, 1)]),
        };
        var layer = new Layer($"SO-MAP-{zone.Key.ToUpperInvariant()}", style.Colour);
        drawing.Outline(outline ?? layer, area);
        foreach (var along in area.IsEmpty ? [] : style.Hatches)
            drawing.Lines(layer with { Name = $"{layer.Name}-HATCH" }, Hatching(area, along.Unit));
    }

    private static IEnumerable<Segment> Hatching(Geometry area, Vec along)
    {
        var (length, width) = (area.Extent(along).Grown(1), area.Extent(along.Normal));
        var pitch = Math.Max(HatchMm, width.Length / MostHatches);
        var region = new Region(area);
        return
            from i in Enumerable.Range(0, (int)(width.Length / pitch) + 1)
            let aside = along.Normal * ((Math.Ceiling(width.From / pitch) + i) * pitch)
            from stretch in new Segment(aside + along * length.From, aside + along * length.To).Within(region)
            select stretch;
    }
}

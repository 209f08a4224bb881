using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Model;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Drawing;

/// <summary>The moments of a floor in each layer, before and after, on one scale and one page.</summary>
internal static class MomentFigures
{
    private const double Resolution = 1.5;
    private const double Margin = 2;

    /// <summary>The anchor makes the ids of the shapes that the maps share unique in the report.</summary>
    public static Node Of(FloorResult result, string anchor)
    {
        var extent = result.Floor.Outline.EnvelopeInternal;
        var twoAcross = View.FitAndTrim(extent, Figure.HalfWidth, 190, Margin);
        var fourAcross = View.FitAndTrim(extent, Figure.HalfWidth / 2, 400, Margin);
        var view = fourAcross.Scale > twoAcross.Scale ? fourAcross : twoAcross;
        var raster = new MeshRaster(result.Moments.Mesh, view, Resolution);
        (string Name, MomentMap Map)[] states = [("before", result.Moments.Before), ("after", result.Moments.After)];
        var maps = (
            from layer in BarLayers.All
            from state in states
            select (Layer: layer, State: state.Name, Image: raster.Of(state.Map.KnmPerM[layer]))).ToList();
        var scale = MomentScale.For(maps.Select(map => map.Image));

        return All(
            scale.Legend(),
            Tag("svg.shared", Tag("defs", [Supports(), .. states.Select(state => Concrete(state.Name, state.Map))])),
            Tag(view == twoAcross ? "div.maps" : "div.maps.four", maps.Select(map => Map(map.Layer, map.State, map.Image))));

        Node Supports() =>
            Svg.Path("under-map", view.PathData(Backdrop.Supports(result.Floor).Select(support => support.Footprint)))
                .With("id", $"{anchor}-supports");

        Node Concrete(string state, MomentMap map) =>
            Tag("clipPath", Svg.Path("map-edge", view.PathData(map.Concrete)).With("id", $"{anchor}-{state}"))
                .With("id", $"{anchor}-{state}-clip");

        Node Map(BarLayer layer, string state, float[] image)
        {
            var png = Png.Encode(raster.Width, Array.ConvertAll(image, scale.Band), MomentScale.Palette);
            return Tag("figure",
                Tag("figcaption", Tag("b", layer.Label().Capitalised()), state),
                Svg.Canvas(
                    view.Width,
                    view.Height,
                    Tag("image").With("width", view.Width).With("height", view.Height).With("preserveAspectRatio", "none")
                        .With("clip-path", $"url(#{anchor}-{state}-clip)")
                        .With("href", "data:image/png;base64," + Convert.ToBase64String(png)),
                    Tag("use").With("href", $"#{anchor}-supports"),
                    Tag("use").With("href", $"#{anchor}-{state}")));
        }
    }
}

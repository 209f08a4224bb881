using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Sections;

/// <summary>The directions of a layer of bars, in the floor's axes.</summary>
internal static class LayerAxes
{
    public static Vec Along(this BarLayer layer) => Section.Axis(layer.IsX());

    public static Vec Across(this BarLayer layer) => Section.Axis(!layer.IsX());
}

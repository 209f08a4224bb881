using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Placement;
using SlabOpenings.Reports.HandOver;

namespace SlabOpenings.Reports.Maps;

/// <summary>The placement maps of a building for one opening, with what their reader must know besides.</summary>
/// <param name="Name">The project's name.</param>
/// <param name="Sources">The model files, then the basis if there is one.</param>
/// <param name="Maps">At least one.</param>
/// <param name="Grid">To set out from.</param>
/// <param name="Skipped">The slabs that were asked for and cannot be analysed.</param>
/// <param name="Notices">About the input.</param>
internal sealed record Atlas(
    string Name,
    IReadOnlyList<string> Sources,
    IReadOnlyList<PlacementMap> Maps,
    IReadOnlyList<GridAxis> Grid,
    IReadOnlyList<SurveyedSlab> Skipped,
    IReadOnlyList<Notice> Notices)
{
    public const string DrawingPrefix = "map-";

    public MapRequest Request => Maps[0].Request;

    /// <summary>One for each map, in the same order.</summary>
    public IReadOnlyList<HandOverFile> Drawings
    {
        get
        {
            var name = HandOverFile.DrawingNames(DrawingPrefix);
            return [.. Maps.Select(map => new HandOverFile(name(map.Floor), stream => DxfMap.Write(this, map, stream)))];
        }
    }

    public static Atlas Of(
        BuildingModel model,
        Structure structure,
        DesignBasis basis,
        IReadOnlyList<PlacementMap> maps,
        Func<SurveyedSlab, bool> isAsked) =>
        new(
            model.Name,
            basis.Source is null ? model.Sources : [.. model.Sources, basis.Source],
            maps,
            model.Without(structure.SetAside).Grid,
            [.. structure.Slabs.Where(slab => slab.SkipReason is not null && isAsked(slab))],
            [.. model.Notices.Concat(structure.Notices).Distinct()]);
}

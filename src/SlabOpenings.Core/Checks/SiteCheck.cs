using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks;

/// <summary>What the checks of one punching site share.</summary>
internal abstract class SiteCheck(FloorAnalysis analysis, PunchingState before, PunchingState after) : Verification(analysis)
{
    public PunchingState StateBefore => before;

    public PunchingState State => after;

    public PunchingSite Site => after.Site;

    public override Vec At => Site.Centre;

    public override IEnumerable<Hole> Touched => after.Action(Additions.None).Cutting.Concat(after.Pockets);

    protected PunchingState In(SolvedFloor state) => state == Analysis.Before ? before : after.In(state);

    protected PunchingLinks? LinksIn(Additions added) => added.Links.FirstOrDefault(links => links.Site == Site);

    /// <summary>The site with the legs that are designed for it or, failing those, with what counts of the given ones.</summary>
    protected LinkedSupport Linked(PunchingState site, Additions added) =>
        new(site, added, LinksIn(added)?.Counted ?? site.GivenLinks(added)?.Counted);

    /// <summary>The perimeter at a distance from the loaded area, in the model's axes.</summary>
    protected PunchingFigure Figure(Additions added, Geometry effective, double distanceMm, double lengthBeforeMm)
    {
        var (axes, perimeter) = (Floor.Axes, after.Action(added).Perimeter);
        var length = Site.LoadedArea.EnvelopeInternal.Diameter / 2 + distanceMm + after.ThicknessMm / 2;
        return new PunchingFigure(
            axes.ToModel(Site.LoadedArea),
            axes.ToModel(Site.Centre),
            axes.ToModel(effective),
            axes.ToModel(perimeter.LostAt(distanceMm)),
            [.. perimeter.Shadows.SelectMany(shadow => shadow.Tangents(length)).Select(axes.ToModel)],
            lengthBeforeMm,
            after.ConcreteResistance(added))
        {
            Model = after.Model.Key,
        };
    }
}

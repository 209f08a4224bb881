using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.ModelCode2010;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Idealisation.Bearing;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies.Retrofits.AtSupports;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Foundations;

/// <summary>A foundation slab, which is not analysed, and what stands on it. It works in the model's axes.</summary>
internal sealed class Raft
{
    /// <summary>For the depth where the bars are not known.</summary>
    private const double UsualBarMm = 20;

    private readonly DesignBasis basis;
    private readonly Geometry outline;
    private readonly List<Member> standing;

    public Raft(SurveyedSlab slab, BuildingModel model, Structure structure, DesignBasis basis)
    {
        (this.basis, Inputs, outline) = (basis, new SlabInputs(slab, basis), slab.Plan.Filled());
        standing =
        [
            .. model.Members.Where(member => member.Kind != MemberKind.Beam
                && member.Body.BottomMm > slab.TopMm - slab.ThicknessMm - 1
                && member.Body.BottomMm < slab.TopMm + StandingMembers.FootMm
                && member.Body.TopMm > slab.TopMm + StandingMembers.FootMm && member.Body.Shadow.Meets(outline, 0))
                .OrderBy(member => member.Element.Id, StringComparer.Ordinal),
        ];
        Openings = [.. structure.Openings.Where(opening => opening.SlabId == slab.Element.Id && !opening.Plan.IsEmpty)];
        Columns = [.. standing.Where(member => member.Kind == MemberKind.Column).Select(Loaded).OfType<RaftColumn>()];
    }

    public SlabInputs Inputs { get; }

    public IReadOnlyList<Opening> Openings { get; }

    public IReadOnlyList<RaftColumn> Columns { get; }

    /// <summary>The top face, where nothing stands on it.</summary>
    public Geometry FreeFace => field ??=
        outline.Minus(Plan.Union(standing.Select(member => member.Body.Shadow).Concat(Openings.Select(opening => opening.Plan))));

    private RaftColumn? Loaded(Member column)
    {
        var element = column.Element;
        if (basis.Members.Given(element, rule => rule.PermanentKn) is not { } permanent)
            return null;
        var (slab, footprint) = (Inputs.Slab, column.Body.Prisms.OrderBy(prism => prism.BottomMm).First().Plan.ConvexHull());
        var imposed = basis.Members.Given(element, rule => rule.ImposedKn) ?? 0;
        var soil = basis.Members.Given(element, rule => rule.SoilPressureKnM2);
        var force =
            Combination.Ultimate(basis.Combination ?? CombinationRule.Single, Inputs.Category.Value, Inputs.Materials.National)
            .Max(combination => combination.Of(permanent, imposed));
        List<Bars?> bars = [.. BarLayers.Bottom.Select(layer => Lightest(footprint, layer))];
        var site = new PunchingSite(
            new ColumnSupport(element, footprint, 1, default), SiteKind.Column, element.Called("column"), footprint,
            slab.ThicknessMm);
        var existing = Openings.Where(opening => opening.Stage.Value == Stage.Existing);
        return new RaftColumn(With(Openings), With(existing), permanent, force, bars) { SoilKnM2 = soil };

        // A pocket that the column stands in is no opening.
        RaftSupport With(IEnumerable<Opening> openings)
        {
            List<Opening> holes = [.. openings.Where(opening => !opening.Plan.Contains(footprint.Centroid))];
            var section = Section(bars[0] ?? Bars.None, bars[1] ?? Bars.None, footprint, holes);
            return new(
                new LoneSupport(site, outline, [.. holes.Select(hole => hole.Plan)], section, RadiusMm(column)), soil ?? 0);
        }
    }

    /// <summary>The lightest that the basis gives under the column and out to twice the thickness around it.</summary>
    private Bars? Lightest(Geometry footprint, BarLayer layer)
    {
        var rules = basis.Slabs.Where(rule => rule.Match.Matches(Inputs.Slab.Element) && rule.Bars.ContainsKey(layer)).ToList();
        List<Bars?> found =
        [
            .. footprint.Buffer(2 * Inputs.Slab.ThicknessMm, 2).Coordinates.Select(Vec.Of).Append(footprint.Centre())
                .Select(Plan.Point)
                .Where(outline.Covers)
                .Select(point => rules.LastOrDefault(rule => rule.Zone?.Covers(point) ?? true)?.Bars[layer]),
        ];
        return found.Count == 0 || found.Contains(null) ? null : found.OrderBy(bars => bars!.Value.AreaMm2PerM).First();
    }

    /// <summary>Which way the bars run is not known, so each layer loses those that cuts sever whichever way is worst.</summary>
    private PunchingSlab Section(Bars x, Bars y, Geometry footprint, IEnumerable<Opening> holes)
    {
        var (h, outer, inner) =
            (Inputs.Slab.ThicknessMm, x.IsNone ? UsualBarMm : x.DiameterMm, y.IsNone ? UsualBarMm : y.DiameterMm);
        var (dx, dy) = (h - Inputs.CoverMm.Value - outer / 2, h - Inputs.CoverMm.Value - outer - inner / 2);
        var (d, band) = ((dx + dy) / 2, Oblong.Around(footprint).WidthMm + PunchingState.BarBand * (dx + dy));
        var severed = holes.Where(hole => hole.Stage.Value == Stage.Cut && hole.Plan.IsWithinDistance(footprint, 4 * d))
            .Sum(hole => Oblong.Around(hole.Plan).LengthMm);
        var left = Math.Max(0, 1 - severed / band) / 1000;
        return new PunchingSlab(Inputs.Materials, h, d, left * x.AreaMm2PerM / dx, left * y.AreaMm2PerM / dy);
    }

    /// <summary>
    /// The longest of four ways: 0.22 of the distance to the next column or wall, or else the whole way to the edge.
    /// </summary>
    private double RadiusMm(Member column)
    {
        var (plan, region, own) = (column.Body.Shadow, new Region(outline), Oblong.Around(column.Body.Shadow));
        var (centre, axis) = (plan.Centre(), own.Axis.Direction);
        return new[] { axis, -axis, axis.Normal, -axis.Normal }.Max(way =>
        {
            var toEdge = region.Reach(centre, way, outline.Length);
            var (ahead, aside) = (centre + way * (toEdge + 1), way.Normal * (toEdge + 1) / 2);
            var sector = Plan.Polygon([centre, ahead + aside, ahead - aside]);
            return standing.Where(other => !other.Body.Shadow.Meets(plan)).Select(other => other.Body.Shadow.And(sector))
                .Where(next => !next.IsEmpty)
                .Select(next => Punching2010.ZeroMomentShare * (next.Distance(Plan.Point(centre)) + own.LengthMm / 2))
                .DefaultIfEmpty(toEdge)
                .Min();
        });
    }
}

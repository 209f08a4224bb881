using NetTopologySuite.Geometries;
using SlabOpenings.Core.Codes.Sections;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Webs;

/// <summary>The cross-section of a beam at an opening: across from its axis, and in levels.</summary>
internal static class BeamSection
{
    /// <summary>In slab thicknesses on each side of the web; less than 5.3.2.1 gives for any ordinary span.</summary>
    private const double Flange = 3;

    /// <summary>A slab that is cast with the beam deepens it, and is a flange as far as it reaches unbroken.</summary>
    public static Geometry WithSlab(WebHole web, Interval along, Floor? floor)
    {
        if (floor is null || web.IsPrecast || floor.System.IsPlanks())
            return web.Section;

        var line = web.Axis.Stretch(along.From, along.To);
        var part = floor.Parts.OrderBy(each => each.Plan.Distance(Plan.Point(line.Middle))).First();
        var (top, own) = (part.Slab.TopMm, web.Section.EnvelopeInternal);
        var (half, soffit) = (own.Width / 2, top - part.ThicknessMm);
        var reachMm = half + (floor.System.IsSlab() ? Flange * part.ThicknessMm : 0);
        var holes = floor.Openings.Where(other => other is { Web: null, IsFilled: false })
            .Select(other => other.Plan)
            .Where(hole => hole.Meets(Plan.Line(line), reachMm));
        var concrete = new Region(floor.Outline.Minus(Plan.Union(holes)));
        var flange = Plan.Box(-Reach(-line.Direction.Normal), soffit, Reach(line.Direction.Normal), top);

        // Closes any gap that the model leaves between beam and soffit.
        var neck = Plan.Box(-half, Math.Min(own.MaxY, soffit) - 0.1, half, soffit + 0.1)
            .And(Plan.Box(-half, own.MaxY - 0.1, half, Math.Max(own.MaxY, soffit) + 0.1));
        return Plan.Union([web.Section, flange, neck]);

        double Reach(Vec way) =>
            Math.Max(half, line.Middles(5).Min(point => concrete.Contains(point) ? concrete.Reach(point, way, reachMm) : 0));
    }

    /// <summary>As courses, from the top down.</summary>
    public static StackedSection Stacked(Geometry section)
    {
        var levels = section.Coordinates.Select(corner => corner.Y).Distinct().OrderByDescending(y => y).ToList();
        var across = section.Extent(new Vec(1, 0)).Grown(1);
        return new(levels.Zip(levels.Skip(1), (top, bottom) => new Course(WidthAt((top + bottom) / 2), top - bottom)));

        double WidthAt(double level) =>
            new Segment(new(across.From, level), new(across.To, level)).Inside(section).Sum(piece => piece.Length);
    }
}

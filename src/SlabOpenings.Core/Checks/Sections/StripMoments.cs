using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Sections;

/// <summary>
/// The design moment of a strip, in kNm/m. Where the basis allows redistribution, moments over inner supports are reduced
/// (5.5) and rounded (5.3.2.2(4)) and the spans take up the difference; a strip that an opening disturbs stays elastic.
/// </summary>
internal sealed class StripMoments(LocalFloor floor, Bays bays)
{
    /// <summary>A support is an inner one if the strip sags by this share of its moment on both sides.</summary>
    private const double SaggingShare = 0.25;

    /// <summary>The ratio delta is the basis's, or the least that the section's ductility allows if that is greater.</summary>
    public double Of(SolvedFloor state, Segment line, BarLayer layer, double elastic, double leastDelta, Working? working = null)
    {
        var delta = floor.InputsAt(line.Middle).Redistribution.Value;
        var isDisturbed = delta < 1 && Disturbing(state.Perforation, line, layer).Any();
        if (delta >= 1 || isDisturbed || elastic <= 0)
        {
            var remark = isDisturbed ? "; not redistributed, as an opening disturbs the strip" : "";
            working?.Take("m_Ed", $"Wood-Armer envelope, mean over {line.Length:0} mm{remark}", elastic, "kNm/m");
            return elastic;
        }

        working?.Take("m_el", $"Wood-Armer envelope, mean over {line.Length:0} mm", elastic, "kNm/m");
        return layer.IsTop()
            ? OverSupport(state, line, layer, elastic, Math.Max(delta, Math.Min(1, leastDelta)), working)
            : InSpan(state, line, layer, elastic, delta, working);
    }

    /// <summary>The holes, wider than the slab is thick, that lie in or beside a strip, in its span or at its supports.</summary>
    public IEnumerable<Hole> Disturbing(Perforation perforation, Segment line, BarLayer layer)
    {
        var (along, grid) = (Section.Axis(layer.IsX()), bays.Along(layer.IsX()));
        var position = line.Middle.Dot(along);
        return
            from hole in perforation.Holes
            where hole.Effect != HoleEffect.Small
            let across = hole.Outline.Extent(line.Direction)
            where across.Length > floor.TypicalThicknessMm && across.Grown(line.Length).Contains(line.Middle.Dot(line.Direction))
            let extent = hole.Outline.Extent(along)
            let first = grid.Span(grid.SpanAt(extent.From))
            let last = grid.Span(grid.SpanAt(extent.To))
            where position >= first.From - first.Length / 4 && position <= last.To + last.Length / 4
            select hole;
    }

    private double OverSupport(SolvedFloor state, Segment line, BarLayer layer, double elastic, double delta, Working? working)
    {
        var (along, bottom) = (Section.Axis(layer.IsX()), layer.Opposite());
        if (!Sags(along) || !Sags(-along))
        {
            working?.Take("m_Ed", $"not redistributed, as the strip is not continuous here", elastic, "kNm/m", "5.5(4)");
            return elastic;
        }

        var rounded = Math.Min(elastic, Rounded(state, line, layer) ?? elastic);
        if (rounded < elastic)
            working?.Take("m_r", $"rounded over the support by F b / 8", rounded, "kNm/m", "5.3.2.2(4)");
        working?.Add(
            "m_Ed", rounded < elastic ? "δ m_r" : "δ m_el", $"{delta:0.###} × {rounded:0.0}", delta * rounded, "kNm/m", "5.5(4)");
        return delta * rounded;

        bool Sags(Vec direction) =>
            Walk(state, line.Middle, direction).Any(point => state.MomentAt(point, bottom) >= SaggingShare * elastic);
    }

    /// <summary>
    /// Over a knife edge, the moment at a quarter of the support's width from its centre is F b / 8 below the peak.
    /// </summary>
    private double? Rounded(SolvedFloor state, Segment line, BarLayer layer)
    {
        foreach (var (support, width) in floor.SupportLines)
        {
            if (support.DistanceTo(line.Middle) > width / 4 || Math.Abs(support.Direction.Dot(line.Direction)) < 0.95)
                continue;
            var toCentre = support.NearestTo(line.Middle) - line.Middle;
            var quarter = support.Direction.Normal * (width / 4);
            return new[] { toCentre + quarter, toCentre - quarter }
                .Average(shift => state.MeanMoment(new Segment(line.Start + shift, line.End + shift), layer));
        }

        return null;
    }

    /// <summary>Equilibrium asks for the added moment only with the neighbouring spans loaded; other patterns hog less.</summary>
    private double InSpan(SolvedFloor state, Segment line, BarLayer layer, double elastic, double delta, Working? working)
    {
        var along = Section.Axis(layer.IsX());
        var (ahead, behind) = (NextSupport(state, line, layer, along), NextSupport(state, line, layer, -along));
        var span = ahead.Distance + behind.Distance;
        var hogging = span > 0 ? (ahead.Moment * behind.Distance + behind.Moment * ahead.Distance) / span : ahead.Moment;
        var allLoaded = state.MeanSaggingAllLoaded(line, layer.IsX());
        var moment = Math.Max(elastic, allLoaded + (1 - delta) * hogging);
        working?.Add(
            "m_Ed",
            "max(m_el, m_all + (1 − δ) m_sup)",
            $"max({elastic:0.0}, {allLoaded:0.0} + {1 - delta:0.###} × {hogging:0.0})",
            moment,
            "kNm/m",
            "5.5(3)");
        return moment;
    }

    /// <summary>The first peak of hogging along a strip, or its end if it has none.</summary>
    private (double Moment, double Distance) NextSupport(SolvedFloor state, Segment line, BarLayer layer, Vec direction)
    {
        var peak = (Moment: 0.0, Distance: 0.0);
        foreach (var point in Walk(state, line.Middle, direction))
        {
            var hogging = state.MomentAt(point, layer.Opposite()) ?? 0;
            if (hogging >= peak.Moment)
                peak = (hogging, point.DistanceTo(line.Middle));
            else if (hogging < peak.Moment / 2 && peak.Moment > state.MomentAt(line.Middle + direction * peak.Distance, layer))
                break;
        }

        return peak;
    }

    /// <summary>It steps over holes, since those that are too narrow to disturb a strip do not end it either.</summary>
    private IEnumerable<Vec> Walk(SolvedFloor state, Vec from, Vec direction)
    {
        var reach = floor.Slab.Reach(from, direction, 1.25 * bays.SpanAt(from));
        for (var distance = 0.0; distance <= reach; distance += floor.TypicalThicknessMm / 2)
        {
            if (from + direction * distance is var point && state.Perforation.Concrete.Contains(point))
                yield return point;
        }
    }
}

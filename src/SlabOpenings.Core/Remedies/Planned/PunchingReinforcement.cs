using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Planned;

/// <summary>
/// Upright legs by the governing model, set out to 9.4.3 on the parts of each perimeter that the openings leave.
/// </summary>
internal sealed class PunchingReinforcement(FloorChecks checks, PunchingCheck check)
{
    /// <summary>Legs closer than this along a perimeter leave no room for concrete and bars.</summary>
    private const double LeastSpacingMm = 60;

    private const double ComfortableSpacingMm = 120;

    /// <summary>No legs are set further than this many d from the loaded area.</summary>
    private const double Furthest = 9;

    private static readonly double[] Diameters = [8, 10, 12, 16];

    private readonly Detailer detailer = new(checks, check.Site.LoadedArea.EnvelopeInternal);

    /// <summary>The check that links bring with them.</summary>
    public OuterPerimeterCheck Outer { get; } = new(checks.Analysis, check.StateBefore, check.State);

    /// <summary>
    /// Links alone if they suffice, else with the lightest top bars that let them; top bars alone in a thin slab.
    /// </summary>
    public IReadOnlyList<Detail> Design(Additions added)
    {
        var mayHaveLinks = check.State.ThicknessMm >= Shear.LeastThicknessForLinksMm;
        foreach (var bars in AdditionalBars.OverSupport(detailer, check.Site, check.State.BarReach).Prepend([]))
        {
            var with = bars.Aggregate(added, (sum, detail) => sum.And(detail.Counted));
            if (!HasRoomFor(with) && bars.Count > 0)
                break;
            if (check.PassesWith(with))
                return bars;
            if (mayHaveLinks && Links(with) is { } links)
                return [.. bars, links];
        }

        return [];
    }

    private bool HasRoomFor(Additions added) =>
        BarLayers.Top.All(layer =>
            checks.Bending(check.State.Band(layer, check.State.ThicknessMm), layer).Strip.HasRoomFor(added));

    private Detail? Links(Additions added)
    {
        var (action, model, bare) = (check.State.Action(added), check.State.Model, check.State.Case(added));
        var (d, demand, most) = (action.D, action.BasicStress(), check.State.MostWithLinks(added));
        if (demand > most)
            return null;
        var aim = Math.Min(demand / Detailer.Aim, Math.Max(demand, most * (1 - 1e-9)));

        // 9.4.3: the first legs 0.3d to 0.5d from the face, the next at most 0.75d apart.
        var (first, radial) = (Detailer.RoundedDown(0.5 * d, 10), Detailer.RoundedDown(model.BestRadialSpacing * d, 10));
        var innermost = Lines(action, first).Sum(line => line.Length);
        var sizes = Diameters
            .Where(size => Bars.AreaOfOne(size) >= Punching.LeastLegArea(bare.Slab.Materials, radial, 2 * d))
            .Select(size => (Diameter: size, Legs: Enumerable.Range(2, 200).FirstOrDefault(legs =>
                model.Resistance(bare with { Links = new(LinkSystem.Links, size, legs, first, radial, 2) }) >= aim)))
            .Where(size => size.Legs > 0 && innermost / size.Legs >= LeastSpacingMm)
            .OrderBy(size => innermost / size.Legs >= ComfortableSpacingMm ? size.Diameter : 100 - size.Diameter)
            .ToList();
        if (sizes.Count == 0)
            return null;

        var perimeters = new List<IReadOnlyList<Vec>>();
        while (perimeters.Count * model.BestRadialSpacing < Furthest)
        {
            var distance = first + perimeters.Count * radial;
            perimeters.Add(Legs(Lines(action, distance), sizes[0].Legs, Detailer.WidestAlongPerimeter(distance, d)));
            var links = Additions.None with
            {
                Links = [new PunchingLinks(check.Site, sizes[0].Diameter, first, radial, perimeters)],
            };
            if (perimeters.Count >= 2 && Outer.UtilisationWith(added.And(links)) <= 1)
                return new Detail(List(links.Links[0]), links);
        }

        return null;
    }

    private BarSet List(PunchingLinks links) => detailer.Legs(
        links.DiameterMm,
        [.. links.Perimeters.SelectMany(legs => legs)],
        FormattableString.Invariant(
            $"around {check.Site.Name}: {string.Join(" + ", links.Perimeters.Select(legs => legs.Count))} legs, ")
        + FormattableString.Invariant($"the first {links.FirstMm:0} mm from its face, then at {links.RadialSpacingMm:0} mm")
        + (check.Site.Links is { } given ? $", in place of the given {given.Noun}" : ""));

    /// <summary>The stretches of a perimeter that are out of the shadows and inside the cover.</summary>
    private List<Geometry> Lines(PunchingAction action, double distance)
    {
        var merger = new LineMerger();
        merger.Add(action.Perimeter.Unshaded(action.Perimeter.Drawn(distance)).Within(detailer.Room));
        return [.. merger.GetMergedLineStrings().Where(line => line.Length >= LeastSpacingMm)];
    }

    private static List<Vec> Legs(IReadOnlyList<Geometry> lines, int least, double greatestSpacing)
    {
        var spacing = Math.Min(greatestSpacing, lines.Sum(line => line.Length) / least);
        return [.. lines.SelectMany(line => line.Spread(Extents.Pieces(line.Length, spacing)))];
    }
}

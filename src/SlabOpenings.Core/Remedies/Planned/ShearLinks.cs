using NetTopologySuite.Geometries;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Planned;

/// <summary>A square grid of upright legs where one-way shear fails, 6.2.3 and 9.3.2.</summary>
internal static class ShearLinks
{
    private static readonly double[] Diameters = [8, 10, 12];

    /// <summary>In d, within the 0.75d of 9.3.2(4).</summary>
    private static readonly double[] Pitches = [0.7, 0.5];

    /// <summary>
    /// For each patch of failing sections, the lightest grid that makes it pass. A patch that none can mend gets none.
    /// </summary>
    public static IEnumerable<Detail> Design(FloorChecks checks, IEnumerable<ShearSection> failing, Additions added)
    {
        var (floor, perforation) = (checks.Analysis.Floor, checks.Analysis.After.Perforation);
        var linkable = failing.Where(check => perforation.ThicknessAt(check.At) >= Shear.LeastThicknessForLinksMm);

        // Links run from the section to the support's face, d away, and as far the other way.
        foreach (var patch in linkable.Linked(check => Plan.Line(check.Line), 2 * floor.TypicalThicknessMm, (_, _) => true))
        {
            var zone = Plan.Union(patch.Select(check => Plan.Line(check.Line).Buffer(Stations.NominalDepth(floor, check.At))));
            var detailer = new Detailer(checks, zone.EnvelopeInternal);
            var mending = Grids(detailer, zone).FirstOrDefault(detail => Passes(added.And(detail.Counted)));
            if (mending is not null)
                yield return mending;

            bool Passes(Additions all) => patch.All(check => check.UtilisationWith(all) <= 1);
        }
    }

    private static IEnumerable<Detail> Grids(Detailer detailer, Geometry zone)
    {
        var holes = detailer.Checks.Analysis.After.Perforation.Near(zone, detailer.CoverMm)
            .Select(hole => hole.Plan.Grown(detailer.CoverMm));
        var room = new Region(zone.And(detailer.Room.Area).Minus(Plan.Union(holes)));
        var centre = Phrases.Place(detailer.Floor.Axes.ToModel(detailer.Centre));
        return
            from share in Pitches
            let pitch = Detailer.RoundedDown(share * detailer.DepthMm, 5)
            let legs = zone.EnvelopeInternal.Grid(pitch).Where(room.Contains).ToList()
            from diameter in Diameters
            select new Detail(
                detailer.Legs(diameter, legs, FormattableString.Invariant($"at {pitch:0} mm both ways, around {centre}")),
                Additions.None with { ShearLegs = [.. legs.Select(leg => new Leg(leg, diameter))] });
    }
}

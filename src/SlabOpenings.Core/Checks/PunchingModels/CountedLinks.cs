using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks.Perimeters;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using static System.FormattableString;

namespace SlabOpenings.Core.Checks.PunchingModels;

/// <summary>What is left of a support's existing legs, once openings and the code's rules have taken theirs.</summary>
/// <param name="Counted">Null where none count.</param>
/// <param name="Notes">Sentences that say which do not, and why.</param>
internal sealed record CountedLinks(ShearReinforcement? Counted, IReadOnlyList<string> Notes)
{
    /// <summary>Drawings give spacings in whole millimetres.</summary>
    private const double RoundingMm = 1;

    public static CountedLinks None(GivenLinks given, string cause) => new(null, [$"The {given.Noun} do not count: {cause}."]);

    /// <summary>The voids are the openings and recesses, whether or not they cast a shadow.</summary>
    public static CountedLinks Of(
        GivenLinks given, PunchingModel model, PunchingSlab slab, ControlPerimeter perimeter, Geometry voids)
    {
        var rules = model.LinkRules(slab.D, slab.H);
        if (Breach(given, rules, slab) is { } breach)
            return None(given, breach);

        var left = new List<int>();
        var notes = new List<string>();
        while (left.Count < given.Perimeters)
        {
            var distance = given.FirstMm + left.Count * given.SpacingMm;
            if (distance > (ControlPerimeter.Furthest - 2) * slab.D)
                break;
            var line = perimeter.Drawn(distance);
            if (Sparse(given, rules, slab, distance, line.Length / given.Legs) is { } fault)
            {
                if (left.Count < rules.Perimeters)
                    return None(given, Invariant($"in perimeter {left.Count + 1}, {fault}"));
                notes.Add(Invariant($"The {given.Noun} count only up to perimeter {left.Count}: in the next, {fault}."));
                break;
            }

            left.Add(Math.Max(0, given.Legs - Lost(line, perimeter.Unshaded(line).Difference(voids), given.Legs)));
        }

        if (left.Count < rules.Perimeters || left.Min() == 0)
            return None(given, "no leg is left in a perimeter that is needed");
        if (given.Legs - left.Min() is > 0 and var lost)
            notes.Add(Invariant($"Openings cut or shade {lost} of the {given.Legs} legs in a perimeter of {given.Noun}."));
        return new(
            new ShearReinforcement(given.System, given.DiameterMm, left.Min(), given.FirstMm, given.SpacingMm, left.Count),
            notes);
    }

    private static string? Breach(GivenLinks given, LinkRules rules, PunchingSlab slab) =>
        slab.H < rules.ThicknessMm ? Invariant($"the slab is {slab.H:0} mm thick, and they need {rules.ThicknessMm:0} mm")
        : !rules.FirstMm.Grown(RoundingMm).Contains(given.FirstMm)
            ? Invariant($"the first lie {given.FirstMm:0} mm from the face, ")
                + Invariant($"and must lie {rules.FirstMm.From:0} to {rules.FirstMm.To:0} mm from it")
        : given.Perimeters < rules.Perimeters ? Invariant($"they need at least {rules.Perimeters} perimeters")
        : given.Perimeters > 1 && given.SpacingMm > rules.RadialMm + RoundingMm
            ? Invariant($"their perimeters are {given.SpacingMm:0} mm apart, and may be {rules.RadialMm:0} mm at most")
        : null;

    private static string? Sparse(GivenLinks given, LinkRules rules, PunchingSlab slab, double distanceMm, double apartMm)
    {
        var most = distanceMm <= Punching.ControlDistance * slab.D ? rules.NearMm : rules.FarMm;
        var least = double.IsInfinity(most) ? 0 : Punching.LeastLegArea(slab.Materials, given.SpacingMm, apartMm);
        return apartMm > most + RoundingMm ? Invariant($"the legs are {apartMm:0} mm apart, and may be {most:0} mm at most")
            : Bars.AreaOfOne(given.DiameterMm) < least ? Invariant($"a leg has less than the {least:0} mm² of (9.11)")
            : null;
    }

    /// <summary>Where the legs stand along their line is not known, so each gap takes as many as it could hold.</summary>
    private static int Lost(Geometry line, Geometry left, int legs)
    {
        if (left.Length > line.Length - RoundingMm)
            return 0;
        var gaps = new LineMerger();
        gaps.Add(left.IsEmpty ? line : line.Difference(left.Buffer(0.01, 1)));
        return gaps.GetMergedLineStrings().Sum(gap => (int)Math.Ceiling(gap.Length / line.Length * legs - 1e-3));
    }
}

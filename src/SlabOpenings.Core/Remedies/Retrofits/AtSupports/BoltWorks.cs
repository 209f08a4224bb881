using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes.Strengthening;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies.Retrofits.AtSupports;

/// <summary>Lists, weighs and prices the bolts at one support, and says how they are set.</summary>
internal static class BoltWorks
{
    private const double SteelKnMm3 = 77e-9;

    /// <summary>Without what the checks count of them.</summary>
    public static Works Of(BoltLayout layout, string support, double h, double d, PlanAxes axes, Rates rates)
    {
        var (rows, bolt, rod, count) = (layout.Rows, layout.Rows.Bolt, layout.Rows.Bolt.Rod, layout.Rows.Counts.Sum());
        var (plates, isUnder) = (bolt.Fixing == BoltFixing.Through ? 2 : 1, bolt.Fixing != BoltFixing.Shell);
        var proudMm = rod.PlateThicknessMm + 1.5 * rod.DiameterMm;
        var lengthMm = Detailer.RoundedUp(bolt.ReachMm(h, d) / bolt.Upright + plates * proudMm, 10);
        var areaM2 = Plan.Hull(layout.Positions.SelectMany(row => row)).Grown(rod.PlateMm).Area / Areas.Mm2PerM2;
        var (noun, face, fittings) = bolt.Fixing switch
        {
            BoltFixing.Through => ("through bolts", BarFace.Both, "two plates"),
            BoltFixing.Bonded => ("bonded bolts", BarFace.Bottom, "a wedge washer and a plate"),
            _ => ("rods with expansion shells", BarFace.Top, "an expansion shell and a plate"),
        };
        return new Works(
            RemedyKinds.ShearBolts, Invariant($"{count} {noun} {rod} in {rows.Counts.Count} rows at {support}"), Additions.None)
        {
            Parts =
            [
                new PartSet(
                    PartKind.ShearBolt, face, $"Rod {rod} 8.8 with {fittings} {rod.Plate}", count, lengthMm,
                    Invariant($"around {support}: {string.Join(" + ", rows.Counts)}, drilled ")
                        + Invariant($"{bolt.DrilledAtMm(rows.FirstMm, d):0} mm from its face, then at {rows.SpacingMm:0} mm")
                        + (bolt.Fixing == BoltFixing.Bonded ? ", leaning towards it at 45°" : ""),
                    [.. layout.Positions.SelectMany(row => row).Select(point => Plan.Point(axes.ToModel(point)))]),
            ],
            Quantities =
            [
                Quantity.At($"Shear bolts {rod}", count, "no.", rates.BoltEach),
                Quantity.At("Finishes taken up", face == BarFace.Bottom ? 0 : areaM2, "m²", rates.FinishesPerM2),
                Quantity.At("Fire protection", isUnder ? areaM2 : 0, "m²", rates.FireProtectionPerM2),
            ],
            AddedWeightKn =
                count * SteelKnMm3 * (rod.AreaMm2 * lengthMm + plates * rod.PlateMm * rod.PlateMm * rod.PlateThicknessMm),
            LostHeadroomMm = isUnder ? proudMm + Steelwork.FireBoardMm : 0,
            FireProtection = isUnder ? Invariant($"{Steelwork.FireBoardMm} mm of board or spray over the bolts' plates") : "",
            Steps = [.. Steps(bolt)],
            ToConfirm = bolt.ShellKn > 0
                ? [bolt.Resin, Invariant($"by pull-out tests on site, that an expansion shell holds {bolt.ShellKn} kN")]
                : [bolt.Resin],
        };
    }

    private static IEnumerable<string> Steps(ShearBolt bolt)
    {
        yield return "Mark the bolts between the bars that the scan shows, and drill through no bar. "
            + "A bolt may move 25 mm along its row, but not towards or away from the support.";
        yield return bolt.Fixing switch
        {
            BoltFixing.Through => "Drill through the slab, clean the holes, and set the rods in resin over their whole length.",
            BoltFixing.Bonded => "Drill from the soffit up to the top bars, clean the holes, and set the rods in resin.",
            _ => "Below ground water, first seal the ground under each hole by injection. Core through the slab, "
                + "set each rod, expand its shell and grout the hole.",
        };
        yield return Invariant($"Bed the plates {bolt.Rod.Plate} on mortar; plain washers give way. Once the resin has cured, ")
            + Invariant($"tighten the nuts to {bolt.Rod.TorqueNm(bolt.Rod.SeatingKn):0} Nm, for {bolt.Rod.SeatingKn:0} kN.");
    }
}

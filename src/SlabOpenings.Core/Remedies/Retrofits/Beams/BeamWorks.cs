using NetTopologySuite.Operation.Buffer;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies.Retrofits.Beams;

/// <summary>Lists a sized frame: its parts, its bill, how it is put up, and what its supports must carry.</summary>
internal sealed class BeamWorks(CutOpenings cut, SizedFrame sized)
{
    private const double GapMm = 25;

    /// <summary>Brackets, cleats and packs, as a share of the beams' weight.</summary>
    private const double Fittings = 0.15;

    private const int AnchorsPerSeat = 4;

    private IEnumerable<IGrouping<BeamRole, FrameBeam>> ByRole => sized.Frame.Beams.GroupBy(beam => beam.Role);

    private double BoardM2 =>
        sized.Frame.Beams.Sum(beam => beam.SpanMm * (2 * DepthMm(beam) + sized.Sections[beam.Role].WidthMm)) / Areas.Mm2PerM2;

    public Works Listed()
    {
        var (kg, seats) = (sized.Kg * (1 + Fittings), SteelFrame.OnSeats(sized.Ultimate));
        var summary = ByRole.Select(role => $"{Phrases.Count(role.Count(), role.Key.Noun())} {sized.Sections[role.Key].Name}");
        var jacking = sized.Jacking();
        return new Works(RemedyKinds.SteelBeams, string.Join(", ", summary), sized.Added)
        {
            Parts = [.. ByRole.Select(Parts), Packs(jacking)],
            Quantities =
            [
                Quantity.At("Steelwork", kg, "kg", cut.Rates.SteelworkPerKg),
                Quantity.At("Anchors", AnchorsPerSeat * seats.Count, "no.", cut.Rates.AnchorEach),
                Quantity.At("Fire protection", BoardM2, "m²", cut.Rates.FireProtectionPerM2),
            ],
            AddedWeightKn = kg / 100,
            LostHeadroomMm = sized.Frame.Beams.Max(DepthMm) + Steelwork.FireBoardMm,
            FireProtection = Invariant($"boards around the beams and their seats, for {cut.Slab.FireMinutes.Value:0} minutes"),
            Steps =
            [
                "Fix brackets to the supports, or cut pockets with padstones in masonry. "
                    + Invariant($"Set the beams {GapMm} mm below the soffit, with end plates that hold them against twisting."),
                "With the floor's finishes in place, jack between beam and slab at every pack until all hold these forces: "
                    + string.Join("; ", jacking.Select(pack => $"{Force(pack.N)} at {Place(pack.At)}")) + ". "
                    + "Wedge each pack with steel plates, weld them, and release the jacks. Pack the beams nowhere else.",
            ],
            ToConfirm =
            [
                .. seats.Select(seat =>
                    $"that {seat.Seat.Support.Element.Label} carries a design reaction of "
                    + Invariant($"{Math.Ceiling(seat.N / 1000):0} kN ")
                    + $"near {Place(seat.Seat.Points.Aggregate((sum, point) => sum + point) / seat.Seat.Points.Count)}: "
                    + Duty(seat.Seat.Support)),
                Invariant($"steel with f_y = {SizedFrame.FyMpa(cut):0} MPa"),
                "the beams' connections, and their webs under the packs",
            ],
            OwnChecks = _ => [.. sized.Checks(), .. SlabOverBeams.Leaning(cut, sized), .. SlabOverBeams.Lifted(cut, sized)],
        };
    }

    private static string Force(double n) => n < 500 ? "hand-tight" : Invariant($"{n / 1000:0} kN");

    private static string Duty(Support support) => support switch
    {
        ColumnSupport => "the bracket, its anchors, and the column under their moment",
        BeamSupport => "the connection, and the beam in shear, torsion and bending",
        { IsConcrete: true } => "the bracket, its anchors, and the wall under their moment",
        _ => "the padstone, and the wall under a concentrated load",
    };

    private double DepthMm(FrameBeam beam) => GapMm + sized.Sections[beam.Role].H;

    private string Place(Vec local) => Phrases.Place(cut.Floor.Axes.ToModel(local));

    private PartSet Parts(IGrouping<BeamRole, FrameBeam> beams)
    {
        var section = sized.Sections[beams.Key];
        var outlines = beams.Select(beam => Plan.Line(beam.Line).Buffer(section.WidthMm / 2, EndCapStyle.Flat));
        var runs = beams.Select(beam => $"from {Place(beam.Start.At)} to {Place(beam.End.At)}");
        return new PartSet(
            PartKind.SteelBeam,
            BarFace.Bottom,
            section.Name,
            beams.Count(),
            Detailer.RoundedUp(beams.Max(beam => beam.SpanMm)),
            $"{beams.Key.Noun()}{(section.IsChannels ? ", bolted back to back," : "")} {string.Join(", and ", runs)}",
            [.. outlines.Select(cut.Floor.Axes.ToModel)]);
    }

    private PartSet Packs(IReadOnlyList<(Vec At, double N)> packs) => new(
        PartKind.SteelPlate,
        BarFace.Bottom,
        Invariant($"pack {BeamChecks.PackMm} × {BeamChecks.PackMm}"),
        packs.Count,
        BeamChecks.PackMm,
        "between beam and soffit, where the order of work gives a jacking force",
        [.. packs.Select(pack => cut.Floor.Axes.ToModel(Plan.Rectangle(pack.At, BeamChecks.PackMm, BeamChecks.PackMm)))]);
}

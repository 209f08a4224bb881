using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.Strengthening;
using SlabOpenings.Core.Remedies.Retrofits.AtSupports;
using static System.FormattableString;

namespace SlabOpenings.Core.Calculators.Strengthening;

/// <summary>Rows of post-installed bars.</summary>
internal abstract class RowMethod : Method
{
    protected RowMethod(CalcInput input, LoneSupport support, BoltFixing fixing)
    {
        var (d, size) = (support.Slab.D, input.Number("diameterMm", "Rods of class 8.8, diameter", "mm", 12, 30));
        if (support.Slab.H < Shear.LeastThicknessForLinksMm)
            throw input.Fault(
                "", $"a slab under {Shear.LeastThicknessForLinksMm} mm may not count on shear reinforcement, by 9.3.2(1)");
        var rod = ThreadedRod.All.FirstOrDefault(rod => rod.DiameterMm == size)
            ?? throw input.Fault(
                "diameterMm", $"expected one of {string.Join(", ", ThreadedRod.All.Select(rod => (int)rod.DiameterMm))}");
        var usual = new ShearBolt(rod, fixing);
        var bolt = usual with
        {
            BondMpa = input.Number("bondMpa", "Design bond τ_bd", "MPa", 1, 15, usual.BondMpa),
            ShellKn = fixing == BoltFixing.Shell
                ? input.Number("shellKn", "Tested hold of a shell", "kN", 0, 300, usual.ShellKn)
                : 0,
        };
        var (inRow, rows) = (Whole(input, "perRow", "In a row, out of the shadows", 2, 100), Whole(input, "rows", "Rows", 2, 10));
        Rows = new BoltRows(
            bolt,
            input.Number("firstMm", "Face to the first row", "mm", Math.Round(0.3 * d, 3), 0.5 * d),
            input.Number("spacingMm", "From row to row", "mm", Math.Min(rod.PlateMm, 0.75 * d), 0.75 * d),
            [.. Enumerable.Repeat(inRow, rows)]);
        AtWorksKn = input.Number("forceAtWorksKn", "Force while they are set", "kN", 0, 100_000);
        RefuseBadSpacing(input, support);
    }

    public override IEnumerable<Answer> Answers =>
    [
        new("plateMm", "Side of a plate", Rod.PlateMm, "mm"),
        new("plateThicknessMm", "Thickness of a plate", Rod.PlateThicknessMm, "mm"),
        new("torqueNm", "Tightening torque", Rod.TorqueNm(Rod.SeatingKn), "Nm"),
    ];

    public override IEnumerable<string> Notes =>
    [
        Invariant($"The torque gives {Rod.SeatingKn:0} kN, which seats the plates and is not counted."),
        "Rows beyond 2d may need more bolts than the others, to lie at most 2d apart.",
    ];

    protected BoltRows Rows { get; }

    protected double AtWorksKn { get; }

    private ThreadedRod Rod => Rows.Bolt.Rod;

    private void RefuseBadSpacing(CalcInput input, LoneSupport support)
    {
        var (perimeter, d, count) = (support.Case(PunchingModel.En2004).Perimeter, support.Slab.D, Rows.Counts[0]);
        if (perimeter.At(Rows.Bolt.DrilledAtMm(Rows.FirstMm, d)).Length / count < Rod.PlateMm)
            throw input.Fault("perRow", $"so many plates of {Rod.PlateMm} mm do not fit in the first row");
        var widest =
            perimeter.At(Enumerable.Range(0, Rows.Counts.Count).Select(Rows.DistanceMm).Last(row => row <= 2 * d)).Length;
        if (widest / count > 1.5 * d)
            throw input.Fault(
                "perRow", $"9.4.3 needs at least {Math.Ceiling(widest / (1.5 * d))}, to lie at most 1.5d apart within 2d");
    }
}

/// <summary>Bolts in a suspended slab, through it or bonded from the soffit.</summary>
internal sealed class BoltMethod(CalcInput input, LoneSupport plain) : RowMethod(
    input, plain, input.Choice("fixing", "Bolts", [("through", BoltFixing.Through), ("bonded", BoltFixing.Bonded)], "through"))
{
    public override IEnumerable<Check> Checks(SlabChecks code, LoneSupport support, double forceKn)
    {
        var (model, slab, turning) = (code.Model, support.Slab, support.Case(PunchingModel.LevelII));
        var at = support.Case(model) with { Links = Rows.AsLinks };
        var length = Math.Max(1, at.Perimeter.At(Rows.LastMm + model.OuterGapMm(slab.D, slab.H, slab.Materials.National)).Length);
        return
        [
            support.Basic("punching", model, forceKn, Rows.AsLinks),
            LoneSupport.OnPerimeter(
                "punching-outer", $"Punching outside the bolts by {model.Name}", model.Clause, forceKn, at, length,
                steps => model.OuterResistance(at, length, steps)),
            .. new BoltedSlab(PunchingModel.LevelII, turning, Rows, AtWorksKn).Checks(forceKn),
            .. code.Others(support, forceKn),
        ];
    }
}

/// <summary>Rods with bond and an expansion shell, in a foundation slab.</summary>
internal sealed class RodMethod(CalcInput input, LoneSupport plain) : RowMethod(input, plain, BoltFixing.Shell)
{
    private readonly double soilKnM2 = input.Number("soilPressureKnM2", "Net design soil pressure", "kN/m²", 0, 2000, 0);

    public override IEnumerable<string> Notes =>
    [
        .. base.Notes,
        "The limits beside the rods' own are those of EN 1992-1-1:2004. Confirm the hold of a shell by tests on site.",
    ];

    public override IEnumerable<Check> Checks(SlabChecks code, LoneSupport support, double forceKn) =>
        [.. new RaftSupport(support, soilKnM2).Checks(forceKn, Rows, AtWorksKn), support.Flexure("bending", forceKn)];

    /// <summary>No rod lies in a row, so the concrete carries all.</summary>
    public override IEnumerable<Check> Before(SlabChecks code, LoneSupport support)
    {
        var raft = new RaftSupport(support, soilKnM2);
        return [.. raft.Checks(1), raft.Bolted(Rows with { Counts = [0] }, 0).Checks(1).First(), support.Flexure("bending", 1)];
    }
}

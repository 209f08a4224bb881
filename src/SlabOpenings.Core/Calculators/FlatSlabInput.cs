using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.HandChecks;

namespace SlabOpenings.Core.Calculators;

/// <summary>Reads a row of a flat slab whose columns are all alike, and whose two ends are too.</summary>
internal static class FlatSlabInput
{
    private const double LeastSpanMm = 2000;
    private const double MostSpanMm = 20_000;

    /// <summary>So much stiffer than any slab that it holds the edge fixed.</summary>
    private const double RigidNmm = 1e18;

    private enum End
    {
        Column,
        Masonry,
        Fixed,
    }

    public static ColumnRow Read(CalcInput input, Materials materials)
    {
        var spans = input.Numbers("spansMm", "Spans L_1", "mm", LeastSpanMm, MostSpanMm, mostCount: 30);
        var bays = input.Numbers("spansAcrossMm", "Bays beside the row L_2", "mm", LeastSpanMm, MostSpanMm, mostCount: 2);
        var baysAcross = input.Number("baysAcross", "Bays across the floor", "", bays.Count, 100, otherwise: 3);
        var h = input.Number("thicknessMm", "Thickness h", "mm", 80, 1000);
        var column = Column(input, materials, h, spans.Concat(bays).Min());
        var side = bays.Count == 2
            ? new RowSide(bays[1], true)
            : new RowSide(Overhang(input, "sideOverhangMm", "Slab beside the edge row", column.AcrossMm, bays[0]), false);
        var end = EndJoint(input, column, h, spans.Max());
        var row = new ColumnRow(
            spans,
            [end, .. Enumerable.Repeat(column, spans.Count - 1), end],
            new RowSide(bays[0], true),
            side,
            h,
            materials.Ecm,
            new RowLoads(
                Materials.WeightKnM3 * h / 1000 + input.Number("finishesKnM2", "Finishes", "kN/m^2", 0, 100),
                input.Number("imposedKnM2", "Imposed load", "kN/m^2", 0, 100),
                Combination.Ultimate(CombinationRule.Single, UseCategory.B, materials.National)[0]))
        {
            BaysAcross = (int)baysAcross,
            BeamRatio = input.Number("beamRatio", "Beam along the row α_1", "", 0, 4, otherwise: 0),
        };
        return row.BeamRatio > 0 && spans.Any(span => row.AcrossMm / span is < 0.5 or > 2)
            ? throw input.Fault("beamRatio", $"with beams, the sides of every bay must be in a ratio from 0.5 to 2")
            : row;
    }

    private static Joint Column(CalcInput input, Materials materials, double h, double shortestMm)
    {
        var column = input.Group("column");
        var along = column.Number("alongMm", "Column c_1", "mm", 100, shortestMm / 2);
        var across = column.Number("acrossMm", "Column c_2", "mm", 100, shortestMm / 2);
        double?[] heights =
        [
            column.OptionalNumber("belowMm", "Height of the column below", "mm", 1000, 20_000),
            column.OptionalNumber("aboveMm", "Height of the column above", "mm", 1000, 20_000),
        ];
        if (heights.All(height => height is null))
            input.List("Columns", "pinned, as no height is given", Model.Origin.Assumed);
        return new Joint(along, across, heights.Sum(height => 4 * materials.Ecm * across * Math.Pow(along, 3) / 12 / height) ?? 0)
        {
            Drop = input.OptionalGroup("dropPanel") is { } drop ? Drop(drop, Math.Max(along, across), h, shortestMm) : null,
        };
    }

    private static DropPanel Drop(CalcInput drop, double columnMm, double h, double shortestMm)
    {
        var side = drop.Number("sideMm", "Side of the drop panel", "mm", columnMm, shortestMm);
        return new DropPanel(side / 2, side, drop.Number("thicknessMm", "Thickness at the drop panel", "mm", h, 3 * h));
    }

    private static Joint EndJoint(CalcInput input, Joint column, double h, double spanMm)
    {
        var end = input.Choice(
            "ends", "End supports", [("column", End.Column), ("masonry", End.Masonry), ("fixed", End.Fixed)], "column");
        var restraint = end == End.Fixed ? RigidNmm : 0;
        var joint = end == End.Column
            ? column with { EdgeBeam = input.OptionalGroup("edgeBeam") is { } beam ? Beam(beam, h) : null }
            : new Joint(input.Number("wallMm", "Wall thickness", "mm", 100, 1000), column.AcrossMm, restraint) { IsWall = true };
        return joint with { OverhangMm = Overhang(input, "overhangMm", "Slab beyond the end supports", joint.AlongMm, spanMm) };
    }

    private static EdgeBeam Beam(CalcInput beam, double h) => new(
        beam.Number("widthMm", "Width of the edge beam", "mm", 100, 2000),
        beam.Number("depthMm", "Depth of the edge beam", "mm", h + 10, 3000));

    /// <summary>From the support's centre. The slab ends flush with the support unless it is given.</summary>
    private static double Overhang(CalcInput input, string key, string label, double supportMm, double spanMm) =>
        input.Number(key, label, "mm", 0, spanMm / 2, otherwise: supportMm / 2);
}

using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes.Strengthening;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies.Retrofits.AtSupports;

/// <summary>A steel collar that is anchored to a column and wedged against the soffit.</summary>
internal sealed class CollarDesigner(CutOpenings cut, PunchingCheck failing)
    : EnlargementDesigner(cut, failing, "collar", [100, 150, 200, 250, 300, 400])
{
    private const double Margin = 0.9;

    private static readonly double[] Plates = [15, 20, 25, 30, 40];

    protected override Works Lay(Enlargement size, Additions forces)
    {
        var (fixings, rim) = (size.Fixings(forces), RimMm(size));
        var inRow = Math.Max(2, (int)(size.FaceMm / SteelCollar.AnchorPitchMm));
        List<SteelCollar> collars =
        [
            .. from rows in Enumerable.Range(2, 6)
               from plate in Plates
               select new SteelCollar(size.ReachMm, rows * SteelCollar.AnchorPitchMm, plate, rows * inRow),
        ];
        return Listed(
            size,
            collars.Find(
                collar => fixings.Anchors(collar).Utilisation <= Margin && fixings.Steel(collar, rim).Utilisation <= Margin)
                ?? collars[^1]);
    }

    private static double RimMm(Enlargement size) =>
        size.In(Additions.None).Action(Additions.None).Perimeter.At(1).Intersection(size.Outline.Grown(5)).Length;

    private Works Listed(Enlargement size, SteelCollar collar)
    {
        var (column, rates, rim) = ((ColumnSupport)Site.Support, Cut.Rates, RimMm(size));
        var ribs = Extents.Pieces(rim, SteelCollar.RibPitchMm) + 1;
        var platesMm2 = size.Outline.Area + (size.FaceMm + ribs * collar.ReachMm / 2) * collar.DepthMm;
        var kilograms = platesMm2 * collar.PlateMm * Steelwork.KgPerMm3;
        var added = Additions.None with { Alteration = new Alteration { Widened = [(column, size.Widening(column))] } };
        var summary = Invariant($"collar at {Site.Name}, {collar.ReachMm} mm out from its face and {collar.DepthMm} mm deep, ")
            + Invariant($"of {collar.PlateMm} mm plate on {collar.Anchors} anchors");
        return new Works(RemedyKinds.SteelCollar, summary, added)
        {
            Parts =
            [
                new PartSet(
                    PartKind.Collar, BarFace.Bottom, Invariant($"Collar of {collar.PlateMm} mm S355 with {ribs} ribs"), 1,
                    collar.DepthMm,
                    Invariant($"{collar.ReachMm} mm out from {Site.Name}, and slotted at holes; ")
                        + Invariant($"ribs at {SteelCollar.RibPitchMm} mm along its rim, with full-strength welds"),
                    [.. size.Outline.Polygons().Select(Cut.Floor.Axes.ToModel)]),
                new PartSet(
                    PartKind.Dowel, BarFace.Bottom, "Anchor M20", collar.Anchors, Detailer.RoundedDown(SupportWidthMm, 50),
                    Invariant($"into the column, in {collar.DepthMm / SteelCollar.AnchorPitchMm:0} rows"),
                    [.. size.Face.Spread(collar.Anchors).Select(anchor => Plan.Point(Cut.Floor.Axes.ToModel(anchor)))]),
            ],
            Quantities =
            [
                Quantity.At("Steelwork", kilograms, "kg", rates.SteelworkPerKg),
                Quantity.At("Anchors", collar.Anchors, "no.", rates.BoltEach),
                Quantity.At("Fire protection", platesMm2 / Areas.Mm2PerM2, "m²", rates.FireProtectionPerM2),
            ],
            AddedWeightKn = kilograms * 9.81 / 1000,
            LostHeadroomMm = collar.DepthMm + Steelwork.FireBoardMm,
            FireProtection = Invariant($"{Steelwork.FireBoardMm} mm of board or spray around the collar"),
            Steps =
            [
                "Drill the column between its bars, each face 30 mm lower than the last, so that the anchors pass.",
                "Bed the sleeve on mortar, set the anchors and fill the gap in each hole.",
                "Jack the props until they carry the slab, and pack the gap over the collar with non-shrink grout.",
            ],
            ToConfirm =
            [
                Invariant($"anchors that each take a design shear of {SteelCollar.AnchorShearKn} kN ")
                    + Invariant($"and a design tension of {SteelCollar.AnchorTensionKn} kN in the column"),
            ],
            OwnChecks = solved => [size.Fixings(solved).Steel(collar, rim), size.Fixings(solved).Anchors(collar)],
        };
    }
}

using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies.Retrofits.Overlays;

/// <summary>One overlay: its extent, its parts and its bill.</summary>
internal sealed class OverlayWorks
{
    private readonly CutOpenings cut;
    private readonly Overlay overlay;

    /// <summary>The overlay reaches past the bounds by the anchorage of its bars.</summary>
    public OverlayWorks(CutOpenings cut, Envelope bounds, double thicknessMm, Bars mesh, double anchorageMm)
    {
        this.cut = cut;
        var needed = Plan.Factory.ToGeometry(bounds);
        var area = Plan.Union(cut.Face(top: true, needed.Bounds(anchorageMm)).WiderThan(200).Pieces().Where(needed.Intersects));
        var (weight, slab) = (Materials.WeightKnM3 * thicknessMm / 1000, cut.Slab);
        var permanent = Materials.WeightKnM3 * cut.ThicknessMm / 1000 + slab.FinishesKnM2.Value;
        overlay = new Overlay(
            new Region(area), needed.Bounds(1), thicknessMm, mesh, cut.IsPropped ? 1 : 1 + weight / permanent);
        Added = Additions.None with
        {
            Overlays = [overlay],
            Alteration = new Alteration { Thickenings = [new Thickening(overlay.Region, thicknessMm, IsOnTop: true)] },
        };
    }

    public Additions Added { get; }

    public bool IsEmpty => overlay.Region.Area.IsEmpty;

    /// <summary>Of the new concrete.</summary>
    public static Materials ConcreteOn(SlabInputs slab) => new(ClassOn(slab).FckMpa, slab.Materials.Fyk, slab.Materials.National);

    /// <summary>With dowels for the given forces.</summary>
    public Works Listed(Additions forces)
    {
        var (area, t, rates) = (overlay.Region.Area, overlay.ThicknessMm, cut.Rates);
        var (areaM2, joint) = (area.Area / Areas.Mm2PerM2, new OverlayJoint(cut, overlay, forces));
        var concrete = ClassOn(cut.Slab);
        List<PartSet> dowels = [.. joint.Dowels().Where(set => set.Count > 0)];
        var oblong = area.EnvelopeInternal;
        return new Works(RemedyKinds.Overlay, Invariant($"{t} mm of {concrete} on {areaM2:0.#} m², mesh {overlay.Mesh}"), Added)
        {
            Parts =
            [
                new PartSet(
                    PartKind.Overlay, BarFace.Top, Invariant($"{t} mm of {concrete} with mesh {overlay.Mesh}"), 1, 0,
                    Invariant($"{oblong.Width:0} mm along X by {oblong.Height:0} mm; {Overlay.UnderBarsMm} mm under the bars, ")
                        + "which end in loops at holes and edges",
                    [.. area.Polygons().Select(cut.Floor.Axes.ToModel)]),
                .. dowels,
            ],
            Quantities =
            [
                Quantity.At("Concrete", areaM2 * t / 1000, "m³", rates.ConcretePerM3),
                Quantity.At("Bars", 2 * overlay.Mesh.AreaMm2PerM * areaM2 * Steelwork.KgPerM3 / 1e6, "kg", rates.BarsPerKg),
                Quantity.At("Roughening", areaM2, "m²", rates.RougheningPerM2),
                Quantity.At("Dowels", dowels.Sum(set => set.Count), "no.", rates.AnchorEach),
                Quantity.At("Finishes taken up", areaM2, "m²", rates.FinishesPerM2),
                Quantity.At("Propping", cut.IsPropped ? areaM2 : 0, "m²", rates.ProppingPerM2),
            ],
            AddedWeightKn = Materials.WeightKnM3 * areaM2 * t / 1000,
            LostHeadroomMm = t,
            Steps =
            [
                "Take up the finishes, and roughen the slab to 3 mm by water jet or shot.",
                Invariant($"Test its pull-off strength: at least {cut.PullOffNeededMpa:0.0} MPa."),
                "Set the dowels between the slab's bars, and lay the mesh.",
                cut.IsPropped
                    ? "Prop the whole area, wet the joint, cast the overlay, and keep the props in until it has its strength."
                    : "Wet the joint, cast the overlay, and cure it until it has its strength.",
            ],
            ToConfirm = [Invariant($"that the floor may rise by {t} mm, and its supports carry the added weight")],
            OwnChecks = joint.Checks,
        };
    }

    private static ConcreteClass ClassOn(SlabInputs slab) =>
        ConcreteClass.All.First(grade => grade.FckMpa >= Math.Max(40, slab.Materials.Fck));
}

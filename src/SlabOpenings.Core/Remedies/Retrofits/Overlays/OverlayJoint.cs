using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies.Retrofits.Overlays;

/// <summary>
/// The rough joint under an overlay, and the dowels that it needs at its edges and where the shear is high (6.2.5).
/// </summary>
internal sealed class OverlayJoint
{
    private const double DowelMm = 10;

    /// <summary>A headed dowel is held by so little concrete that it is counted at half of f_yd.</summary>
    private const double DowelShare = 0.5;

    private const double LeastPitchMm = 100;
    private const double GreatestPitchMm = 600;

    private readonly CutOpenings cut;
    private readonly Overlay overlay;
    private readonly List<(Verification Check, Geometry Zone, double? PitchMm)> places;

    /// <summary>
    /// Dowels are laid out for the given forces, with an allowance for the floor not being solved with this overlay.
    /// </summary>
    public OverlayJoint(CutOpenings cut, Overlay overlay, Additions forces)
    {
        (this.cut, this.overlay) = (cut, overlay);
        var (allowance, bare) = (forces.Solved is null ? 1.3 : 1.15, InterfaceShear.Resistance(Materials, Surface));
        var sections = cut.Checks.All.OfType<ShearCheck>().Where(check => overlay.Region.Contains(check.At))
            .OrderByDescending(check => check.After.Demand)
            .TakeWhile((check, i) => i < 10 || check.After.Demand / LeverMm > bare / 2);
        var supports =
            cut.Checks.Punching.Where(check => check.Site.LoadedArea.IsWithinDistance(overlay.Region.Area, 2 * LeverMm));
        places =
        [
            .. from check in sections.Concat<Verification>(supports)
            let demand = allowance * ShearKnM(check, forces) / LeverMm
            let pitch = demand > bare ? Spaced(Math.Sqrt(HeldN / (demand - bare))) : (double?)null
            select (check, pitch is null ? Plan.Empty : ZoneOf(check, demand / bare), pitch),
        ];
    }

    private Materials Materials => cut.Slab.Materials;

    /// <summary>A tested surface that is weaker than its class gives less cohesion.</summary>
    private Roughness Surface =>
        Roughness.Rough with { Cohesion = Math.Round(Roughness.Rough.Cohesion * cut.SurfaceMpa / Materials.Fctk, 3) };

    private double DowelMpa => DowelShare * Materials.Fyd;

    /// <summary>The shear that one dowel holds by friction.</summary>
    private double HeldN => Bars.AreaOfOne(DowelMm) * Roughness.Rough.Friction * DowelMpa;

    /// <summary>In hogging the old bars keep their lever arm, so that of the old slab is taken.</summary>
    private double LeverMm => 0.9 * Stations.NominalDepth(cut.Floor, cut.Outline.Centre());

    /// <summary>The worst place, in the floor that is solved with the overlay.</summary>
    public IEnumerable<Check> Checks(Additions solved) =>
        places.Select(place => Check(ShearKnM(place.Check, solved), place.PitchMm)).OrderByDescending(check => check.Utilisation)
            .Take(1);

    /// <summary>At its edges the shrinking overlay pulls on the joint with the force that cracks it, t f_ctd.</summary>
    public IEnumerable<PartSet> Dowels()
    {
        var inner = overlay.Region.Area.Grown(-100);
        var oneRowMm = HeldN / (overlay.ThicknessMm * OverlayWorks.ConcreteOn(cut.Slab).Fctd);
        var rows = Extents.Pieces(LeastPitchMm, oneRowMm);
        var edgePitch = Spaced(rows * oneRowMm);
        yield return Set(
            Invariant($"along every edge in {(rows == 1 ? "a row" : Invariant($"{rows} rows"))}, 100 mm in, at {edgePitch} mm"),
            from row in Enumerable.Range(0, rows)
            from ring in inner.Grown(-100 * row).Lines()
            let count = Extents.Pieces(ring.Length, edgePitch)
            from i in Enumerable.Range(0, count)
            select Vec.Of(new LengthIndexedLine(ring).ExtractPoint(ring.Length * i / count)));

        var left = inner.Grown(-50);
        foreach (var alike in places.Where(place => place.PitchMm is not null).GroupBy(place => place.PitchMm)
            .OrderBy(same => same.Key))
        {
            var (zone, pitch) = (Plan.Union(alike.Select(place => place.Zone)).ClippedTo(left), alike.Key!.Value);
            left = left.Less(zone);
            if (zone.IsEmpty)
                continue;
            yield return Set(
                Invariant($"at {pitch} mm both ways, where the sketch shows them"),
                zone.EnvelopeInternal.Grid(pitch).Where(new Region(zone).Contains));
        }
    }

    private static double Spaced(double pitchMm) =>
        Math.Max(LeastPitchMm, Math.Min(GreatestPitchMm, Detailer.RoundedDown(pitchMm, 25)));

    /// <summary>In kN/m; around a support, on the basic perimeter.</summary>
    private static double ShearKnM(Verification check, Additions forces) =>
        check is PunchingCheck punching
            ? punching.Explain(forces).Demand * punching.State.Action(forces).D
            : check.Explain(forces).Demand;

    /// <summary>Shear falls with the perimeter around a support, and evenly to the middle of a span.</summary>
    private Geometry ZoneOf(Verification check, double excess)
    {
        var basic = Punching.ControlDistance * LeverMm / 0.9;
        return check is PunchingCheck { Site.LoadedArea: var area }
            ? area.Buffer(basic + (excess - 1) * (basic + area.Length / (2 * Math.PI)), 4)
            : Plan.Point(check.At).Buffer(basic + (1 - 1 / excess) * cut.Checks.Analysis.Bays.SpanAt(check.At) / 2, 2);
    }

    private Check Check(double shearKnM, double? pitchMm)
    {
        var working = new Working();
        working.Take("v_Ed", $"under the overlay; around a support, on its basic perimeter", shearKnM, "kN/m");
        var demand = InterfaceShear.Stress(Math.Max(0.01, shearKnM), 1, LeverMm, working);
        var ratio = Bars.AreaOfOne(DowelMm) / (pitchMm * pitchMm) ?? 0;
        var resistance = InterfaceShear.Resistance(Materials, Surface, ratio, DowelMpa, working);
        return new Check("interface-shear", "Shear in the overlay's joint", demand, resistance, "MPa", "6.2.5", working.Steps);
    }

    private PartSet Set(string position, IEnumerable<Vec> points)
    {
        List<Geometry> shapes = [.. points.Select(point => Plan.Point(cut.Floor.Axes.ToModel(point)))];
        var length = 10 * DowelMm + overlay.ThicknessMm - 15;
        return new PartSet(
            PartKind.Dowel, BarFace.Top, Invariant($"Headed dowel Ø{DowelMm}"), shapes.Count, length, position, shapes);
    }
}

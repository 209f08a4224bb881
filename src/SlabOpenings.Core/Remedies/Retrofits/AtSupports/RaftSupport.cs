using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits.AtSupports;

/// <summary>A column on a foundation slab. What the ground takes inside a perimeter does not cross it.</summary>
/// <param name="support">With the bottom bars as those in tension.</param>
/// <param name="soilKnM2">The net design pressure; zero where it is not known.</param>
internal sealed class RaftSupport(LoneSupport support, double soilKnM2)
{
    /// <summary>6.4.4(2) asks for every perimeter within 2d. These are tried, in d.</summary>
    private static readonly double[] Distances = [.. Enumerable.Range(2, 19).Select(tenth => tenth / 10.0)];

    private readonly Dictionary<double, double> soilWithin = [];

    public LoneSupport Support => support;

    /// <summary>On the perimeters of EN 1992-1-1:2004.</summary>
    public PunchingCase Case { get; } = support.Case(PunchingModel.En2004);

    private PunchingCase Turning => field ??= support.Case(PunchingModel.LevelII);

    private PunchingSlab Slab => support.Slab;

    /// <summary>Punching and crushing, without shear reinforcement.</summary>
    public IReadOnlyList<Check> Checks(double forceKn) =>
        [Critical("punching", "Punching", forceKn, withKMax: false), support.Crushing("punching-crushing", forceKn)];

    /// <summary>The rods' own checks, and the limits that EN 1992-1-1:2004 sets to any shear reinforcement.</summary>
    public IReadOnlyList<Check> Checks(double forceKn, BoltRows rods, double atWorksKn) =>
        [.. Bolted(rods, atWorksKn).Checks(forceKn), .. Limits(forceKn)];

    public IReadOnlyList<Check> Limits(double forceKn) =>
    [
        Critical("punching", "The limit on shear reinforcement", forceKn, withKMax: true),
        support.Crushing("punching-crushing", forceKn),
    ];

    /// <summary>No soil pressure is deducted from the force at the works, since it is then lower.</summary>
    public BoltedSlab Bolted(BoltRows rods, double atWorksKn) =>
        new(PunchingModel.LevelII, Turning, rods, atWorksKn) { SoilKn = SoilKn };

    /// <summary>In the sectors that the shadows leave.</summary>
    public double SoilKn(double distanceMm)
    {
        if (soilWithin.TryGetValue(distanceMm, out var known))
            return known;
        var inside = support.Site.LoadedArea.Buffer(distanceMm).And(support.Outline).And(support.Site.Window ?? support.Outline);
        return soilWithin[distanceMm] = soilKnM2 * Case.Perimeter.Unshaded(inside).Area / Areas.Mm2PerM2;
    }

    private Check Critical(string kind, string title, double forceKn, bool withKMax)
    {
        var working = new Working();
        var distance = Distances.Select(share => share * Slab.D).OrderBy(a => Resistance(a, withKMax, null)).First();
        var resistance = Resistance(distance, withKMax, working);
        return new Check(
            kind, $"{title} at {support.Site.Name}", forceKn, resistance, "kN", withKMax ? "6.4.5(1)" : "6.4.4(2)", working.Steps)
        {
            Punching = Figure(distance),
        };
    }

    private double Resistance(double distanceMm, bool withKMax, Working? working)
    {
        var (length, soil) = (Math.Max(1, Case.Perimeter.At(distanceMm).Length), SoilKn(distanceMm));
        working?.Take("a", $"from the face to the perimeter that governs", distanceMm, "mm", "6.4.4(2)");
        working?.Take("u", $"that perimeter, less the shadows of openings within 6d", length, "mm", "6.4.2(3)");
        working?.Take("β", $"for the cut perimeter, and at least that of Figure 6.21N", Case.Beta, "", "6.4.3");
        var concrete = Punching.ConcreteResistance(Slab.Materials, Slab.D, Slab.RhoX, Slab.RhoY, working);
        var factor = withKMax ? Punching.KMax(Slab.Materials.National, Slab.H) : 1;
        var stress = factor * concrete * Punching.ControlDistance * Slab.D / distanceMm;
        working?.Add(
            "v_Rd", (withKMax ? "k_max " : "") + "v_Rd,c 2 d / a",
            $"{factor * concrete:0.000} × 2 × {Slab.D:0.#} / {distanceMm:0}", stress,
            "MPa", "(6.50)");
        working?.Take("ΔV", $"{soilKnM2} kN/m² of soil pressure inside the perimeter, less the shadows", soil, "kN", "(6.48)");
        var resistance = Case.ForceKn(stress, length) + soil;
        working?.Add(
            "V_Rd", "v_Rd u d / β + ΔV", $"{stress:0.000} × {length:0} × {Slab.D:0.#} / {Case.Beta:0.000} / 1000 + {soil:0.0}",
            resistance,
            "kN", "(6.49)");
        return resistance;
    }

    private PunchingFigure Figure(double distanceMm)
    {
        var (site, perimeter) = (support.Site, Case.Perimeter);
        var length = site.LoadedArea.EnvelopeInternal.Diameter / 2 + distanceMm + Slab.H / 2;
        return new PunchingFigure(
            site.LoadedArea, site.Centre, perimeter.At(distanceMm), perimeter.LostAt(distanceMm),
            [.. perimeter.Shadows.SelectMany(shadow => shadow.Tangents(length))], perimeter.Drawn(distanceMm).Length,
            Punching.ConcreteResistance(Slab.Materials, Slab.D, Slab.RhoX, Slab.RhoY));
    }
}

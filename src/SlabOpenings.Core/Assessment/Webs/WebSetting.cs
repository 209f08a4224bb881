using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks.Webs;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Webs;

/// <summary>Openings in one beam that are checked as one, with the beam's section, bars and forces there.</summary>
internal sealed class WebSetting
{
    /// <summary>The hanger bars of any beam.</summary>
    private static readonly BarRows Hangers = new(2, 12);

    private readonly WebHole chief;

    /// <param name="holes">In one beam.</param>
    /// <param name="floor">What the beam carries; null if nothing that is analysed.</param>
    /// <param name="basis">For the national values.</param>
    /// <param name="diagram">Null only where the basis gives the forces.</param>
    /// <param name="span">Between the supports on each side.</param>
    /// <param name="cores">The other holes that are cut into the beam.</param>
    public WebSetting(
        IReadOnlyList<Opening> holes, Floor? floor, DesignBasis basis, BeamDiagram? diagram, Interval span,
        IEnumerable<Interval> cores)
    {
        List<WebHole> webs = [.. holes.Select(hole => hole.Web!)];
        chief = webs.OrderBy(web => web.Section.Area).First();
        Along = new Interval(webs.Min(web => web.Along.From), webs.Max(web => web.Along.To));
        var section = BeamSection.WithSlab(chief, Along, floor);
        Levels = section.Extent(new Vec(0, 1));
        var levels = new Interval(webs.Min(web => web.Levels.From), webs.Max(web => web.Levels.To)).And(Levels);
        var given = chief.Given;
        Concrete = Input.Of(given.Concrete, chief.Concrete, Defaults.Concrete);
        var fyk = floor is null ? null : basis.Slabs.Given(floor.Slabs[0].Element, rule => rule.FykMpa);
        var materials =
            new Materials(Concrete.Value.FckMpa, fyk ?? Defaults.FykMpa, basis.National ?? NationalValues.Recommended);
        var forces = ForcesBy(diagram);
        var bare = new WebCase(
            BeamSection.Stacked(section), materials, given.CoverMm ?? Defaults.CoverMm, Levels.To - levels.To, levels.Length,
            Along.Length, webs is [{ IsRound: true }], new BeamBars(0, 0, Bars.None), forces)
        {
            IsCut = holes.Any(hole => hole.Stage.Value == Stage.Cut),
            OtherCores = [.. cores.Select(FromMiddle)],
        };

        // A beam was not designed for what new openings in the slab bring to it, so that earns it no bars.
        var designed = diagram?.AsDesigned ?? diagram;
        var designedForces = ForcesBy(designed);
        Case = bare with
        {
            Bars = new BeamBars(
                given.BottomMm2 ?? Lightest(bare, DesignedKnm(span, sagging: true), sagging: true),
                given.TopMm2 ?? Lightest(bare, DesignedKnm(Along.Grown(bare.DepthMm), sagging: false), sagging: false),
                given.Links ?? LightestLinks(bare, Math.Min(bare.ShearKn, designedForces.Max(each => each.ShearKn)))),
        };

        List<WebForces> ForcesBy(BeamDiagram? source) =>
        [
            .. from web in webs
               where web.Forces is not null
               select new WebForces(web.Forces!.Value.ShearKn, web.Forces.Value.MomentKnm, 0),
            .. webs.TrueForAll(web => web.Forces is not null) ? [] : source!.At(Along, Levels.Length),
        ];

        double DesignedKnm(Interval along, bool sagging) =>
            Math.Min(GreatestKnm(forces, diagram, along, sagging), GreatestKnm(designedForces, designed, along, sagging));
    }

    public WebCase Case { get; }

    public Interval Along { get; }

    /// <summary>Of the beam, with the slab that is cast onto it.</summary>
    public Interval Levels { get; }

    public Input<ConcreteClass> Concrete { get; }

    public IEnumerable<InputLine> Inputs =>
    [
        new("Beam", Invariant($"{chief.Beam.Label}: {Case.Section.WebMm:0} × {Case.DepthMm:0} mm"), Origin.Read),
        new("Concrete above and below", Invariant($"{Case.AboveMm:0} and {Case.BelowMm:0} mm"), Origin.Read),
        InputLines.Of(Concrete),
        Line("Cover c", Invariant($"{Case.CoverMm:0.#} mm"), chief.Given.CoverMm),
        Line("Bottom bars", Invariant($"{Case.Bars.BottomMm2:0} mm^2"), chief.Given.BottomMm2),
        Line("Top bars", Invariant($"{Case.Bars.TopMm2:0} mm^2"), chief.Given.TopMm2),
        Line("Links", $"{Case.Bars.Links}, two legs", chief.Given.Links),
        new("Shear V_Ed", Invariant($"{Case.ShearKn:0.0} kN"), chief.Forces is null ? Origin.Read : Origin.Given),
        new(
            "Moment M_Ed",
            Invariant($"{Case.Forces.Min(each => each.MomentKnm):0.0} to {Case.Forces.Max(each => each.MomentKnm):0.0} kNm"),
            chief.Forces is null ? Origin.Read : Origin.Given),
    ];

    public IEnumerable<string> ToConfirm => Caveats.ThatApply(
        (Concrete.Origin == Origin.Assumed, $"concrete {Concrete.Value} in the beam"),
        (chief.Given.CoverMm is null, Invariant($"cover {Case.CoverMm:0} mm in the beam")),
        (chief.Given.BottomMm2 is null, Invariant($"bottom bars of at least {Case.Bars.BottomMm2:0} mm² in the beam")),
        (chief.Given.TopMm2 is null, Invariant($"top bars of at least {Case.Bars.TopMm2:0} mm² in the beam")),
        (chief.Given.Links is null, $"links of at least {Case.Bars.Links} in the beam"),
        (chief.IsPrecast, "that the beam is not prestressed"));

    /// <summary>A stretch of the beam, measured from the middle of the openings.</summary>
    public Interval FromMiddle(Interval along) => new(along.From - Along.Middle, along.To - Along.Middle);

    private static InputLine Line<T>(string name, string value, T? given) =>
        new(name, value, given is null ? Origin.Assumed : Origin.Given);

    private static double GreatestKnm(List<WebForces> atOpening, BeamDiagram? diagram, Interval along, bool sagging) =>
        atOpening.Select(forces => sagging ? forces.MomentKnm : -forces.MomentKnm)
            .Append(diagram?.Greatest(along, sagging) ?? 0).Max();

    /// <summary>What a correct design needs, and (9.1N).</summary>
    private static double Lightest(WebCase web, double knm, bool sagging)
    {
        var section = sagging ? web.Section : web.Section.Flipped;
        var d = web.DepthMm - (sagging ? web.Insets.BelowOuter : web.Insets.AboveOuter);
        var least = sagging ? Bending.MinimumArea(web.Materials, d) * section.WebMm / 1000 : 0;
        return Math.Floor(Math.Max(Math.Max(Hangers.AreaMm2, least), knm > 0 ? section.AreaFor(web.Materials, knm, d) : 0));
    }

    private static Bars LightestLinks(WebCase web, double shearKn) =>
        BeamShear.Ordinary(web.Materials, web.Section.WebMm, web.EffectiveMm, 8, 10, 12)
            .Where(links => BeamShear.Links(web.Materials, links, 0.9 * web.EffectiveMm, BeamShear.FlattestCot) >= shearKn)
            .DefaultIfEmpty(new Bars(12, 50)).First();
}

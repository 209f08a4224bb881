using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.ModelCode2010;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Calculators;

/// <summary>
/// One support, as <c>calc punching</c> is given it. Every key is read for every model, so a case can be reused.
/// </summary>
internal sealed class PunchingInput
{
    private readonly CalcInput input;
    private readonly double? radiusMm;
    private readonly double? stripMomentKnmM;

    public PunchingInput(CalcInput input, string? usualModel = null)
    {
        this.input = input;
        Model = ReadModel(input, usualModel);
        IsDesign = input.Flag("partialFactors", "Partial factors", otherwise: true);
        Slab = ReadSlab();
        Plan = PunchingPlan.Read(input, Slab.D, Slab.H);
        radiusMm = input.OptionalNumber("zeroMomentRadiusMm", "Centre to zero moment r_s", "mm", 50, 10_000);
        Links = input.Has("links") ? input.Value("links", "Shear reinforcement", new LinksForm(), links => $"{links}") : null;
        ForceKn = input.OptionalNumber("forceKn", "Force V_Ed", "kN", 1, 100_000);
        Offset = new Vec(Arm("x"), Arm("y"));
        stripMomentKnmM = input.OptionalNumber("stripMomentKnmM", "Support strip's moment m_Ed", "kNm/m", 0.1, 20_000);
        if (Model is ModelCodeModel { Level: 3 } && (ForceKn is null || stripMomentKnmM is null))
            throw input.Fault("level", $"level 3 needs \"forceKn\" and \"stripMomentKnmM\" from a plate analysis");
    }

    public PunchingModel Model { get; }

    /// <summary>With partial factors. Without, the strengths are measured ones and the answer predicts a test.</summary>
    public bool IsDesign { get; }

    public PunchingSlab Slab { get; }

    public PunchingPlan Plan { get; }

    public GivenLinks? Links { get; }

    public double? ForceKn { get; }

    /// <summary>From the support's centre to the force.</summary>
    public Vec Offset { get; }

    public SupportStrips Strips()
    {
        var radius = radiusMm ?? throw input.Fault("model", $"this model needs \"zeroMomentRadiusMm\", about 0.22 of the span");
        return new SupportStrips(
            Strip(true, Slab.RhoX), Strip(false, Slab.RhoY), Punching2010.StripWidth(radius, radius, double.PositiveInfinity));

        SupportStrip Strip(bool isX, double rho) =>
            new(isX, radius, MomentResistance(rho)) { AnalysedShare = stripMomentKnmM / ForceKn };
    }

    private static PunchingModel ReadModel(CalcInput input, string? usual)
    {
        var level = input.OptionalNumber("level", "Level of approximation", "", 1, 3) ?? 2;
        if (level % 1 != 0)
            throw input.Fault("level", $"expected 1, 2 or 3");
        var isQuadrilinear = input.Has("loadRotation")
            ? input.Choice("loadRotation", "Load-rotation law", [("quadrilinear", true), ("simplified", false)])
            : input.Has("thicknessMm") && input.Has("fctMpa");
        return input.Choice<PunchingModel>(
            "model",
            "Model",
            [
                ("en2004", PunchingModel.En2004),
                ("en2023", new En2023Model(Option("shortSpan", "Gain for a short shear span"))),
                ("mc2010", new ModelCodeModel((int)level)),
                ("csct", new ShearCrackModel(isQuadrilinear)),
                ("csn1986", new Csn1986Model(Option("amended1994", "With the amendment of 1994"))),
                ("proposal2016", PunchingModel.Proposal2016),
                ("draft2018", PunchingModel.Draft2018),
            ],
            usual);

        bool Option(string key, string label) => input.Has(key) && input.Flag(key, label, otherwise: false);
    }

    private PunchingSlab ReadSlab()
    {
        var d = input.Number("dMm", "Effective depth d", "mm", 25, 2000);
        var h = input.Number("thicknessMm", "Thickness h", "mm", d + 5, 2 * d + 50, otherwise: d + 40);
        var rho = input.Number("rho", "Top bars ρ", "", 0.0005, 0.06);
        var fct = input.OptionalNumber("fctMpa", "Tensile strength f_ct", "MPa", 0.5, 10);
        return new PunchingSlab(ReadMaterials(), h, d, rho, input.OptionalNumber("rhoY", "Along y, ρ_y", "", 0.0005, 0.06) ?? rho)
        {
            AggregateMm = input.Number("aggregateMm", "Aggregate d_g", "mm", 0, 63, Defaults.AggregateMm),
            FctMpa = fct,
            CoverMm = input.Has("coverMm") || input.Has("links")
                ? input.Number("coverMm", "Cover under the legs", "mm", 0, d / 2, Math.Min(25, d / 2))
                : 0,
        };
    }

    private Materials ReadMaterials()
    {
        if (input.Has("coresMpa") && input.Has("fckMpa"))
            throw input.Fault("coresMpa", $"give either \"coresMpa\" or \"fckMpa\"");
        var fck = input.Has("coresMpa")
            ? input.Value("coresMpa", "Concrete f_ck", new CoresForm(), cores => $"{cores}").Characteristic
            : IsDesign ? input.Number("fckMpa", "Concrete f_ck", "MPa", 12, 90)
            : input.Number("fckMpa", "Concrete f_c", "MPa", 8, 130);
        var fyk = IsDesign
            ? input.Number("fykMpa", "Bars f_yk", "MPa", 400, 600, otherwise: 500)
            : input.Number("fykMpa", "Bars f_y", "MPa", 200, 900, otherwise: 500);
        var national = input.National();
        return !IsDesign ? Materials.Measured(fck, fyk, national)
            : Model.IsMean ? new Materials(fck, fyk, national).Mean
            : new Materials(fck, fyk, national);
    }

    private double Arm(string axis) =>
        input.OptionalNumber($"eccentricity{axis.ToUpperInvariant()}Mm", $"M_Ed / V_Ed along {axis}", "mm", -10_000, 10_000) ?? 0;

    private double MomentResistance(double rho)
    {
        var materials = Slab.Materials;
        if (IsDesign)
            return Bending.Resistance(materials, rho * 1000 * Slab.D, Slab.D);
        return rho * materials.Fyk < materials.Fck
            ? Codes.Csct.ShearCrack.PlasticMoment(rho, Slab.D, materials.Fyk, materials.Fck) / 1000
            : throw input.Fault("rho", $"so many bars cannot yield: ρ f_y exceeds f_c");
    }
}

using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>The materials, loads and settings of one slab: given if the basis says, else read, else assumed.</summary>
internal sealed class SlabInputs
{
    private Tuple<double, double>? lastCreep;

    public SlabInputs(SurveyedSlab slab, DesignBasis basis)
    {
        Slab = slab;
        Cores = basis.Slabs.Given(slab.Element, rule => rule.CoresMpa);
        var given = Cores is { } cores
            ? ConcreteClass.All.Last(grade => grade.FckMpa <= cores.Characteristic)
            : basis.Slabs.Given(slab.Element, rule => rule.Concrete);
        Concrete = Input.Of(given, slab.Concrete, Defaults.Concrete);
        AggregateMm = Resolve(rule => rule.AggregateMm, Defaults.AggregateMm);
        FykMpa = Resolve(rule => rule.FykMpa, Defaults.FykMpa);
        Filigree = slab.System.Kind == FloorSystem.Filigree ? new FiligreeInputs(slab, basis) : null;
        CoverMm =
            Resolve(rule => rule.CoverMm, Filigree is null ? Defaults.CoverMm : Defaults.FiligreeCoverMm, slab.Stated.CoverMm);
        var (dead, live) = (new LoadMap(slab, LoadKind.Dead), new LoadMap(slab, LoadKind.Live));
        var layersKnM2 = slab.ModelledFinishesKnM2 ?? 0;
        FinishesKnM2 = Resolve(
            rule => rule.FinishesKnM2,
            Math.Max(Defaults.FinishesKnM2, layersKnM2 + Defaults.ServicesKnM2),
            layersKnM2 + dead.EverywhereKnM2);
        Category = Resolve(rule => rule.Category, Defaults.Category);
        ImposedKnM2 = Resolve(rule => rule.ImposedKnM2, Defaults.ImposedKnM2(Category.Value), live.EverywhereKnM2);
        Patches =
        [
            .. FinishesKnM2.Origin == Origin.Given ? [] : dead.Above(dead.EverywhereKnM2 ?? 0),
            .. ImposedKnM2.Origin == Origin.Given ? [] : live.Above(ImposedKnM2.Value),
        ];
        Supports = Resolve(rule => rule.Supports, Fixity.Monolithic);
        Redistribution = Resolve(rule => rule.Redistribution, 1.0);
        Exposure = Resolve(rule => rule.Exposure, Defaults.Exposure);
        HumidityPercent = Resolve(rule => rule.HumidityPercent, Defaults.HumidityPercent);
        LoadedAtDays = Resolve(rule => rule.LoadedAtDays, Defaults.LoadedAtDays);
        Cement = Resolve(rule => rule.Cement, Codes.En1992.Edition2004.Cement.N);
        DeflectionRatio = Resolve(rule => rule.DeflectionRatio, Defaults.DeflectionRatio);
        FireMinutes = Resolve(rule => rule.FireMinutes, Defaults.FireMinutes);
        PullOffMpa = basis.Slabs.Given(slab.Element, rule => rule.PullOffMpa);
        Materials = new Materials(
            Cores?.Characteristic ?? Concrete.Value.FckMpa, FykMpa.Value, basis.National ?? NationalValues.Recommended);

        Input<T> Resolve<T>(Func<SlabRule, T?> value, T assumed, T? stated = null)
            where T : struct =>
            Input.Of(basis.Slabs.Given(slab.Element, value), stated, assumed);
    }

    public SurveyedSlab Slab { get; }

    /// <summary>With cores, the highest class that they reach.</summary>
    public Input<ConcreteClass> Concrete { get; }

    /// <summary>Where they are given, they set f_ck.</summary>
    public TestedStrength? Cores { get; }

    public Input<double> AggregateMm { get; }

    public Input<double> FykMpa { get; }

    public Input<double> CoverMm { get; }

    public Input<double> FinishesKnM2 { get; }

    public Input<UseCategory> Category { get; }

    public Input<double> ImposedKnM2 { get; }

    /// <summary>Modelled loads on parts of the slab, over and above its finishes and its imposed load.</summary>
    public IReadOnlyList<LoadPatch> Patches { get; }

    public Input<Fixity> Supports { get; }

    public Input<double> Redistribution { get; }

    public Materials Materials { get; }

    public Input<Exposure> Exposure { get; }

    public Input<double> HumidityPercent { get; }

    public Input<double> LoadedAtDays { get; }

    public Input<Cement> Cement { get; }

    public Input<double> DeflectionRatio { get; }

    public Input<double> FireMinutes { get; }

    /// <summary>Null unless it was tested.</summary>
    public double? PullOffMpa { get; }

    /// <summary>Null for any other system.</summary>
    public FiligreeInputs? Filigree { get; }

    public static Loading LoadingOf(IEnumerable<SlabInputs> slabs, DesignBasis basis) => new(
        basis.Combination ?? CombinationRule.Single,
        [.. slabs.Select(slab => slab.Category.Value)],
        basis.National ?? NationalValues.Recommended);

    /// <summary>Drying on both faces, which is the worse case.</summary>
    public Ageing AgeingOf(double thicknessMm) => new(Materials, HumidityPercent.Value, thicknessMm, Cement.Value);

    public double Creep(double thicknessMm) =>
        (lastCreep is { } last && last.Item1 == thicknessMm
            ? last
            : lastCreep = new(thicknessMm, AgeingOf(thicknessMm).Creep(LoadedAtDays.Value))).Item2;

    /// <summary>E_c,eff of EN 1992-1-1 (7.20), in MPa.</summary>
    public double LongTermModulus(double thicknessMm) => Materials.Ecm / (1 + Creep(thicknessMm));

    /// <summary>The moment, in kNm/m, below which a face needs no bars.</summary>
    public double PlainMoment(double thicknessMm) => Bending.PlainResistance(Materials, thicknessMm);
}

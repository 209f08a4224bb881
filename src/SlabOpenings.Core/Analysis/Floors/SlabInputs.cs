using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>The materials, loads and settings of one slab: given if the basis says, else read, else assumed.</summary>
internal sealed class SlabInputs
{
    public SlabInputs(SurveyedSlab slab, DesignBasis basis)
    {
        Slab = slab;
        Concrete = basis.Slabs.Given(slab.Element, rule => rule.Concrete) is { } given ? new(given, Origin.Given)
            : slab.Concrete is { } read ? new(read, Origin.Read)
            : new(Defaults.Concrete, Origin.Assumed);
        FykMpa = Resolve(rule => rule.FykMpa, Defaults.FykMpa);
        CoverMm = Resolve(rule => rule.CoverMm, Defaults.CoverMm, slab.Stated.CoverMm);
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
        Materials = new Materials(Concrete.Value.FckMpa, FykMpa.Value, basis.National ?? NationalValues.Recommended);

        Input<T> Resolve<T>(Func<SlabRule, T?> value, T assumed, T? stated = null)
            where T : struct =>
            basis.Slabs.Given(slab.Element, value) is { } found ? new(found, Origin.Given)
            : stated is { } inModel ? new(inModel, Origin.Read)
            : new(assumed, Origin.Assumed);
    }

    public SurveyedSlab Slab { get; }

    public Input<ConcreteClass> Concrete { get; }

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
}

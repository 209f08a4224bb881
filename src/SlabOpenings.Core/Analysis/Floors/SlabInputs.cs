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
        CoverMm = Resolve(rule => rule.CoverMm, Defaults.CoverMm);
        FinishesKnM2 = Resolve(
            rule => rule.FinishesKnM2, Math.Max(Defaults.FinishesKnM2, (slab.ModelledFinishesKnM2 ?? 0) + Defaults.ServicesKnM2));
        Category = Resolve(rule => rule.Category, Defaults.Category);
        ImposedKnM2 = Resolve(rule => rule.ImposedKnM2, Defaults.ImposedKnM2(Category.Value));
        Supports = Resolve(rule => rule.Supports, Fixity.Monolithic);
        Redistribution = Resolve(rule => rule.Redistribution, 1.0);
        Materials = new Materials(Concrete.Value.FckMpa, FykMpa.Value, basis.National ?? NationalValues.Recommended);

        Input<T> Resolve<T>(Func<SlabRule, T?> value, T assumed)
            where T : struct =>
            basis.Slabs.Given(slab.Element, value) is { } found ? new(found, Origin.Given) : new(assumed, Origin.Assumed);
    }

    public SurveyedSlab Slab { get; }

    public Input<ConcreteClass> Concrete { get; }

    public Input<double> FykMpa { get; }

    public Input<double> CoverMm { get; }

    public Input<double> FinishesKnM2 { get; }

    public Input<UseCategory> Category { get; }

    public Input<double> ImposedKnM2 { get; }

    public Input<Fixity> Supports { get; }

    public Input<double> Redistribution { get; }

    public Materials Materials { get; }
}

using Autodesk.Revit.DB;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Reports;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Writing.Drawing;

/// <summary>One view filter for each verdict.</summary>
internal sealed class VerdictFilters(Stock stock, Styles styles)
{
    private static IEnumerable<Verdict> Verdicts => VerdictStyle.WorstFirst.OfType<Verdict>();

    /// <summary>
    /// A filter goes on a plan of ours when either of them is new, and never again: one that the user took off stays off.
    /// </summary>
    public void Plan(IEnumerable<View> ourPlans, Edits edits)
    {
        List<Verdict> missing =
        [
            .. Verdicts.Where(verdict => stock.Find<ParameterFilterElement>(Role.Filter, verdict.Key()) is null),
        ];
        if (missing.Count == 0)
            return;

        edits.Add(() => missing.ForEach(verdict => Filter(verdict)));
        foreach (var view in ourPlans.Where(view => view.ViewTemplateId == ElementId.InvalidElementId))
            edits.Change([view], () => Apply(view, missing));
    }

    public void ApplyAll(View view) => Apply(view, Verdicts);

    private void Apply(View view, IEnumerable<Verdict> verdicts)
    {
        foreach (var verdict in verdicts.Where(verdict => !view.IsFilterApplied(Filter(verdict).Id)))
        {
            view.AddFilter(Filter(verdict).Id);
            view.SetFilterOverrides(Filter(verdict).Id, styles.Overrides(verdict));
        }
    }

    private ParameterFilterElement Filter(Verdict verdict) =>
        stock.Get(Role.Filter, verdict.Key(), () => Create(verdict.Key()));

    private ParameterFilterElement Create(string verdict) => ParameterFilterElement.Create(
        stock.Document,
        stock.FreeName<FilterElement>(Styles.Prefix + verdict),
        [new ElementId(BuiltInCategory.OST_GenericModel)],
        new ElementParameterFilter(ParameterFilterRuleFactory.CreateEqualsRule(Fields.Verdict.In(stock.Document)!.Id, verdict)));
}

using Autodesk.Revit.DB;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit;

/// <summary>
/// The changes of one write, listed before any is made. That way only what must change is borrowed, all in one request, and
/// a write that has nothing to do leaves no undo step.
/// </summary>
internal sealed class Edits(Document document)
{
    private const int MostNamed = 8;

    private readonly List<(IReadOnlyList<Element> Needs, Action Apply)> steps = [];
    private readonly List<(string Why, ElementId Id)> skipped = [];
    private readonly List<string> remarks = [];

    /// <summary>A step that changes no existing element.</summary>
    public void Add(Action apply) => steps.Add(([], apply));

    /// <summary>A step that is skipped and reported unless every one of the elements may be changed.</summary>
    public void Change(IReadOnlyList<Element> needs, Action apply) => steps.Add((needs, apply));

    public void Delete(Element element) => Change([element], () => Remove(element));

    /// <summary>Within a step. An element may already have gone with another.</summary>
    public void Remove(Element element)
    {
        if (element.IsValidObject)
            document.Delete(element.Id);
    }

    public void Remark(string sentence) => remarks.Add(sentence);

    /// <summary>Makes the changes as one undo step.</summary>
    public WriteReport Run(string name, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        var allowed = Allowed();
        return Report(allowed.Count == 0 ? [] : UndoStep.Run(document, name, () =>
        {
            foreach (var step in allowed)
            {
                step();
                token.ThrowIfCancellationRequested();
            }
        }));
    }

    /// <summary>Makes the changes within the caller's transaction.</summary>
    public WriteReport Apply()
    {
        Allowed().ForEach(step => step());
        return Report([]);
    }

    private List<Action> Allowed()
    {
        var locked = Locks.Borrow(document, [.. steps.SelectMany(step => step.Needs)]);
        skipped.AddRange(locked.Select(pair => (pair.Value, pair.Key)));
        return [.. steps.Where(step => !step.Needs.Any(element => locked.ContainsKey(element.Id))).Select(step => step.Apply)];
    }

    private WriteReport Report(IEnumerable<string> warnings) => new(
    [
        .. skipped.GroupBy(item => item.Why, item => item.Id).Select(ids =>
            $"{Words.Count(ids.Count(), "element")} could not be updated and may show old results ({ids.Key}): "
            + string.Join(", ", ids.Take(MostNamed)) + (ids.Count() > MostNamed ? " and others." : ".")),
        .. remarks.Distinct(),
        .. warnings,
    ]);
}

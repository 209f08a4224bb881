using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>How long before the host's last phase each phase of a document lies.</summary>
internal sealed class Phasing
{
    /// <summary>A phase of a link that lies after the host's last is not among them.</summary>
    private readonly Dictionary<DB.ElementId, double> ages;

    /// <summary>The least time between two phases.</summary>
    private readonly double step;

    private Phasing(Dictionary<DB.ElementId, double> ages, double step) => (this.ages, this.step) = (ages, step);

    public static Phasing OfHost(DB.Document document)
    {
        var phases = InOrder(document);
        return new Phasing(phases.ToDictionary(phase => phase, phase => phases.Count - 1.0 - phases.IndexOf(phase)), 1);
    }

    /// <summary>
    /// A link's phase is as old as the latest phase here that shows it. One that no phase shows lies just before the next that
    /// is shown, so that the link keeps its own order. Without a map, its last phase is the last.
    /// </summary>
    public Phasing OfLink(DB.Document linked, IDictionary<DB.ElementId, DB.ElementId> map)
    {
        var phases = InOrder(linked);
        var shown = map.Where(pair => ages.ContainsKey(pair.Key) && phases.Contains(pair.Value))
            .Select(pair => (Order: phases.IndexOf(pair.Value), Age: ages[pair.Key]))
            .DefaultIfEmpty((Order: phases.Count - 1, Age: 0))
            .OrderBy(phase => phase.Order).ThenBy(phase => phase.Age).ToList();
        var finer = step / Math.Max(1, phases.Count);
        return new Phasing(Enumerable.Range(0, shown[^1].Order + 1).ToDictionary(order => phases[order], Age), finer);

        double Age(int order)
        {
            var next = shown.First(phase => phase.Order >= order);
            return next.Age + (next.Order - order) * finer;
        }
    }

    /// <summary>Null for an element that has no phases.</summary>
    public double? PhasesAgo(DB.Element element) => ages.TryGetValue(element.CreatedPhaseId, out var age) ? age : null;

    /// <summary>Whether the element has been built, and not demolished, by the end of the last phase.</summary>
    public bool Stands(DB.Element element) =>
        (element.CreatedPhaseId == DB.ElementId.InvalidElementId || ages.ContainsKey(element.CreatedPhaseId))
        && !ages.ContainsKey(element.DemolishedPhaseId);

    private static List<DB.ElementId> InOrder(DB.Document document) =>
        [.. document.Phases.Cast<DB.Phase>().Select(phase => phase.Id)];
}

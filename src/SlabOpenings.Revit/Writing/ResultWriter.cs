using Autodesk.Revit.DB;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing.Building;
using SlabOpenings.Revit.Writing.Drawing;
using SlabOpenings.Revit.Writing.Parameters;

namespace SlabOpenings.Revit.Writing;

/// <summary>Makes a document say what a check found, changing as little as that takes.</summary>
internal static class ResultWriter
{
    /// <summary>As one undo step, or none if the document says it all already.</summary>
    /// <exception cref="ChangeRefusedException">Revit refused, and the model is as it was.</exception>
    public static WriteReport Write(Document document, CheckOutcome outcome, CancellationToken token) =>
        Plan(document, outcome, token).Run("check", token);

    /// <summary>The same within the caller's transaction.</summary>
    public static WriteReport Rewrite(Document document, CheckOutcome outcome) =>
        Plan(document, outcome, CancellationToken.None).Apply();

    /// <summary>
    /// Only markers and parameters, as one undo step or none. The lines and labels of an opening that has a quick result, or no
    /// verdict any more, would now mislead, and go until the next check.
    /// </summary>
    /// <exception cref="ChangeRefusedException">Revit refused, and the model is as it was.</exception>
    public static WriteReport WriteQuick(Document document, CheckOutcome outcome)
    {
        var (earlier, edits) = (new Earlier(document, outcome), new Edits(document));
        var markers = PlanVerdicts(document, outcome, earlier, new Styles(new Stock(document, earlier.All)), edits);
        HashSet<string> settled = [.. markers.Where(marker => !marker.Result.IsQuick).Select(marker => marker.Tag.OpeningId)];
        foreach (var item in earlier.InScope(Role.Line, Role.Label).Where(item => !settled.Contains(item.Tag.OpeningId)))
            edits.Delete(item.Element);
        return edits.Run("live check", CancellationToken.None);
    }

    /// <summary>Shows a decision on the opening's marker and own elements, within the caller's transaction.</summary>
    public static WriteReport WriteApproval(Document document, CheckOutcome outcome, string openingId)
    {
        var edits = new Edits(document);
        var word = outcome.Approvals.TryGetValue(openingId, out var status) ? status.Word : null;
        List<Tagged> markers = [.. Ours.In(document).Where(item => item.Tag.Role == Role.Marker)];
        foreach (var marker in markers.Where(marker => marker.Tag.OpeningId == openingId))
        {
            ValuesOf(marker).Update(marker.Element, edits);
            foreach (var id in Markers.OwnElementsOf(marker.Tag))
            {
                if (document.GetElement(id) is { } element)
                    Values.Worst([.. markers.Where(other => Markers.OwnElementsOf(other.Tag).Contains(id)).Select(ValuesOf)])
                        .Update(element, edits);
            }
        }

        return edits.Apply();

        Values ValuesOf(Tagged marker) =>
            marker.Tag.OpeningId == openingId ? Values.On(marker.Element).With(Fields.Approval, word) : Values.On(marker.Element);
    }

    private static Edits Plan(Document document, CheckOutcome outcome, CancellationToken token)
    {
        var (earlier, edits) = (new Earlier(document, outcome), new Edits(document));
        var stock = new Stock(document, earlier.All);
        var styles = new Styles(stock);
        var markers = PlanVerdicts(document, outcome, earlier, styles, edits);
        RebarWriter.PlanRemoval(outcome, earlier, edits);
        new PlanWriter(stock, styles, earlier, edits).Plan(markers, outcome, token);
        if (markers.Count > 0)
            Schedule.Plan(stock, outcome.Proposals.Count > 0, edits);
        Ledger.LastCheck.Plan(
            document, Filed.All(OpeningRecord.In(outcome.Assessment), outcome.Assessment), outcome.UncheckedSlabIds, edits);
        return edits;
    }

    private static List<Marker> PlanVerdicts(Document document, CheckOutcome outcome, Earlier earlier, Styles styles, Edits edits)
    {
        List<Marker> markers =
        [
            .. outcome.Assessment.Openings.Where(result => result.Verdict is not null)
                .Select(result => Marker.For(result, document, outcome)),
        ];

        Bindings.Plan(document, markers.SelectMany(marker => marker.OwnElements).Select(element => element.Category!), edits);
        PlanMarkers(markers, earlier, styles, edits);
        PlanValues(document, outcome, markers, earlier, edits);
        return markers;
    }

    /// <summary>Two colleagues who check before they synchronise each make a marker; the first is kept.</summary>
    private static void PlanMarkers(IReadOnlyList<Marker> markers, Earlier earlier, Styles styles, Edits edits)
    {
        var existing = earlier.InScope(Role.Marker).ToLookup(item => item.Tag.OpeningId);
        foreach (var marker in markers)
            marker.Plan(existing[marker.Tag.OpeningId].FirstOrDefault(), styles, edits);

        var wanted = new HashSet<string>(markers.Select(marker => marker.Tag.OpeningId));
        foreach (var obsolete in existing.SelectMany(items => items.Skip(wanted.Contains(items.Key) ? 1 : 0)))
            edits.Delete(obsolete.Element);
    }

    /// <summary>
    /// On the user's elements. Values that this check does not vouch for, such as those on a copy, are cleared.
    /// </summary>
    private static void PlanValues(
        Document document, CheckOutcome outcome, IReadOnlyList<Marker> markers, Earlier earlier, Edits edits)
    {
        var wanted = markers.Select(marker => (marker.Tag, marker.Values))
            .Concat(earlier.Kept(Role.Marker).Select(item => (item.Tag, Values: Values.On(item.Element))))
            .SelectMany(marker => Markers.OwnElementsOf(marker.Tag).Select(id => (id, marker.Values)))
            .GroupBy(pair => pair.id, pair => pair.Values)
            .ToDictionary(own => own.Key, own => Values.Worst([.. own]));

        var openings = outcome.Assessment.Openings.ToLookup(result => result.Opening.SlabId);
        foreach (var slab in outcome.Assessment.Slabs)
        {
            var slabId = slab.Slab.Element.Id;
            var isOfInterest = slab.Floor is not null || openings.Contains(slabId);
            if (isOfInterest && Own(slabId) is { } id && IsFloor(document.GetElement(id)))
                wanted[id] = Values.Of(slab, [.. openings[slabId]], outcome);
        }

        var spared = outcome.UncheckedSlabIds.Select(Own).OfType<string>()
            .Concat(earlier.All.Select(item => item.Element.UniqueId));
        foreach (var id in wanted.Keys.Concat(Bindings.Holders(document).Select(holder => holder.UniqueId)).Except(spared))
        {
            if (document.GetElement(id) is { } element)
                (wanted.TryGetValue(id, out var values) ? values : Values.None).Update(element, edits);
        }

        static bool IsFloor(Element? element) => element?.Category?.BuiltInCategory == BuiltInCategory.OST_Floors;

        string? Own(string slabId) =>
            outcome.Read.Keys.TryGetValue(slabId, out var key) && key.LinkUniqueId is null ? key.UniqueId : null;
    }
}

using Autodesk.Revit.DB;
using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Writing.Parameters;

/// <summary>What our parameters say on one element. A parameter that is not among them is to be empty.</summary>
internal sealed class Values
{
    private const string QuickOnly = "quick check only";

    private readonly Dictionary<Field, object> values;

    private Values(IEnumerable<(Field Field, object? Value)> pairs) =>
        values = pairs.Where(pair => pair.Value is not (null or "")).ToDictionary(pair => pair.Field, pair => pair.Value!);

    public static Values None { get; } = new([]);

    public object? this[Field field] => values.TryGetValue(field, out var value) ? value : null;

    public static Values On(Element element) => new(Fields.All.Select(field => (field, field.Read(element))));

    public static Values Of(OpeningResult result, CheckOutcome outcome) => new(
    [
        (Fields.Verdict, result.Verdict?.Key()),
        (Fields.Utilisation, result.Utilisation is { } utilisation ? Numbers.RoundUtilisation(utilisation, 2) : null),
        (Fields.GoverningCheck, result.Checks.Count > 0 ? result.Checks[0].Title : null),
        (Fields.Remedy, DrawnRemedy.Sufficient(result)?.Named()),
        (Fields.Provisional, result.Provisional),
        (Fields.Approval, outcome.Approvals.TryGetValue(result.Opening.Element.Id, out var status) ? status.Word : null),
        (Fields.DateChecked, result.IsQuick ? QuickOnly : Day(outcome)),
        (Fields.Name, result.Opening.Element.Label),
        (Fields.Id, result.Opening.Element.Id),
        (Fields.Storey, result.Opening.Element.Storey),
        (Fields.Size, result.Size),
        (Fields.Reason, result.Reason),
        (Fields.Proposal, outcome.Proposals.TryGetValue(result.Opening.Element.Id, out var asked) ? asked.Sentence() : null),
    ]);

    public static Values Of(SlabResult slab, IReadOnlyList<OpeningResult> openings, CheckOutcome outcome)
    {
        var counts = openings.GroupBy(result => result.Verdict).OrderByDescending(verdict => verdict.Key)
            .Select(verdict => $"{Numbers.Fixed(verdict.Count())} {VerdictStyle.Status(verdict.Key)}");
        var summary = openings.Count == 0
            ? "No openings."
            : $"{Words.Count(openings.Count, "opening")}: {string.Join(", ", counts)}.";
        var skipped = slab.Floor is null ? $" Not analysed. {slab.Reason}".TrimEnd() : "";
        var day = openings.Any(result => result.IsQuick) ? QuickOnly : Day(outcome);
        return new([(Fields.Summary, summary + skipped), (Fields.DateChecked, day)]);
    }

    /// <summary>
    /// For the element behind one or more markers: a shaft shows its worst floor, and is approved only if all are.
    /// </summary>
    public static Values Worst(IReadOnlyList<Values> markers)
    {
        var worst = markers
            .OrderByDescending(marker =>
                Enum.TryParse<Verdict>(marker[Fields.Verdict] as string, true, out var verdict) ? verdict : 0)
            .ThenByDescending(marker => marker[Fields.Utilisation] as double?)
            .ThenBy(marker => marker[Fields.Id] as string, StringComparer.Ordinal)
            .First();
        var isAgreed = markers.All(marker => Equals(marker[Fields.Approval], worst[Fields.Approval]));
        return worst.With(Fields.Id, null).With(Fields.Approval, isAgreed ? worst[Fields.Approval] : "differs by floor");
    }

    public Values With(Field field, object? value) =>
        new(Fields.All.Select(other => (other, other == field ? value : this[other])));

    public bool AreOn(Element element) => Fields.All.All(field => Equals(field.Read(element), this[field]));

    /// <summary>Lists the writing of the values, unless the element has them already.</summary>
    public void Update(Element element, Edits edits)
    {
        if (!AreOn(element))
            edits.Change([element], () => Write(element, edits));
    }

    /// <summary>Within a step. Only what differs is written.</summary>
    public void Write(Element element, Edits edits)
    {
        foreach (var field in Fields.All.Where(field => !field.Write(element, this[field])))
        {
            edits.Remark(this[field] is null
                ? $"\"{field.Name}\" could not be emptied, so some elements keep an old value. It must hide when empty."
                : $"Some elements would not take \"{field.Name}\". It must be an instance parameter of their category.");
        }
    }

    /// <summary>The day alone, so that checking twice in a day borrows and changes nothing that is still right.</summary>
    private static string Day(CheckOutcome outcome) => outcome.CheckedAt.Day();
}

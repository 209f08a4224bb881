using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation.Floors;

/// <summary>Collects what is said of one floor, naming the elements that share a remark in one sentence.</summary>
internal sealed class Remarks
{
    private const int MostNamed = 4;

    private readonly List<(string Text, Element? Element)> notes = [];
    private readonly List<(string Text, Element? Element)> doubts = [];

    public IReadOnlyList<string> Notes => [.. Gather(notes, (text, names) => $"{text}: {names}").Select(note => note + ".")];

    public IReadOnlyList<string> ToConfirm => [.. Gather(doubts, (text, names) => $"{text} ({names})")];

    /// <summary>Adds a sentence, given without its full stop.</summary>
    public void Note(string text, Element? element = null) => notes.Add((text, element));

    public void Confirm(string phrase, Element? element = null) => doubts.Add((phrase, element));

    private static IEnumerable<string> Gather(List<(string Text, Element? Element)> remarks, Func<string, string, string> word) =>
        from same in remarks.GroupBy(remark => remark.Text, remark => remark.Element)
            .OrderBy(same => same.Key, StringComparer.Ordinal)
        let elements = same.OfType<Element>().Distinct().ToList()
        select elements.Count == 0 ? same.Key : word(same.Key, Names(elements));

    private static string Names(List<Element> elements)
    {
        var labels = elements.Select(element => element.Label).Distinct().OrderBy(label => label, StringComparer.Ordinal)
            .Take(MostNamed).ToList();
        var (named, others) = (string.Join(", ", labels), elements.Count - labels.Count);
        return others > 0 ? FormattableString.Invariant($"{named} and {others} more") : named;
    }
}

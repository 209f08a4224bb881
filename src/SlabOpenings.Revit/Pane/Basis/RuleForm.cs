using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Model;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Pane.Basis;

/// <summary>One rule, with what it matches in the model and what its empty fields come to.</summary>
internal sealed class RuleForm(RuleKind kind, JToken values)
    : FieldSet(BasisKey.In(kind.List).Select(key => new Field(key, values, kind.OfferFor(key))))
{
    private Match? match;
    private HashSet<Element> matched = [];

    public string Number { get; private set; } = "";

    public string Title => Patterns.Any() ? Wording.Facts(Patterns.Select(pattern => pattern.Text)) : $"Every {kind.Noun}";

    public string Summary => this["note"].Value is not null
        ? this["note"].Text.Split('\r', '\n')[0]
        : string.Join(", ", Settings.Where(item => item.Value is not null).Select(item => item.Label.Split(',')[0]));

    public string Reach =>
        $"Matches {Numbers.Fixed(matched.Count)} of the model's {Words.Count(kind.Elements.Count, kind.Noun)}. {kind.Caveat}"
            .Trim();

    /// <summary>What is wrong with fields that are each right, or empty.</summary>
    public string Clash { get; private set; } = "";

    public override string Fault => base.Fault.Length > 0 ? base.Fault : Clash;

    public bool HasFault => Fault.Length > 0;

    private IEnumerable<Field> Patterns => Fields.Where(item => item.Section == FieldWords.Matching && item.Value is not null);

    private IEnumerable<Field> Settings => Fields.Where(item => item.Section != FieldWords.Matching && item.Key.Name != "note");

    private bool HasZone => Fields.Any(item => item.Key.Name == "zone" && item.Value is not null);

    /// <summary>The rules before it must have been reviewed first.</summary>
    public void Review(IReadOnlyList<RuleForm> earlier)
    {
        Number = Numbers.Fixed(earlier.Count + 1);
        var now = new Match(Pattern("id"), Pattern("name"), Pattern("type"), Pattern("storey"));
        if (now != match)
            (match, matched) = (now, [.. kind.Elements.Where(now.Matches)]);
        Clash = base.Fault.Length > 0 ? "" : FindClash();

        List<RuleForm> overlapping =
            [.. earlier.Where(rule => !rule.HasZone && (rule.Covers(this) || rule.matched.Overlaps(matched)))];
        foreach (var item in Settings)
            item.Assumed = AssumedFor(item.Key, overlapping);
        OnPropertyChanged(string.Empty);

        string? Pattern(string key) => (string?)this[key].Value;
    }

    public override string ToString() => Wording.Facts($"Rule {Number}", Title, Summary, Fault);

    private bool Covers(RuleForm other) =>
        match == new Match() || match == other.match || (other.matched.Count > 0 && matched.IsSupersetOf(other.matched));

    /// <summary>An empty field leaves an earlier rule's value standing, so the default would often mislead.</summary>
    private string AssumedFor(BasisKey key, List<RuleForm> earlier)
    {
        if (earlier.FindLast(rule => rule[key.Path].Value is not null) is { } giver)
            return $"{giver[key.Path].Text}{(giver.Covers(this) ? "," : " for some,")} from rule {giver.Number}";
        if (key.Path != "imposedKnM2")
            return FieldWords.Of(key).Assumed;

        var categorised = earlier.Append(this).LastOrDefault(rule => rule["category"].Value is not null);
        if (categorised?.Covers(this) == false)
            return FieldWords.Of(key).Assumed;
        var category = Enum.TryParse<UseCategory>(categorised?["category"].Text, out var given) ? given : Defaults.Category;
        return $"as modelled, or {Numbers.Short(Defaults.ImposedKnM2(category))} for category {category}";
    }

    private string FindClash()
    {
        try
        {
            BasisKey.Read(kind.List, Values());
            return "";
        }
        catch (BadValueException fault)
        {
            return Field.Sentence(fault.Message);
        }
    }
}

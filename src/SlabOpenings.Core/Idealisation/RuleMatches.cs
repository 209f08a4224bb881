using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Idealisation;

/// <summary>Reports the rules of a basis that apply to nothing, which is most often a misspelt name.</summary>
internal static class RuleMatches
{
    public static IReadOnlyList<Notice> Unmatched(BuildingModel model, Structure structure, DesignBasis basis)
    {
        var members = model.Members.Select(member => member.Element)
            .Concat(model.Unread.Where(unread => unread.Kind == UnreadKind.Member).Select(unread => unread.Element));
        return
        [
            .. Unmatched(basis.Slabs, [.. structure.Slabs.Select(slab => slab.Element)], "slab"),
            .. Unmatched(basis.Openings, [.. structure.Openings.SelectMany(opening => opening.Aliases.Prepend(opening.Element))],
                "opening"),
            .. Unmatched(basis.Members, [.. members], "column, wall or beam"),
        ];
    }

    private static IEnumerable<Notice> Unmatched(IEnumerable<Rule> rules, IReadOnlyList<Element> elements, string what) =>
        rules.Where(rule => !elements.Any(rule.Match.Matches))
            .Select(rule => new Notice(rule.Place, $"This rule matches no {what}, so it has no effect."));
}

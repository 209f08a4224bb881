using SlabOpenings.Core.Assessment;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Pages;

/// <summary>The slabs that were not analysed, gathered under their reasons.</summary>
internal static class SkippedSlabs
{
    public const string Anchor = "not-analysed";

    public static Node? Of(BuildingAssessment assessment)
    {
        var reasons = assessment.Slabs.Where(slab => slab.Floor is null).GroupBy(slab => slab.Reason ?? "").ToList();
        return reasons.Count == 0
            ? null
            : Tag("section",
                Tag("h2", "Slabs not analysed"),
                Table("slabs", ["Slab", "Id", "Storey", "Thickness, mm", "Area, m²"], reasons.Select(Group))).With("id", Anchor);
    }

    private static Node Group(IGrouping<string, SlabResult> slabs) => All(
        Tag("tr.reason", Tag("th", slabs.Key).With("colspan", "5")),
        All(slabs.Select(result => result.Slab).Select(slab => Row(
            slab.Element.Name,
            slab.Element.Id,
            slab.Element.Storey,
            slab.Plan.IsEmpty ? Parts.None : Numbers.Fixed(slab.ThicknessMm),
            slab.Plan.IsEmpty ? Parts.None : Numbers.Fixed(slab.Plan.Area / 1e6, 1)))));
}

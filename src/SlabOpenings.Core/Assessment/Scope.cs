using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Assessment;

/// <summary>Takes some floors out of a building, or out of its results.</summary>
internal static class Scope
{
    /// <summary>
    /// The whole floors to which the slabs, openings and supports with these ids belong. Openings that meet no slab cost
    /// nothing to assess, so they are in every scope.
    /// </summary>
    public static Structure Around(this Structure structure, ISet<string> ids)
    {
        HashSet<string?> slabIds =
        [
            .. ids,
            .. structure.Openings.Where(opening => opening.Aliases.Append(opening.Element).Any(IsPicked))
                .Select(opening => opening.SlabId),
            .. structure.Floors.Where(floor => Members(floor).Any(IsPicked)).SelectMany(SlabIds),
            null,
        ];

        // A slab in two pieces is in two floors, and each of those may hold further slabs.
        while (structure.Floors.Where(IsInScope).SelectMany(SlabIds).Except(slabIds).ToList() is [_, ..] further)
            slabIds.UnionWith(further);
        return structure with
        {
            Slabs = [.. structure.Slabs.Where(slab => slabIds.Contains(slab.Element.Id))],
            Floors = [.. structure.Floors.Where(IsInScope)],
            Openings = [.. structure.Openings.Where(opening => slabIds.Contains(opening.SlabId))],
        };

        bool IsPicked(Element element) => ids.Contains(element.Id);

        bool IsInScope(Floor floor) => SlabIds(floor).Any(slabIds.Contains);
    }

    /// <summary>The results of a part of what was assessed.</summary>
    public static BuildingAssessment Within(this BuildingAssessment assessment, ISet<string> slabIds) => assessment with
    {
        Slabs = [.. assessment.Slabs.Where(result => slabIds.Contains(result.Slab.Element.Id))],
        Floors = [.. assessment.Floors.Where(result => SlabIds(result.Floor).Any(slabIds.Contains))],
        Openings = [.. assessment.Openings.Where(result => result.Opening.SlabId is not { } id || slabIds.Contains(id))],
    };

    private static IEnumerable<string> SlabIds(Floor floor) => floor.Slabs.Select(slab => slab.Element.Id);

    private static IEnumerable<Element> Members(Floor floor) => floor.Supports.Select(support => support.Element);
}

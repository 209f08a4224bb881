using NetTopologySuite.Geometries;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment;

/// <summary>Retrofits of different groups are designed apart. Where they would meet, the verdicts say so.</summary>
internal static class MeetingWorks
{
    /// <summary>Concrete weighs on the slab this far around it.</summary>
    private const double HeavyReachMm = 4000;

    private const double LightReachMm = 50;

    private const string Phrase = "that its works can be combined with those for ";

    /// <summary>With that to confirm where the chosen works meet, and nowhere else.</summary>
    public static IReadOnlyList<OpeningResult> Noted(IReadOnlyList<OpeningResult> results)
    {
        // A foundation slab is no floor, and its rods are designed for all the openings at a column together.
        var floors = results.Where(result => result is { FloorId: not null, Chosen.Parts.Count: > 0 })
            .ToLookup(result => result.FloorId);
        return
        [
            .. results.Select(result => result.Remedies.All(remedy => remedy.Parts.Count == 0) ? result : result with
            {
                ToConfirm =
                [
                    .. result.ToConfirm.Where(text => !text.StartsWith(Phrase, StringComparison.Ordinal)),
                    .. new[] { Of(result, floors[result.FloorId]) }.OfType<string>(),
                ],
            }),
        ];
    }

    private static string? Of(OpeningResult result, IEnumerable<OpeningResult> floor)
    {
        if (result.Chosen is not { Parts.Count: > 0 } own)
            return null;
        var met = floor.Where(other => other.Opening.Element.Id != result.Opening.Element.Id
                && !result.JudgedWith.Contains(other.Opening.Element.Id) && other.Chosen is { } works && Meet(own, works))
            .Select(other => other.Opening.Element.Label)
            .OrderBy(label => label, StringComparer.Ordinal)
            .ToList();
        return met.Count == 0
            ? null
            : $"{Phrase}{string.Join(", ", met)}, which they meet and were proved without";
    }

    private static bool Meet(Remedy one, Remedy other) =>
        one.Parts.Any(a => other.Parts.Any(b =>
        {
            var isHeavy = a.Kind == PartKind.Overlay || b.Kind == PartKind.Overlay;
            return (isHeavy || a.Face == b.Face || a.Face == BarFace.Both || b.Face == BarFace.Both)
                && Whole(a).IsWithinDistance(Whole(b), isHeavy ? HeavyReachMm : LightReachMm);
        }));

    private static Geometry Whole(PartSet parts) => Plan.Factory.CreateGeometryCollection([.. parts.Shapes]);
}

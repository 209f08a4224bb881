using SlabOpenings.Core;
using SlabOpenings.Core.Approvals;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Reports;

namespace SlabOpenings.Cli.Files;

/// <summary>
/// An opening that is gone has its topic closed and its decision forgotten. One bad export must not do that to openings
/// that are still wanted.
/// </summary>
internal static class DroppedOpenings
{
    /// <exception cref="BadInputException">Openings with topics or decisions are missing because of a faulty file.</exception>
    public static void Refuse(
        BuildingModel model, BuildingAssessment assessment, History history, IEnumerable<Approval> decisions)
    {
        var decided = decisions.Select(decision => decision.OpeningId).ToHashSet();

        // What had no place in plan only stood for a fault, and may go.
        var dropped = history.Gone
            .Where(record => record.Centre is not null && (record.Topic is not null || decided.Contains(record.Id))).ToList();
        if (dropped.Count == 0)
            return;
        if (NewlyMisaligned(assessment, history) is { } misaligned)
            throw Refusal(misaligned, "it does not line up with the structure", dropped.Count);
        foreach (var file in IdleServices(model, assessment))
        {
            var count = dropped.Count(record => file.Any(id => record.Id.StartsWith($"{id}-", StringComparison.Ordinal)));
            if (count > 0)
                throw Refusal(file.Key, "its services cannot be read, or no longer pass through a slab", count);
        }
    }

    /// <summary>A file that was set aside in the run before as well has nothing left to lose.</summary>
    private static string? NewlyMisaligned(BuildingAssessment assessment, History history)
    {
        var unplaced = (history.Revisions ?? []).Where(revision => revision.Before is { Centre: null })
            .Select(revision => revision.Latest.Id).ToHashSet();
        return assessment.Openings.Select(result => result.Opening).Where(opening => !unplaced.Contains(opening.Element.Id))
            .Select(opening => opening.MisalignedFile).FirstOrDefault(file => file is not null);
    }

    /// <summary>The ids, by file, of services that are unread or in a file without any crossing.</summary>
    private static ILookup<string, string> IdleServices(BuildingModel model, BuildingAssessment assessment) =>
        model.Services.Where(service => assessment.FilesWithoutCrossings.Contains(service.File))
            .Select(service => (service.File, service.Element.Id))
            .Concat(model.Unread.Where(unread => unread.ServiceFile is not null)
                .Select(unread => (File: unread.ServiceFile!, unread.Element.Id)))
            .ToLookup(service => service.File, service => service.Id);

    private static BadInputException Refusal(string file, string fault, int count) => new(
        file,
        null,
        $"{fault}, so this run would drop {Words.Count(count, "opening")} of --previous, with topics and decisions. "
        + "Nothing was written. To see why, run without --previous into another folder. "
        + "Then export the file again, or leave it out if its openings are really gone");
}

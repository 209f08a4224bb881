using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Core.Api;

/// <summary>What a check found. Its sentences are English, and their wording may change between releases.</summary>
public sealed class CheckedBuilding
{
    internal CheckedBuilding(BuildingAssessment assessment, HashSet<string> openingIds)
    {
        Openings = [.. assessment.Openings.Select(result => new CheckedOpening(result, openingIds))];
        SkippedSlabs = [.. assessment.Slabs.Where(slab => slab.Floor is null).Select(slab => new SkippedSlab(slab))];
        Notices = [.. assessment.Notices.Select(notice => notice.Place is "" ? notice.Text : $"{notice.Place}: {notice.Text}")];
    }

    /// <summary>Worst first, and existing ones last. An element that crosses three floors is three openings.</summary>
    public IReadOnlyList<CheckedOpening> Openings { get; }

    /// <summary>The slabs that were not analysed.</summary>
    public IReadOnlyList<SkippedSlab> SkippedSlabs { get; }

    /// <summary>What the user should know of the input, such as a rule of the design basis that matches nothing.</summary>
    public IReadOnlyList<string> Notices { get; }
}

/// <summary>A slab that is no suspended concrete floor, or lies outside the methods.</summary>
public sealed class SkippedSlab
{
    internal SkippedSlab(SlabResult result) => (Id, Reason) = (result.Slab.Element.Id, result.Reason ?? "");

    /// <summary>The id of its element.</summary>
    public string Id { get; }

    /// <summary>Why it was not analysed.</summary>
    public string Reason { get; }
}

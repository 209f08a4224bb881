using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Assessment;

/// <summary>Everything that a run found, in the model's axes and in mm. Reports print it and work nothing out.</summary>
/// <param name="Name">The project's name.</param>
/// <param name="Sources">The model files, then the basis if there is one.</param>
/// <param name="Settings">What holds for the whole building: annex, combination, factors.</param>
/// <param name="Slabs">Every slab.</param>
/// <param name="Floors">The floors that were analysed, from the lowest up.</param>
/// <param name="Openings">Every opening, worst first; existing ones last.</param>
/// <param name="Notices">Elements that could not be read, rules that match nothing, and the like.</param>
internal sealed record BuildingAssessment(
    string Name,
    IReadOnlyList<string> Sources,
    IReadOnlyList<InputLine> Settings,
    IReadOnlyList<SlabResult> Slabs,
    IReadOnlyList<FloorResult> Floors,
    IReadOnlyList<OpeningResult> Openings,
    IReadOnlyList<Notice> Notices)
{
    public IReadOnlyList<GridAxis> Grid { get; init; } = [];

    /// <summary>Files with services of which none passes through a slab. Each has a notice.</summary>
    public IReadOnlyList<string> FilesWithoutCrossings { get; init; } = [];

    /// <summary>Files of requests or services that were not checked, because they do not line up with the structure.</summary>
    public IEnumerable<string> MisalignedFiles =>
        Openings.Select(result => result.Opening.MisalignedFile).OfType<string>().Distinct();
}

/// <summary>An input as a sheet states it; the value includes its unit.</summary>
internal sealed record InputLine(string Name, string Value, Origin Origin);

/// <summary>How far a run has come.</summary>
internal sealed record RunProgress(string Activity, int Done, int Total);

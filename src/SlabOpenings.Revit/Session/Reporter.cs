using SlabOpenings.Core.Assessment;

namespace SlabOpenings.Revit.Session;

/// <summary>Passes progress on at once, on whichever thread reports it.</summary>
internal sealed class Reporter(Action<RunProgress> report) : IProgress<RunProgress>
{
    public void Report(RunProgress value) => report(value);
}

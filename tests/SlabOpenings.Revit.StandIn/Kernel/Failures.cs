namespace Autodesk.Revit.DB;

public enum FailureSeverity
{
    Warning,
    Error,
}

public enum FailureProcessingResult
{
    Continue,
    ProceedWithRollBack,
}

public interface IFailuresPreprocessor
{
    FailureProcessingResult PreprocessFailures(FailuresAccessor failuresAccessor);
}

public class FailureHandlingOptions
{
    internal IFailuresPreprocessor? Preprocessor { get; private set; }

    public FailureHandlingOptions SetFailuresPreprocessor(IFailuresPreprocessor preprocessor)
    {
        Preprocessor = preprocessor;
        return this;
    }

    public FailureHandlingOptions SetClearAfterRollback(bool bFlag) => this;
}

public class FailureMessageAccessor
{
    private readonly FailureSeverity severity;
    private readonly string text;

    internal FailureMessageAccessor(FailureSeverity severity, string text) => (this.severity, this.text) = (severity, text);

    public FailureSeverity GetSeverity() => severity;

    public string GetDescriptionText() => text;
}

public class FailuresAccessor
{
    private readonly List<FailureMessageAccessor> failures;

    internal FailuresAccessor(List<FailureMessageAccessor> failures) => this.failures = failures;

    public IList<FailureMessageAccessor> GetFailureMessages() => [.. failures];

    public void DeleteAllWarnings() => failures.RemoveAll(failure => failure.GetSeverity() == FailureSeverity.Warning);
}

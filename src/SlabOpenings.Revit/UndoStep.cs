using Autodesk.Revit.DB;

namespace SlabOpenings.Revit;

/// <summary>Revit would not take a change, and the model is as it was. The message is for the user.</summary>
internal sealed class ChangeRefusedException(string message) : Exception(message);

/// <summary>Makes a change as one transaction: all of it, or none.</summary>
internal static class UndoStep
{
    /// <summary>Starts the names of the transactions that only record results, and so do not make them stale.</summary>
    public const string Prefix = "Slab openings: ";

    /// <returns>The warnings that Revit raised, for the caller to pass on.</returns>
    /// <exception cref="ChangeRefusedException">The document is read-only, or Revit raised an error.</exception>
    public static IReadOnlyList<string> Run(Document document, string name, Action change) =>
        Edit(document, Prefix + name, change);

    /// <summary>The same for a change that has remarks of its own. They come before Revit's warnings.</summary>
    public static IReadOnlyList<string> Remarking(Document document, string name, Func<IEnumerable<string>> change)
    {
        List<string> remarks = [];
        var warnings = Run(document, name, () => remarks.AddRange(change()));
        return [.. remarks, .. warnings];
    }

    /// <summary>For a change to the building itself. Making it and undoing it both make results stale.</summary>
    public static IReadOnlyList<string> Edit(Document document, string name, Action change)
    {
        if (document.IsReadOnly || document.IsLinked)
            throw new ChangeRefusedException("The model is read-only, so nothing was written to it.");

        var failures = new FailureList();
        using var transaction = new Transaction(document, name);
        transaction.Start();
        transaction.SetFailureHandlingOptions(
            transaction.GetFailureHandlingOptions().SetFailuresPreprocessor(failures).SetClearAfterRollback(true));
        change();
        return transaction.Commit() == TransactionStatus.Committed
            ? failures.Texts
            : throw new ChangeRefusedException(
                $"Revit refused the change, so the model is as it was. {string.Join(" ", failures.Texts)}".Trim());
    }

    /// <summary>Keeps Revit's messages for the user instead of showing a dialog for each, and rolls back on an error.</summary>
    private sealed class FailureList : IFailuresPreprocessor
    {
        private readonly List<string> texts = [];

        public IReadOnlyList<string> Texts => [.. texts.Distinct()];

        public FailureProcessingResult PreprocessFailures(FailuresAccessor failuresAccessor)
        {
            var failures = failuresAccessor.GetFailureMessages();
            texts.AddRange(failures.Select(failure => failure.GetDescriptionText()));
            if (failures.Any(failure => failure.GetSeverity() != FailureSeverity.Warning))
                return FailureProcessingResult.ProceedWithRollBack;
            failuresAccessor.DeleteAllWarnings();
            return FailureProcessingResult.Continue;
        }
    }
}

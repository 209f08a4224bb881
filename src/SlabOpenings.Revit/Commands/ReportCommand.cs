using Autodesk.Revit.Attributes;
using Nice3point.Revit.Toolkit.External;

namespace SlabOpenings.Revit.Commands;

/// <summary>Writes the report and opens it.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ReportCommand : ExternalCommand
{
    /// <inheritdoc/>
    public override void Execute() => Revit.Application.Workbench?.OpenReport();
}

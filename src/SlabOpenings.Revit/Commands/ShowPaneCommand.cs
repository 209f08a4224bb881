using Autodesk.Revit.Attributes;
using Nice3point.Revit.Toolkit.External;

namespace SlabOpenings.Revit.Commands;

/// <summary>Shows the list of openings.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ShowPaneCommand : ExternalCommand
{
    /// <inheritdoc/>
    public override void Execute() => Revit.Application.Workbench?.ShowPane();
}

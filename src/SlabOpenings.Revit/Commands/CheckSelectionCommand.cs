using Autodesk.Revit.Attributes;
using Nice3point.Revit.Toolkit.External;
using SlabOpenings.Revit.Pane;

namespace SlabOpenings.Revit.Commands;

/// <summary>Checks the openings of the floors to which the selection belongs.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class CheckSelectionCommand : ExternalCommand
{
    /// <inheritdoc/>
    public override void Execute() => Revit.Application.Workbench?.Check(CheckScope.Selection);
}

using Autodesk.Revit.Attributes;
using Nice3point.Revit.Toolkit.External;
using SlabOpenings.Revit.Pane;

namespace SlabOpenings.Revit.Commands;

/// <summary>Checks the openings of every floor.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class CheckModelCommand : ExternalCommand
{
    /// <inheritdoc/>
    public override void Execute() => Revit.Application.Workbench?.Check(CheckScope.Model);
}

using Autodesk.Revit.Attributes;
using Nice3point.Revit.Toolkit.External;

namespace SlabOpenings.Revit.Commands;

/// <summary>Removes everything that the add-in put into the project.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ClearCommand : ExternalCommand
{
    /// <inheritdoc/>
    public override void Execute() => Revit.Application.Workbench?.Clear();
}

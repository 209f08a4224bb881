using Autodesk.Revit.Attributes;
using Nice3point.Revit.Toolkit.External;

namespace SlabOpenings.Revit.Commands;

/// <summary>Edits the design basis that the project holds.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class DesignBasisCommand : ExternalCommand
{
    /// <inheritdoc/>
    public override void Execute() => Revit.Application.Workbench?.EditBasis();
}

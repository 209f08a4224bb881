using Nice3point.Revit.Toolkit.External;

namespace SlabOpenings.Revit;

/// <summary>Where Revit starts the add-in. The manifest names this class.</summary>
public sealed class Application : ExternalApplication
{
    /// <inheritdoc/>
    public override void OnStartup() => Application.CreateRibbonPanel("Slab openings");
}

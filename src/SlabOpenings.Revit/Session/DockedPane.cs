using Autodesk.Revit.UI;
using SlabOpenings.Revit.Pane;
using SlabOpenings.Revit.Pane.Views;

namespace SlabOpenings.Revit.Session;

/// <summary>The pane's place in Revit's window.</summary>
internal sealed class DockedPane(PaneViewModel content) : IDockablePaneProvider
{
    /// <summary>Revit remembers by it where the user docked the pane.</summary>
    public static DockablePaneId Id { get; } = new(new Guid("9b6d2f41-7c0e-4e83-a5d9-3f18c7b40e62"));

    public void SetupDockablePane(DockablePaneProviderData data)
    {
        data.FrameworkElement = Desktop.CreatePane(content);
        data.InitialState = new DockablePaneState { DockPosition = DockPosition.Right };
        data.VisibleByDefault = false;
    }
}

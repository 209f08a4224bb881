using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.UI.Events;

namespace Autodesk.Revit.UI;

public class UIControlledApplication
{
    private readonly UIApplication revit;

    internal UIControlledApplication(UIApplication revit) =>
        (this.revit, ControlledApplication) = (revit, new ControlledApplication(revit.Application));

    public event EventHandler<ViewActivatedEventArgs>? ViewActivated;

    public ControlledApplication ControlledApplication { get; }

    internal Dictionary<string, RibbonPanel> Panels { get; } = [];

    public RibbonPanel CreateRibbonPanel(string panelName) =>
        Panels.TryAdd(revit.InContext(panelName), new RibbonPanel())
            ? Panels[panelName]
            : throw new Exceptions.ArgumentException("A panel with that name exists.");

    public void RegisterDockablePane(DockablePaneId id, string title, IDockablePaneProvider provider)
    {
        if (revit.InContext(revit.ActiveUIDocument) is not null || !revit.Panes.TryAdd(id, new DockablePane(revit, provider)))
            throw new Exceptions.InvalidOperationException("A pane is registered once, before any document opens.");
    }

    internal void RaiseViewActivated(ViewActivatedEventArgs activated) => ViewActivated?.Invoke(revit, activated);
}

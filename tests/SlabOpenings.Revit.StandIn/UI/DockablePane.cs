using System.Windows;

namespace Autodesk.Revit.UI;

public enum DockPosition
{
    Right = 59421,
}

public sealed record DockablePaneId(Guid Guid);

public interface IDockablePaneProvider
{
    void SetupDockablePane(DockablePaneProviderData data);
}

public class DockablePaneState
{
    public DockPosition DockPosition { get; set; }
}

public class DockablePaneProviderData
{
    public FrameworkElement? FrameworkElement { get; set; }

    public DockablePaneState? InitialState { get; set; }

    public bool VisibleByDefault { get; set; } = true;
}

public class DockablePane
{
    private readonly UIApplication revit;
    private bool isShown;

    internal DockablePane(UIApplication revit, IDockablePaneProvider provider)
    {
        this.revit = revit;
        var data = new DockablePaneProviderData();
        provider.SetupDockablePane(data);
        Content = data.FrameworkElement ?? throw new Exceptions.InvalidOperationException("The pane has no content.");
        isShown = data.VisibleByDefault;
    }

    internal FrameworkElement Content { get; }

    public bool IsShown() => isShown;

    public void Show() => isShown = revit.InContext(true);
}

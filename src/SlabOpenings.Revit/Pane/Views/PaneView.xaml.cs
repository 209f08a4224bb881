using System.Windows;
using System.Windows.Controls;
using System.Windows.Input;

namespace SlabOpenings.Revit.Pane.Views;

internal sealed partial class PaneView : UserControl
{
    private readonly PaneViewModel pane;

    public PaneView(PaneViewModel pane)
    {
        this.pane = pane;
        InitializeComponent();
        DataContext = pane;

        // A scroll bar's thumb is at least half of this. With a thousand rows it would be too small to grab.
        List.Resources[SystemParameters.VerticalScrollBarButtonHeightKey] = 56.0;
    }

    private void OnSelected(object sender, SelectionChangedEventArgs change)
    {
        if (List.SelectedItem is not { } row)
            return;
        List.ScrollIntoView(row);
        Sheet.ScrollToTop();
    }

    /// <summary>A double click on the scroll bar is not one on an opening.</summary>
    private void OnDoubleClick(object sender, MouseButtonEventArgs click)
    {
        if (click.OriginalSource is DependencyObject source && List.ContainerFromElement(source) is not null)
            pane.ZoomTo.Execute(null);
    }
}

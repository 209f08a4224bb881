using System.ComponentModel;
using System.Windows;
using System.Windows.Controls;
using Microsoft.Win32;
using SlabOpenings.Core.Basis;
using SlabOpenings.Revit.Pane.Basis;

namespace SlabOpenings.Revit.Pane.Views;

internal sealed partial class BasisWindow : Window
{
    private const string FileKinds = "Design basis (*.json)|*.json|All files|*.*";

    private readonly BasisForm form;

    public BasisWindow(BasisForm form)
    {
        this.form = form;
        InitializeComponent();
        Icon = Icons.Render("basis", 32);
        Height = Math.Min(Height, SystemParameters.WorkArea.Height);
        Tabs.ContentTemplateSelector = new PageTemplates(Resources);
        DataContext = form;
    }

    /// <summary>Null unless the form was saved.</summary>
    public DesignBasis? Saved { get; private set; }

    protected override void OnClosing(CancelEventArgs e)
    {
        base.OnClosing(e);
        e.Cancel = Saved is null && form.IsChanged && MessageBox.Show(
            this, "Discard your changes?", Title, MessageBoxButton.YesNo, MessageBoxImage.Question, MessageBoxResult.No)
            != MessageBoxResult.Yes;
    }

    private void OnSave(object sender, RoutedEventArgs click)
    {
        Saved = form.Finish();
        if (Saved is not null)
            Close();
    }

    private void OnImport(object sender, RoutedEventArgs click)
    {
        var dialog = new OpenFileDialog { Filter = FileKinds };
        if (dialog.ShowDialog(this) == true)
            form.Import(dialog.FileName);
    }

    private void OnExport(object sender, RoutedEventArgs click)
    {
        var dialog = new SaveFileDialog { Filter = FileKinds, FileName = "basis.json" };
        if (form.Finish() is not null && dialog.ShowDialog(this) == true)
            form.Export(dialog.FileName);
    }

    /// <summary>Finds a page's template by the name of its class, so that no XAML has to name a type of ours.</summary>
    private sealed class PageTemplates(ResourceDictionary templates) : DataTemplateSelector
    {
        public override DataTemplate? SelectTemplate(object? item, DependencyObject container) =>
            item is null ? null : (DataTemplate)templates[item.GetType().Name];
    }
}

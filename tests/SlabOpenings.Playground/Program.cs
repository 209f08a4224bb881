using System.Windows;
using System.Windows.Controls;
using System.Windows.Interop;
using SlabOpenings.Revit.Pane.Views;

namespace SlabOpenings.Playground;

internal static class Program
{
    [STAThread]
    private static int Main(string[] arguments)
    {
        switch (arguments)
        {
            case []:
                return new Application().Run(Workbench(new SampleHost()));
            case ["--pictures", var folder]:
                return SavePictures(folder);
            default:
                Console.Error.WriteLine("Usage: SlabOpenings.Playground [--pictures FOLDER]");
                return 2;
        }
    }

    private static int SavePictures(string folder)
    {
        using var faults = new BindingFaults();
        new Tour(new Camera(folder)).Run();
        foreach (var fault in faults.Lines)
            Console.Error.WriteLine(fault);
        return faults.Lines.Count == 0 ? 0 : 1;
    }

    /// <summary>The pane, under buttons for what the ribbon and the model would do to it.</summary>
    private static Window Workbench(SampleHost host)
    {
        var window = new Window { Title = "Slab openings playground", Width = 440, Height = 900 };
        var buttons = new WrapPanel();
        AddButton("basis", "Design basis", () => host.EditBasis(new WindowInteropHelper(window).Handle));
        AddButton("model", "Pretend that the model changed", host.ChangeModel);
        DockPanel.SetDock(buttons, Dock.Top);
        window.Content = new DockPanel { Children = { buttons, Desktop.CreatePane(host.Pane) } };
        return window;

        void AddButton(string icon, string text, Action action)
        {
            var picture = new Image { Source = Desktop.Icon(icon, 16), Width = 16, Margin = new Thickness(0, 0, 4, 0) };
            var button = new Button
            {
                Content = new DockPanel { Children = { picture, new TextBlock { Text = text } } },
                Margin = new Thickness(4),
                Padding = new Thickness(4),
            };
            button.Click += (_, _) => action();
            buttons.Children.Add(button);
        }
    }
}

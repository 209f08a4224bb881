using System.Windows;
using System.Windows.Controls;
using System.Windows.Media;
using System.Windows.Media.Imaging;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Revisions;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Tests;
using SlabOpenings.Revit.Pane;
using SlabOpenings.Revit.Pane.Basis;
using SlabOpenings.Revit.Pane.Views;

namespace SlabOpenings.Playground;

/// <summary>Takes pane and form through their states, and throws where the controls do not follow the view models.</summary>
internal sealed class Tour
{
    private readonly Camera camera;
    private readonly SampleHost host = new();
    private readonly PaneView view;
    private readonly Window window;

    public Tour(Camera camera)
    {
        this.camera = camera;
        view = (PaneView)Desktop.CreatePane(host.Pane);

        // White on black, to show up what takes its colour from its surroundings. A canvas lets it outgrow the screen.
        window = new Window { Background = Brushes.Black, Foreground = Brushes.White };
        window.Content = new Canvas { Children = { view } };
    }

    private PaneViewModel Pane => host.Pane;

    public void Run()
    {
        window.Show();
        Start();
        Decisions();
        Moves();
        Live();
        Sheets();
        Choice();
        Crowd();
        Form();
        Ribbon();
        window.Close();
    }

    private static void Expect(bool holds, string what)
    {
        if (!holds)
            throw new InvalidOperationException($"Not so: {what}.");
    }

    private static IEnumerable<T> Within<T>(DependencyObject parent) =>
        Enumerable.Range(0, VisualTreeHelper.GetChildrenCount(parent)).Select(i => VisualTreeHelper.GetChild(parent, i))
            .SelectMany(child => child is T found ? Within<T>(child).Prepend(found) : Within<T>(child));

    private static void Press(Window dialog, string text) =>
        Within<Button>(dialog).First(button => Equals(button.Content, text)).RaiseEvent(new RoutedEventArgs(Button.ClickEvent));

    private BitmapSource Look(double width = 400, double height = 900)
    {
        (view.Width, view.Height) = (width, height);
        return Camera.Look(view);
    }

    private void Select(Verdict? verdict) =>
        view.List.SelectedItem = Pane.Openings.Rows.First(row => row.Look.Verdict == verdict);

    private void Start()
    {
        var opened = host.State;
        host.State = new PaneState();
        var closed = Look(340, 620);
        host.State = opened;
        var unexamined = Look(340, 620);
        host.State = opened with { Progress = new RunProgress("Checking Level 2", 1, 2) };
        camera.Save("start", closed, unexamined, Look(340, 620));

        host.State = opened;
        Pane.CheckModel.Execute(null);
        while (Pane.IsBusy)
        {
            Thread.Sleep(50);
            Camera.Settle();
        }
    }

    private void Decisions()
    {
        Select(Verdict.Relocate);
        Pane.Comment = "Move it clear of the column.";
        Pane.Reject.Execute(null);
        var rejected = Look(340, 760);
        Select(Verdict.Adequate);
        Pane.Comment = "With the bars as listed.";
        Pane.Approve.Execute(null);
        Select(Verdict.Strengthen);
        var top = Look(420, 940);
        view.Sheet.ScrollToVerticalOffset(Within<TextBlock>(view.Sheet).First(text => text.DataContext is RemedyCard)
            .TranslatePoint(default, view.Sheet).Y - 10);
        camera.Save("pane", top, Look(420, 940));

        var current = host.State;
        Select(Verdict.Adequate);
        host.ChangeModel();
        var stale = Look(340, 760);
        host.State = current with
        {
            Assessment = current.Assessment! with { Notices = [new Notice("Services.rvt", "The link is not loaded.")] },
            Progress = new RunProgress("Checking Level 1", 1, 2),
            Messages = ["2 markers are borrowed by others and were not updated."],
        };
        view.Notices.IsChecked = true;
        var running = Look(340, 760);
        Expect(view.List.SelectedItem is OpeningRow { Look.Verdict: Verdict.Adequate }, "the selection survives a check");
        view.Notices.IsChecked = false;
        host.State = current;
        Pane.Openings.Search = "nothing of the kind";
        camera.Save("states", rejected, stale, running, Look(340, 760));
        Pane.Openings.ShowAll.Execute(null);
    }

    private void Moves()
    {
        var current = host.State;
        var records = OpeningRecord.In(current.Assessment!);
        List<OpeningRecord> earlier =
        [
            records[0] with { Centre = records[0].Centre + new Vec(300, 0), Verdict = Verdict.Adequate },
            records[1] with { Id = "gone", Name = "Old flue", Centre = default(Vec), Size = "Ø250" },
            .. records.Skip(2),
        ];
        host.State = current with
        {
            Assessment = current.Assessment! with { Openings = [.. current.Assessment.Openings] },
            Revisions = Recognition.Compare(earlier, records),
            Work = new RunProgress("Mapping Level 1", 1, 3),
        };
        view.Changes.IsChecked = view.Mapping.IsChecked = true;
        Pane.Map.Execute(null);
        var changes = Look(340, 1000);
        view.Changes.IsChecked = view.Mapping.IsChecked = false;
        host.State = current;

        view.List.SelectedItem = Pane.Openings.Rows.First(row => row.Entry.Result.Move is not null);
        Click("Try here");
        var tried = Look(400, 1000);
        Click("Apply move");
        Expect(Pane.Details!.WayOut!.Proposal is not null, "a move that cannot be made is proposed");
        var proposed = Look(340, 1000);
        Select(Verdict.Adequate);
        camera.Save("moves", changes, tried, proposed, Look(340, 1000));
        host.State = current;

        void Click(string text)
        {
            Look();
            var button = Within<Button>(view.Sheet).First(button => button.IsVisible && Equals(button.Content, text));
            Expect(button.IsEnabled, $"{text} can be pressed");
            button.Command.Execute(button.CommandParameter);
        }
    }

    private void Live()
    {
        var current = host.State;
        host.State = current with { KeptFloors = 1 };
        view.Live.Command.Execute(null);
        Select(Verdict.Strengthen);
        var waiting = Look(340, 760);
        Expect(view.Live.IsChecked == true, "the box follows the live check");
        host.Drag(Pane.Details!.Row.Id, new Vec(2000, 1500));
        var answered = Look(340, 760);
        Expect(Pane.Details.Caveat == "quick" && !Pane.Approve.CanExecute(null), "a quick result says so, and is not approved");
        host.State = host.State with { Live = LiveState.Working };
        var working = Look(340, 760);
        host.State = host.State with { Live = LiveState.Waiting };
        camera.Save("live", waiting, answered, working, Look(340, 760));
        host.State = current;
    }

    private void Sheets()
    {
        List<BitmapSource> sheets = [];
        foreach (var count in Pane.Openings.Counts)
        {
            count.IsOn = true;
            sheets.Add(Look(400, 1300));
            Expect(view.List.SelectedItem is OpeningRow row && row.Look == count.Look, "the selection follows the filter");
            count.IsOn = false;
        }

        foreach (var (some, index) in sheets.Chunk(3).Select((some, index) => (some, index)))
            camera.Save($"verdicts-{index + 1}", some);
    }

    private void Choice()
    {
        var current = host.State;
        var cut = Retrofits.For(current.Assessment!.Openings.First(result => result.Verdict == Verdict.Adequate));
        host.State = current with { Assessment = current.Assessment with { Openings = [cut] } };
        var top = Look(400, 1300);
        view.Sheet.ScrollToVerticalOffset(Within<TextBlock>(view.Sheet).First(text => text.DataContext is RetrofitLine)
            .TranslatePoint(default, view.Sheet).Y - 30);
        var compared = Look(400, 1300);

        var button = Within<Button>(view.Sheet).Single(button => button is { IsVisible: true, DataContext: RetrofitLine });
        Expect(button.IsEnabled, "the other retrofit that suffices can be chosen");
        button.Command.Execute(button.CommandParameter);
        camera.Save("retrofits", top, compared, Look(340, 1300));
        Expect(Pane.Details!.Remedies.Single().Remedy.Kind == RemedyKinds.Overlay, "the chosen retrofit is shown");
        Expect(view.Sheet.VerticalOffset > 0, "choosing keeps the place on the sheet");
        host.State = current;
    }

    private void Crowd()
    {
        var assessment = host.State.Assessment!;
        var openings = Enumerable.Range(0, 1000).Select(i =>
        {
            var result = assessment.Openings[i * assessment.Openings.Count / 1000];
            var opening = result.Opening with { Element = result.Opening.Element with { Id = $"copy {i}" } };
            return result with { Opening = opening, ToConfirm = ["the imposed load", "the bars as designed"] };
        });
        host.State = host.State with { Assessment = assessment with { Openings = [.. openings] } };
        Pane.Openings.Selected = Pane.Openings.Rows[600];
        camera.Save("thousand", Look(340, 480), Look(340), Look(480));
        Expect(Within<ListBoxItem>(view.List).Count() < 60, "only the rows in sight are built");
        Expect(Within<ListBoxItem>(view.List).Any(item => item.IsSelected), "the selected row is brought into sight");
    }

    private void Form()
    {
        var form = new BasisForm(host.Basis, host.Model);
        var dialog = new BasisWindow(form);
        var content = (FrameworkElement)dialog.Content;
        dialog.Content = null;
        dialog.Content = new Canvas { Children = { content } };
        (content.Width, content.Height) = (984, 660);
        dialog.Show();
        foreach (var (page, index) in form.Pages.Select((page, index) => (page, index)))
        {
            dialog.Tabs.SelectedItem = page;
            camera.Save($"basis-{index + 1}", Camera.Look(content));
        }

        var slabs = form.Pages.OfType<RulesPage>().First();
        form.Page = slabs;
        foreach (var rule in slabs.Rules.Reverse())
        {
            slabs.Selected = rule;
            Camera.Settle();
        }

        Expect(!form.IsChanged, "looking at the form changes nothing");

        Choose("storey", "Level 1");
        Choose("category", "E");
        Choose("supports", "");
        slabs.Selected = slabs.Rules[^1];
        Camera.Settle();
        Expect(
            form.Finish()!.Slabs[0] is { Match.Storey: "Level 1", Category: UseCategory.E, Supports: null },
            "what is chosen from a list is kept when another rule is opened");

        content.Height = 1000;
        Camera.Settle();
        var cover = Within<TextBox>(content).First(box => box.DataContext is Field { Key.Name: "coverMm" });
        cover.Text = "2,5";
        Expect(form.Finish() is null, "a wrong value is not saved");
        camera.Save("basis-fault", Camera.Look(content));

        Press(dialog, "_Save");
        Expect(dialog.IsVisible, "the form stays open while a value is wrong");
        cover.Text = "";
        Press(dialog, "_Save");
        Expect(dialog.Saved is not null, "the mended form is saved");

        Desktop.Post(() => Press(
            PresentationSource.CurrentSources.OfType<PresentationSource>().Select(source => source.RootVisual)
                .OfType<BasisWindow>().Single(),
            "_Save"));
        Expect(Desktop.EditBasis(DesignBasis.Empty, host.Model, IntPtr.Zero) is not null, "Save closes the form with its basis");

        void Choose(string key, string option)
        {
            var list = Within<ComboBox>(content).First(box => box.DataContext is Field field && field.Key.Name == key);
            list.IsDropDownOpen = true;
            Camera.Settle();
            Expect(list.ItemContainerGenerator.ContainerFromItem(option) is not null, $"the list of {key} offers it");
            list.SelectedItem = option;
            list.IsDropDownOpen = false;
        }
    }

    private void Ribbon()
    {
        var rows = new StackPanel();
        foreach (var shade in new[] { Color.FromRgb(0xf5, 0xf5, 0xf5), Color.FromRgb(0x3b, 0x44, 0x53) })
        {
            var row = new StackPanel { Orientation = Orientation.Horizontal, Background = new SolidColorBrush(shade) };
            foreach (var (name, pixels) in Icons.Names.SelectMany(name => new[] { (name, 96), (name, 32), (name, 16) }))
                row.Children.Add(new Image { Source = Desktop.Icon(name, pixels), Width = pixels / 1.5, Margin = new(4) });
            rows.Children.Add(row);
        }

        window.Content = new Canvas { Children = { rows } };
        camera.Save("icons", Camera.Look(rows));
    }
}

using System.Reflection;
using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.Attributes;
using Autodesk.Revit.DB;
using Autodesk.Revit.UI.Events;

namespace Autodesk.Revit.UI;

/// <summary>Revit's window. Once it exists, the API answers only inside a <see cref="Callback"/>.</summary>
public class UIApplication
{
    [ThreadStatic]
    private static UIApplication? calling;

    private readonly List<UIDocument> open = [];

    internal UIApplication(Application application)
    {
        Application = application;
        Controlled = new UIControlledApplication(this);
        application.IsInCallback = false;
    }

    public Application Application { get; }

    public UIDocument? ActiveUIDocument => InContext(open.LastOrDefault());

    public IntPtr MainWindowHandle => InContext(42);

    /// <summary>For the API's static members, which are handed no application.</summary>
    internal static UIApplication Calling =>
        calling ?? throw new Exceptions.InvalidOperationException("The API was called outside Revit's API context.");

    internal UIControlledApplication Controlled { get; }

    internal Dictionary<DockablePaneId, DockablePane> Panes { get; } = [];

    internal List<ExternalEvent> Events { get; } = [];

    internal List<TaskDialog> Dialogs { get; } = [];

    /// <summary>What the user answers to a question.</summary>
    internal TaskDialogResult Answer { get; set; } = TaskDialogResult.No;

    internal IEnumerable<PushButtonData> Buttons =>
        Controlled.Panels.Values.SelectMany(panel => panel.Items).OfType<PushButtonData>();

    public DockablePane GetDockablePane(DockablePaneId id) =>
        InContext(Panes).GetValueOrDefault(id) ?? throw new Exceptions.ArgumentException("The pane has not been built.");

    internal T InContext<T>(T value)
    {
        Application.RequireApiContext();
        return value;
    }

    internal void Callback(Action call)
    {
        var (outer, wasInCallback) = (calling, Application.IsInCallback);
        (calling, Application.IsInCallback) = (this, true);
        try
        {
            call();
        }
        finally
        {
            (calling, Application.IsInCallback) = (outer, wasInCallback);
        }
    }

    /// <summary>No command or edit mode is active, so the events that were raised run.</summary>
    internal void Idle() => Events.FindAll(raised => raised.IsPending).ForEach(raised => raised.Run());

    /// <summary>Opens the view's document if need be, and brings it to the front.</summary>
    internal void Activate(View view) => Callback(() =>
    {
        var window = open.Find(other => other.Document == view.Document) ?? new UIDocument(this, view);
        open.Remove(window);
        open.Add(window);
        window.ActiveView = view;
    });

    internal void Close(Document document) => Callback(() =>
    {
        open.RemoveAll(window => window.Document == document);
        if (open is [.., var next])
            RaiseViewActivated(next.Document);
        document.IsValidObject = false;
        Controlled.ControlledApplication.RaiseDocumentClosed();
    });

    internal bool IsAvailable(PushButtonData button)
    {
        var isAvailable = false;
        Callback(() => isAvailable = button.AvailabilityClassName is { } name
            ? Create<IExternalCommandAvailability>(button, name).IsCommandAvailable(this, new CategorySet())
            : open.Count > 0);
        return isAvailable;
    }

    internal void Click(PushButtonData button) => Callback(() =>
    {
        var command = Create<IExternalCommand>(button, button.ClassName);
        if (!IsAvailable(button) || command.GetType().GetCustomAttribute<TransactionAttribute>() is null)
            throw new Exceptions.InvalidOperationException("The command is unavailable, or has no transaction attribute.");
        var message = "";
        command.Execute(new ExternalCommandData(), ref message, new ElementSet());
    });

    internal void RaiseViewActivated(Document document) => Controlled.RaiseViewActivated(new ViewActivatedEventArgs(document));

    /// <summary>Revit makes a new instance, by name, each time.</summary>
    private static T Create<T>(PushButtonData button, string className) =>
        Assembly.LoadFrom(button.AssemblyName).GetType(className) is { IsPublic: true } type
            ? (T)Activator.CreateInstance(type)!
            : throw new Exceptions.ArgumentException($"The assembly has no public class {className}.");
}

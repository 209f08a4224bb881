using Autodesk.Revit.UI;
using SlabOpenings.Revit.Pane.Views;

namespace SlabOpenings.Revit.Session;

/// <summary>
/// The way into Revit's API context, from the UI thread. Revit runs the handler once however often it is raised, so the
/// requests wait here.
/// </summary>
internal sealed class RequestQueue : IExternalEventHandler, IDisposable
{
    private readonly Queue<(string Failure, Action<UIApplication> Run)> requests = [];
    private readonly Faults faults;
    private readonly ExternalEvent wake;
    private bool isDisposed;

    public RequestQueue(Faults faults)
    {
        this.faults = faults;
        wake = ExternalEvent.Create(this);
    }

    /// <param name="failure">The headline of the dialog if the request throws.</param>
    /// <param name="request">Runs when no command or edit mode is active.</param>
    public void Add(string failure, Action<UIApplication> request)
    {
        if (isDisposed)
            return;
        requests.Enqueue((failure, request));
        wake.Raise();
    }

    /// <summary>
    /// Does work that touches no Revit object on another thread, and then queues a request with the finished task.
    /// </summary>
    public void AddAfter<T>(string failure, Func<T> work, Action<UIApplication, Task<T>> request) =>
        Task.Run(work).ContinueWith(
            done => Desktop.Post(() => Add(failure, revit => request(revit, done))), TaskScheduler.Default);

    /// <summary>
    /// Runs something at once, where a dialog may not be shown. If it throws, the user is told when Revit is free.
    /// </summary>
    public void Guard(string failure, Action action)
    {
        try
        {
            action();
        }
        catch (Exception fault)
        {
            Add(failure, _ => faults.Tell(failure, fault));
        }
    }

    public void Execute(UIApplication app)
    {
        while (requests.Count > 0)
        {
            var (failure, run) = requests.Dequeue();
            try
            {
                run(app);
            }
            catch (Exception fault)
            {
                faults.Tell(failure, fault);
            }
        }
    }

    public string GetName() => "Slab openings";

    public void Dispose()
    {
        isDisposed = true;
        requests.Clear();
        wake.Dispose();
    }
}

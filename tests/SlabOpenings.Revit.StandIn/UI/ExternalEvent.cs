namespace Autodesk.Revit.UI;

public enum ExternalEventRequest
{
    Accepted,
    Pending,
}

public interface IExternalEventHandler
{
    void Execute(UIApplication app);

    string GetName();
}

/// <summary>Raising only queues, and a second raise before the handler has returned adds no run.</summary>
public sealed class ExternalEvent : IDisposable
{
    private readonly UIApplication revit = UIApplication.Calling;
    private readonly IExternalEventHandler handler;
    private int pending;

    private ExternalEvent(IExternalEventHandler handler) => this.handler = handler;

    public bool IsPending => Volatile.Read(ref pending) == 1;

    public static ExternalEvent Create(IExternalEventHandler handler)
    {
        var created = new ExternalEvent(handler);
        created.revit.Events.Add(created);
        return created;
    }

    public ExternalEventRequest Raise() =>
        Interlocked.Exchange(ref pending, 1) == 0 ? ExternalEventRequest.Accepted : ExternalEventRequest.Pending;

    public void Dispose() => revit.Events.Remove(this);

    internal void Run()
    {
        revit.Callback(() => handler.Execute(revit));
        Volatile.Write(ref pending, 0);
    }
}

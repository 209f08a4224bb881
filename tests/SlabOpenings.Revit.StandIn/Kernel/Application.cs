using Autodesk.Revit.DB.Events;

namespace Autodesk.Revit.ApplicationServices;

/// <summary>One running Revit. Its main thread is the one that made it.</summary>
public partial class Application
{
    private readonly Thread mainThread = Thread.CurrentThread;

    internal Application()
    {
    }

    public event EventHandler<DocumentChangedEventArgs>? DocumentChanged;

    public string VersionNumber => "2026";

    public string Username { get; internal set; } = "engineer";

    public double ShortCurveTolerance => DB.Line.Shortest;

    /// <summary>Whether Revit is calling the add-in. Tests of the pane turn it off between callbacks.</summary>
    internal bool IsInCallback { get; set; } = true;

    /// <summary>Real Revit may seem to work off its thread or outside a callback, and crash later. This always throws.</summary>
    internal void RequireApiContext()
    {
        if (Thread.CurrentThread != mainThread || !IsInCallback)
            throw new Exceptions.InvalidOperationException("The API was called outside Revit's API context.");
    }

    internal void RaiseDocumentChanged(DocumentChangedEventArgs change) => DocumentChanged?.Invoke(this, change);
}

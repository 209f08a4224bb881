using Autodesk.Revit.DB.Events;

namespace Autodesk.Revit.ApplicationServices;

public class ControlledApplication
{
    private readonly Application application;

    internal ControlledApplication(Application application) => this.application = application;

    public event EventHandler<DocumentChangedEventArgs>? DocumentChanged
    {
        add => application.DocumentChanged += value;
        remove => application.DocumentChanged -= value;
    }

    public event EventHandler<DocumentClosedEventArgs>? DocumentClosed;

    internal void RaiseDocumentClosed() => DocumentClosed?.Invoke(application, new DocumentClosedEventArgs());
}

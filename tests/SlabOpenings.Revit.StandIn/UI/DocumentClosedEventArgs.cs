namespace Autodesk.Revit.DB.Events;

/// <summary>The document is gone by now, so it is not handed over.</summary>
public class DocumentClosedEventArgs : EventArgs;

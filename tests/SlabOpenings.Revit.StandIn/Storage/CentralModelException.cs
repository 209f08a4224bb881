namespace Autodesk.Revit.Exceptions;

public class CentralModelException(string message) : ApplicationException(message);

namespace Autodesk.Revit.DB;

public class ElementSet;

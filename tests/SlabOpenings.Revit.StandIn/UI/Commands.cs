using Autodesk.Revit.DB;

namespace Autodesk.Revit.UI;

public enum Result
{
    Failed = -1,
    Succeeded,
}

public class ExternalCommandData;

public interface IExternalCommand
{
    Result Execute(ExternalCommandData commandData, ref string message, ElementSet elements);
}

public interface IExternalCommandAvailability
{
    bool IsCommandAvailable(UIApplication applicationData, CategorySet selectedCategories);
}

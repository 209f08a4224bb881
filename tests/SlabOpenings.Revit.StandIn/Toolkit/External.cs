using Autodesk.Revit.DB;
using Autodesk.Revit.UI;

namespace Nice3point.Revit.Toolkit.External;

// Only what is current in both generations of the Toolkit. Neither catches exceptions.
public abstract class ExternalApplication
{
    public UIControlledApplication Application { get; private set; } = null!;

    public Result Result { get; set; } = Result.Succeeded;

    public Result OnStartup(UIControlledApplication application)
    {
        Application = application;
        OnStartup();
        return Result;
    }

    public Result OnShutdown(UIControlledApplication application)
    {
        OnShutdown();
        return Result.Succeeded;
    }

    public abstract void OnStartup();

    public virtual void OnShutdown()
    {
    }
}

public abstract class ExternalCommand : IExternalCommand
{
    public Result Execute(ExternalCommandData commandData, ref string message, ElementSet elements)
    {
        Execute();
        return Result.Succeeded;
    }

    public abstract void Execute();
}

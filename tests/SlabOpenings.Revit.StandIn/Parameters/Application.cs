using Autodesk.Revit.DB;

namespace Autodesk.Revit.ApplicationServices;

public partial class Application
{
    public string SharedParametersFilename { get; set; } = "";

    public DefinitionFile? OpenSharedParameterFile()
    {
        RequireApiContext();
        return File.Exists(SharedParametersFilename) ? new DefinitionFile(SharedParametersFilename) : null;
    }
}

using Autodesk.Revit.DB;
using Autodesk.Revit.UI;

namespace SlabOpenings.Revit.Commands;

/// <summary>Greys the buttons out on the start page and in the family editor.</summary>
public sealed class ProjectIsOpen : IExternalCommandAvailability
{
    /// <inheritdoc/>
    public bool IsCommandAvailable(UIApplication applicationData, CategorySet selectedCategories) =>
        applicationData.ActiveUIDocument?.Document is { IsFamilyDocument: false };
}

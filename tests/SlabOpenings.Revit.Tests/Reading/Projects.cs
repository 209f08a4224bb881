using Autodesk.Revit.DB;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Revit.Reading;
using Element = Autodesk.Revit.DB.Element;

namespace SlabOpenings.Revit.Tests.Reading;

internal static class Projects
{
    public static ReadModel Read(this TestProject project) => ModelReader.Read(project.Document, CancellationToken.None);

    public static BuildingModel Model(this TestProject project) => project.Read().Model;

    public static Structure Idealised(this TestProject project) =>
        Idealiser.Idealise(project.Model(), new DesignBasis(), CancellationToken.None);

    public static BuildingAssessment Assessed(this BuildingModel model, DesignBasis? basis = null) =>
        Assessor.Assess(model, basis ?? new DesignBasis(), null, CancellationToken.None);

    /// <summary>Moves everything that has a phase to the earlier one.</summary>
    public static TestProject Aged(this TestProject project)
    {
        foreach (var element in project.Document.Elements.Where(element => element.CreatedPhaseId == project.NewPhase.Id))
            project.Edit(() => element.CreatedPhaseId = project.ExistingPhase.Id);
        return project;
    }

    public static void SetLayers(this Element host, int structural, params (Material Of, double Mm)[] layers) =>
        ((HostObjAttributes)host.Type!).Structure = new CompoundStructure(
            [.. layers.Select(layer =>
                new CompoundStructureLayer(layer.Mm / 304.8, MaterialFunctionAssignment.Structure, layer.Of.Id))])
        {
            StructuralMaterialIndex = structural,
        };

    public static Material AddMaterial(this TestProject project, string name, StructuralAsset? asset = null) =>
        project.Add(new Material
        {
            Name = name,
            StructuralAssetId = asset is null ? ElementId.InvalidElementId : project.Add(new PropertySetElement(asset)).Id,
        });
}

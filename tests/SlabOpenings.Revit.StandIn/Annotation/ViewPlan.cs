using System.Collections.Immutable;

namespace Autodesk.Revit.DB;

public enum ViewFamily
{
    FloorPlan = 109,
    StructuralPlan = 120,
}

public enum ViewDiscipline
{
    Architectural = 1,
    Coordination = 4095,
}

public enum ViewPlacementOnSheetStatus
{
    NotApplicable,
    NotPlaced,
    PartiallyPlaced,
    CompletelyPlaced,
}

public enum PlanViewPlane
{
    CutPlane,
    TopClipPlane,
    BottomClipPlane,
    ViewDepthPlane,
}

public class ViewFamilyType : ElementType
{
    internal ViewFamilyType()
    {
    }

    public ViewFamily ViewFamily { get; internal init; }

    public ElementId DefaultTemplateId { get; internal set; } = ElementId.InvalidElementId;
}

public partial class View
{
    public int Scale
    {
        get => Get(nameof(Scale), 100);
        set => Set(nameof(Scale), value);
    }

    public ViewDiscipline Discipline
    {
        get => Get(nameof(Discipline), ViewDiscipline.Architectural);
        set => Set(nameof(Discipline), value);
    }

    public ElementId ViewTemplateId
    {
        get => Get(nameof(ViewTemplateId), ElementId.InvalidElementId);
        set => Set(nameof(ViewTemplateId), value);
    }

    internal bool IsOnSheet { get; set; }

    public ViewPlacementOnSheetStatus GetPlacementOnSheetStatus() =>
        Read(IsOnSheet ? ViewPlacementOnSheetStatus.CompletelyPlaced : ViewPlacementOnSheetStatus.NotPlaced);
}

public partial class ViewPlan : View
{
    internal ViewPlan()
    {
    }

    public override string Name
    {
        get => base.Name;
        set => base.Name = IsValidObject ? Names.Checked<ViewPlan>(Document, value) : value;
    }

    /// <summary>A new view has the template of its type, and owns elements of Revit's own.</summary>
    public static ViewPlan Create(Document document, ElementId viewFamilyTypeId, ElementId levelId)
    {
        if (document.GetElement(viewFamilyTypeId) is not ViewFamilyType type || document.GetElement(levelId) is not Level level)
            throw new Exceptions.ArgumentException("The ids are not those of a plan type and a level.");
        var plan = document.Add(new ViewPlan { Type = type, GenLevel = level, ViewTemplateId = type.DefaultTemplateId });
        document.Add(new Element { OwnerView = plan, Name = "Sun path", Kind = BuiltInCategory.OST_SunStudy });
        return plan;
    }

    public PlanViewRange GetViewRange() => new(Get(
        nameof(PlanViewRange),
        Enum.GetValues<PlanViewPlane>().ToImmutableSortedDictionary(
            plane => plane,
            plane => (GenLevel!.Id, plane switch { PlanViewPlane.CutPlane => 4, PlanViewPlane.TopClipPlane => 7.5, _ => 0 }))));

    public void SetViewRange(PlanViewRange planViewRange)
    {
        PlanViewPlane[] upwards =
        [
            PlanViewPlane.ViewDepthPlane, PlanViewPlane.BottomClipPlane, PlanViewPlane.CutPlane, PlanViewPlane.TopClipPlane,
        ];
        var heights = upwards
            .Select(plane =>
                ((Level)Document.GetElement(planViewRange.GetLevelId(plane))!).ProjectElevation + planViewRange.GetOffset(plane))
            .ToList();
        if (!heights.SequenceEqual(heights.Order()))
            throw new Exceptions.ArgumentException("The planes of the view range are out of order.");
        Set(nameof(PlanViewRange), planViewRange.Planes);
    }
}

/// <summary>A copy, which counts only once it is set on the view again.</summary>
public class PlanViewRange
{
    internal PlanViewRange(ImmutableSortedDictionary<PlanViewPlane, (ElementId, double)> planes) => Planes = planes;

    internal ImmutableSortedDictionary<PlanViewPlane, (ElementId Level, double Offset)> Planes { get; private set; }

    public ElementId GetLevelId(PlanViewPlane planViewPlane) => Planes[planViewPlane].Level;

    public double GetOffset(PlanViewPlane planViewPlane) => Planes[planViewPlane].Offset;

    public void SetLevelId(PlanViewPlane planViewPlane, ElementId id) =>
        Planes = Planes.SetItem(planViewPlane, (id, GetOffset(planViewPlane)));

    public void SetOffset(PlanViewPlane planViewPlane, double offset) =>
        Planes = Planes.SetItem(planViewPlane, (GetLevelId(planViewPlane), offset));
}

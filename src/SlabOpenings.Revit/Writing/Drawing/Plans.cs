using Autodesk.Revit.DB;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Writing.Drawing;

/// <summary>Our own plan views, one for each level that has checked openings. Nothing is drawn in the user's.</summary>
internal static class Plans
{
    public const int Scale = 50;

    private const double HeadroomMm = 300;

    /// <summary>The plan in which an opening is labelled.</summary>
    public static ElementId? Find(Document document, string openingId) =>
        Ours.In(document).FirstOrDefault(item =>
            item.Tag.Role == Role.Label && item.Tag.OpeningId == openingId)?.Element.OwnerViewId;

    public static Level Nearest(IEnumerable<Level> levels, double levelMm) =>
        levels.OrderBy(level => Math.Abs(Feet.ToMm(level.ProjectElevation) - levelMm)).First();

    public static double LevelMm(this ViewPlan plan) => Feet.ToMm(plan.GenLevel!.ProjectElevation);

    /// <summary>A point in the plan's own plane.</summary>
    public static XYZ At(this ViewPlan plan, Vec point) => Feet.Point(point, plan.LevelMm());

    /// <summary>Within a step. A floor plan, because a structural plan may be set to look up.</summary>
    public static ViewPlan Create(Level level, Interval levelsMm, Stock stock)
    {
        var type = stock.All<ViewFamilyType>().FirstOrDefault(type => type.ViewFamily == ViewFamily.FloorPlan)
            ?? throw new ChangeRefusedException("The project has no type of floor plan, so nothing was written.");
        var plan = ViewPlan.Create(stock.Document, type.Id, level.Id);
        plan.ViewTemplateId = ElementId.InvalidElementId;
        plan.Name = stock.FreeName<View>(Styles.Prefix + level.Name);
        plan.Scale = Scale;
        plan.Discipline = ViewDiscipline.Coordination;
        SetRange(plan, level, levelsMm);
        return plan;
    }

    /// <summary>
    /// Widens the range where a marker has come to lie outside it. A range that the user tied to other levels stays.
    /// </summary>
    public static void PlanRange(ViewPlan plan, Level level, Interval levelsMm, Edits edits)
    {
        var range = plan.GetViewRange();
        PlanViewPlane[] planes = [PlanViewPlane.BottomClipPlane, PlanViewPlane.CutPlane];
        if (plan.ViewTemplateId != ElementId.InvalidElementId || planes.Any(plane => range.GetLevelId(plane) != level.Id))
            return;
        var shown = Interval.Of(planes.Select(plane => Feet.ToMm(level.ProjectElevation + range.GetOffset(plane)))).Grown(1);
        if (!shown.Contains(levelsMm.From) || !shown.Contains(levelsMm.To))
        {
            var both = new Interval(Math.Min(shown.From, levelsMm.From), Math.Max(shown.To - HeadroomMm, levelsMm.To));
            edits.Change([plan], () => SetRange(plan, level, both));
        }
    }

    private static void SetRange(ViewPlan plan, Level level, Interval levelsMm)
    {
        var range = plan.GetViewRange();
        foreach (var (plane, levelMm) in new[]
        {
            (PlanViewPlane.TopClipPlane, levelsMm.To + HeadroomMm),
            (PlanViewPlane.CutPlane, levelsMm.To + HeadroomMm),
            (PlanViewPlane.BottomClipPlane, levelsMm.From),
            (PlanViewPlane.ViewDepthPlane, levelsMm.From),
        })
        {
            range.SetLevelId(plane, level.Id);
            range.SetOffset(plane, Feet.FromMm(levelMm) - level.ProjectElevation);
        }

        plan.SetViewRange(range);
    }
}

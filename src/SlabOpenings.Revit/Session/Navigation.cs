using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using SlabOpenings.Core.Placement;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing;
using SlabOpenings.Revit.Writing.Drawing;
using Opening = SlabOpenings.Core.Idealisation.Opening;

namespace SlabOpenings.Revit.Session;

/// <summary>Takes the user to the openings, in the plans that colour them.</summary>
internal static class Navigation
{
    /// <summary>Enough to show the trimming bars and their labels.</summary>
    private const double MarginMm = 2500;

    /// <summary>Opens the plan of the worst opening that has one.</summary>
    public static void OpenWorstPlan(UIDocument window, Results results)
    {
        var plans = results.Latest.Openings.Where(result => result.Verdict is not null)
            .Select(result => PlanOf(window, result.Opening));
        if (plans.FirstOrDefault(plan => plan is not null) is { } worst)
            window.ActiveView = worst;
    }

    /// <returns>False if the opening has no marker or no plan.</returns>
    public static bool ZoomTo(UIDocument window, Opening opening)
    {
        if (Markers.Find(window.Document, opening.Element.Id) is not { } marker || PlanOf(window, opening) is not { } plan)
            return false;

        window.ActiveView = plan;
        window.Selection.SetElementIds([marker]);
        var box = opening.Plan.EnvelopeInternal;
        var levelMm = Feet.ToMm(plan.GenLevel?.ProjectElevation ?? 0);
        window.GetOpenUIViews().FirstOrDefault(view => view.ViewId == plan.Id)?.ZoomAndCenterRectangle(
            Feet.Point(new Vec(box.MinX - MarginMm, box.MinY - MarginMm), levelMm),
            Feet.Point(new Vec(box.MaxX + MarginMm, box.MaxY + MarginMm), levelMm));
        return true;
    }

    /// <summary>Has the user pick a new centre in a plan: the active one, or else ours. Null if they press Esc.</summary>
    /// <returns>From the present centre, in whole mm.</returns>
    /// <exception cref="ChangeRefusedException">There is no plan in which to pick.</exception>
    public static Vec? PickShift(UIDocument window, Opening opening)
    {
        if (window.ActiveView is not ViewPlan && !ZoomTo(window, opening))
            throw new ChangeRefusedException("Open a plan in which to pick the place.");
        try
        {
            var picked = window.Selection.PickPoint($"Pick a new centre for {opening.Element.Label}");
            var shift = Feet.ToPlan(picked) - Riser.PlanOf(opening).Centre();
            return new Vec(Math.Round(shift.X), Math.Round(shift.Y));
        }
        catch (Autodesk.Revit.Exceptions.OperationCanceledException)
        {
            return null;
        }
        catch (Autodesk.Revit.Exceptions.InvalidOperationException refusal)
        {
            throw new ChangeRefusedException($"No point can be picked in this view. Set its work plane. {refusal.Message}");
        }
    }

    /// <summary>Revit cannot delete the active view, and a check leaves the user in one of ours.</summary>
    public static void LeaveOurViews(UIDocument window)
    {
        if (!Ours.Is(window.ActiveView))
            return;
        using var collector = new FilteredElementCollector(window.Document);
        var views = window.GetOpenUIViews().Select(open => window.Document.GetElement(open.ViewId))
            .Concat(collector.OfClass(typeof(ViewPlan)));
        if (views.OfType<View>().FirstOrDefault(view => !view.IsTemplate && !Ours.Is(view)) is { } own)
            window.ActiveView = own;
    }

    private static View? PlanOf(UIDocument window, Opening opening) =>
        !opening.Plan.IsEmpty && Plans.Find(window.Document, opening.Element.Id) is { } id
            ? window.Document.GetElement(id) as View
            : null;
}

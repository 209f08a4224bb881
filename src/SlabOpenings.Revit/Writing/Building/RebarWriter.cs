using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Structure;
using SlabOpenings.Core.Annotations;
using SlabOpenings.Reports;
using SlabOpenings.Revit.Storage;

namespace SlabOpenings.Revit.Writing.Building;

/// <summary>Models a remedy as real bars: all of them or none, since half a remedy would pass for a whole one.</summary>
internal static class RebarWriter
{
    /// <summary>As one undo step. Bars placed earlier for the opening are replaced. Whatever prevents it is reported.</summary>
    public static WriteReport Write(Document document, CheckOutcome outcome, string openingId)
    {
        var drawn = DrawnRemedy.In(outcome.Assessment.Openings)
            .FirstOrDefault(drawn => drawn.Openings.Any(result => result.Opening.Element.Id == openingId));
        try
        {
            return drawn is { Owner.Opening.Stage.Value: Core.Model.Stage.Planned } && BarShape.Of(drawn.Remedy) is [_, ..] shapes
                ? Place(HostOf(drawn, document, outcome), drawn, shapes)
                : throw new ChangeRefusedException("Bars are modelled only for a planned opening whose remedy suffices.");
        }
        catch (ChangeRefusedException refusal)
        {
            return new WriteReport([$"No bars were placed. {refusal.Message}"]);
        }
    }

    /// <summary>
    /// Lists the removal of bars that are not those of their opening's present remedy, and reports missing ones.
    /// </summary>
    public static void PlanRemoval(CheckOutcome outcome, Earlier earlier, Edits edits)
    {
        var remedies = DrawnRemedy.In(outcome.Assessment.Openings).ToDictionary(drawn => drawn.Owner.Opening.Element.Id);
        var placed = earlier.InScope(Role.Bar).GroupBy(item => (item.Tag.OpeningId, item.Tag.Content), item => item.Element);
        foreach (var bars in placed)
        {
            var id = bars.Key.OpeningId;
            var name =
                outcome.Assessment.Openings.FirstOrDefault(result => result.Opening.Element.Id == id)?.Opening.Element.Label;
            var shapes = remedies.TryGetValue(id, out var drawn) ? BarShape.Of(drawn.Remedy) : [];
            if (ContentOf(shapes) != bars.Key.Content)
            {
                edits.Change([.. bars], () =>
                {
                    bars.ToList().ForEach(edits.Remove);
                    edits.Remark(name is null
                        ? "The bars of an opening that is no longer there were removed."
                        : $"The bars of {name} no longer matched its remedy and were removed.");
                });
            }
            else if (bars.Count() < shapes.Count)
            {
                edits.Remark(
                    $"Only {Numbers.Fixed(bars.Count())} of the {Words.Count(shapes.Count, "bar")} of {name} are in the model.");
            }
        }
    }

    private static string ContentOf(IEnumerable<BarShape> shapes) => Stamp.Of(
        "",
        shapes.SelectMany(shape =>
            shape.Points.SelectMany(point => new[] { point.X, point.Y, point.Z }).Prepend(shape.Set.DiameterMm)));

    private static Element HostOf(DrawnRemedy drawn, Document document, CheckOutcome outcome)
    {
        var (id, what) = drawn.Owner.Opening.Web is { } web ? (web.Beam.Id, "beam") : (drawn.Owner.Opening.SlabId, "floor");
        outcome.Read.Keys.TryGetValue(id ?? "", out var key);
        if (key?.LinkUniqueId is not null)
            throw new ChangeRefusedException($"The {what} is in a linked model. Open that model to reinforce it.");
        return key is not null && document.GetElement(key.UniqueId) is { } host && RebarHostData.IsValidHost(host)
            ? host
            : throw new ChangeRefusedException(
                $"Revit does not let this {what} host bars. It must be structural, and of concrete.");
    }

    private static WriteReport Place(Element host, DrawnRemedy drawn, IReadOnlyList<BarShape> shapes)
    {
        var (ours, edits) = (Ours.In(host.Document), new Edits(host.Document));
        var types = new BarTypes(new Stock(host.Document, ours));
        var ids = drawn.Openings.Select(result => result.Opening.Element.Id).ToList();
        var tag = new Tag(Role.Bar, ids[0], drawn.Owner.Opening.SlabId ?? "", Content: ContentOf(shapes));
        List<Element> old =
        [
            .. ours.Where(item => item.Tag.Role == Role.Bar && ids.Contains(item.Tag.OpeningId)).Select(item => item.Element),
        ];
        var isPlaced = false;
        edits.Change([host, .. old], () =>
        {
            old.ForEach(edits.Remove);
            foreach (var shape in shapes)
                Ours.Claim(Create(host, shape, types.Of(shape.Set.DiameterMm)), tag with { Key = shape.Set.Mark });
            isPlaced = true;
        });
        var remarks = edits.Run("place bars", CancellationToken.None).Remarks;
        var placed = $"Placed {Words.Count(shapes.Count, "bar")} for {drawn.Owner.Opening.Element.Label}.";
        return new WriteReport([isPlaced ? placed : "No bars were placed.", .. remarks]);
    }

    private static Rebar Create(Element host, BarShape shape, RebarBarType type)
    {
        var bar = $"bar {shape.Set.Mark} (Ø{Numbers.Short(shape.Set.DiameterMm)})";
        try
        {
            List<XYZ> points = [.. shape.Points.Select(point => Feet.Point(point.InPlan, point.Z))];
            return RevitYears.CreateRebar(
                    host,
                    shape.IsLink ? RebarStyle.StirrupTie : RebarStyle.Standard,
                    type,
                    new XYZ(shape.Normal.X, shape.Normal.Y, shape.Normal.Z),
                    [.. points.Zip(points.Skip(1), Line.CreateBound)])
                ?? throw new ChangeRefusedException(
                    $"Revit found no shape for {bar}. Load any rebar shape into the project and try again.");
        }
        catch (Autodesk.Revit.Exceptions.ApplicationException error)
        {
            throw new ChangeRefusedException($"Revit could not make {bar}. {error.Message}");
        }
    }
}

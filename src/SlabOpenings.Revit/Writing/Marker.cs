using Autodesk.Revit.DB;
using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing.Drawing;
using SlabOpenings.Revit.Writing.Parameters;
using Prism = SlabOpenings.Core.Spatial.Prism;

namespace SlabOpenings.Revit.Writing;

/// <summary>The marker that an opening ought to have.</summary>
/// <param name="Result">It has a verdict.</param>
/// <param name="Shape">Null if the opening's could not be read.</param>
/// <param name="OwnElements">The elements of the document itself that the opening stands for, if they take parameters.</param>
/// <param name="Values">What its parameters are to say.</param>
internal sealed record Marker(OpeningResult Result, Prism? Shape, IReadOnlyList<Element> OwnElements, Values Values)
{
    private const double MovedMm = 5;

    public Tag Tag { get; } = new(
        Role.Marker, Result.Opening.Element.Id, Result.Opening.SlabId ?? "", Markers.KeyOf(OwnElements),
        ContentOf(Result, Shape));

    public static Marker For(OpeningResult result, Document document, CheckOutcome outcome) => new(
        result,
        MarkerShape.Of(result.Opening, outcome.Assessment, outcome.Read.Model),
        [
            .. outcome.Read.KeysOf(result.Opening)
                .Where(key => key.LinkUniqueId is null)
                .Select(key => document.GetElement(key.UniqueId))
                .OfType<Element>()
                .Where(element => element is not Floor && element.Category is { AllowsBoundParameters: true }),
        ],
        Values.Of(result, outcome));

    /// <summary>
    /// An existing marker is reshaped rather than replaced, so that the user's tags and dimensions keep their host.
    /// </summary>
    public void Plan(Tagged? existing, Styles styles, Edits edits)
    {
        if (Shape is null)
            edits.Remark($"The marker of {Result.Opening.Element.Label} has no shape, so it shows only in the schedule.");

        if (existing?.Element is not DirectShape element)
            edits.Add(() => Write(DirectShape.CreateElement(styles.Document, new ElementId(BuiltInCategory.OST_GenericModel))));
        else if (existing.Tag != Tag || HasMoved(element))
            edits.Change([element], () => Write(element));
        else
            Values.Update(element, edits);

        void Write(DirectShape marker)
        {
            Reshape(marker, styles, edits);
            Values.Write(Ours.Claim(marker, Tag), edits);
        }
    }

    private static string ContentOf(OpeningResult result, Prism? shape) => Stamp.Of(
        $"{result.Verdict}",
        shape is null ? [] : [shape.BottomMm, shape.TopMm, .. shape.Plan.Coordinates.SelectMany(at => new[] { at.X, at.Y })]);

    private bool HasMoved(Element marker) =>
        Shape is not null
        && marker.get_BoundingBox(null) is { } box
        && ((box.Min + box.Max) * 0.5).DistanceTo(
            Feet.Point(Vec.Of(Shape.Plan.EnvelopeInternal.Centre), (Shape.BottomMm + Shape.TopMm) / 2)) > Feet.FromMm(MovedMm);

    private void Reshape(DirectShape marker, Styles styles, Edits edits)
    {
        try
        {
            marker.SetShape(Shape is null ? [] : [.. Shape.Plan.Polygons().Select(piece => Extruded(piece, Shape, styles))]);
        }
        catch (Autodesk.Revit.Exceptions.ArgumentException) when (Shape is not null)
        {
            // One awkward outline must not cost the user every other result.
            var box = Core.Spatial.Plan.Factory.ToGeometry(Shape.Plan.EnvelopeInternal);
            marker.SetShape([Extruded(box, Shape, styles)]);
            edits.Remark($"Revit refused the outline of {Result.Opening.Element.Label}, so its marker is a box.");
        }
    }

    private GeometryObject Extruded(NetTopologySuite.Geometries.Geometry piece, Prism shape, Styles styles)
    {
        var loops = Outlines.Loops(piece, shape.BottomMm);

        var options = new SolidOptions(styles.Material(Result.Verdict!.Value).Id, ElementId.InvalidElementId);
        return GeometryCreationUtilities.CreateExtrusionGeometry(loops, XYZ.BasisZ, Feet.FromMm(shape.HeightMm), options);
    }
}

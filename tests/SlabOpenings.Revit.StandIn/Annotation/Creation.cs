using Autodesk.Revit.DB;

namespace Autodesk.Revit.Creation;

public class Document
{
    private readonly DB.Document document;

    internal Document(DB.Document document) => this.document = document;

    public DetailCurve NewDetailCurve(View view, Curve geometryCurve) =>
        view.Document == document && view.GenLevel is { } level
        && geometryCurve.Tessellate().All(point => Math.Abs(point.Z - level.ProjectElevation) < 1e-6)
            ? view.Draw(new DetailCurve(geometryCurve) { OwnerView = view })
            : throw new Exceptions.ArgumentException("The curve is not in the plane of the view.");
}

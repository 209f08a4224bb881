using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Reads built-in parameters. Each gives null where the element lacks the parameter.</summary>
internal static class ParameterValues
{
    public static bool? Flag(this DB.Element element, DB.BuiltInParameter parameter) =>
        element.get_Parameter(parameter) is { } found ? found.AsInteger() != 0 : null;

    public static DB.Element? Referred(this DB.Element element, DB.BuiltInParameter parameter) =>
        element.get_Parameter(parameter) is { } found ? element.Document.GetElement(found.AsElementId()) : null;

    public static double? CoverMm(this DB.Element host, bool top) =>
        host.Referred(top ? DB.BuiltInParameter.CLEAR_COVER_TOP : DB.BuiltInParameter.CLEAR_COVER_BOTTOM)
            is DB.Structure.RebarCoverType { CoverDistance: > 0 } cover
            ? Math.Round(Feet.ToMm(cover.CoverDistance), 2)
            : null;
}

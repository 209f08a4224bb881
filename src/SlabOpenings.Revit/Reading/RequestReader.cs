using SlabOpenings.Core.Idealisation.Materials;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Finds provisions for voids and sleeves. Revit has no category for them, so words decide.</summary>
internal static class RequestReader
{
    public static readonly DB.BuiltInCategory[] Categories =
    [
        DB.BuiltInCategory.OST_GenericModel, DB.BuiltInCategory.OST_PipeAccessory, DB.BuiltInCategory.OST_DuctAccessory,
        DB.BuiltInCategory.OST_MechanicalEquipment, DB.BuiltInCategory.OST_SpecialityEquipment,
    ];

    private static readonly DB.BuiltInParameter[] ExportParameters =
    [
        DB.BuiltInParameter.IFC_EXPORT_PREDEFINEDTYPE, DB.BuiltInParameter.IFC_EXPORT_PREDEFINEDTYPE_TYPE,
        DB.BuiltInParameter.IFC_EXPORT_ELEMENT_AS, DB.BuiltInParameter.IFC_EXPORT_ELEMENT_TYPE_AS,
    ];

    /// <summary>Shared parameters of older projects and of linked IFC files. Their names are never translated.</summary>
    private static readonly string[] ExportNames = ["IfcExportAs", "IfcObjectType", "IfcPredefinedType", "ObjectTypeOverride"];

    private static readonly Words Provision = new("provision_*for_*void");

    /// <summary>"Opening" and "void" alone are left out: they also name the holes for doors and windows.</summary>
    private static readonly Words Names = new(
        "provision_*for_*void _pfv_ sleeve penetration builders?_*s?_*work _bwic_ (floor|slab)_*(opening|void|hole) "
        + "(opening|void|hole)_*request durchbruch aussparung kernbohrung futterrohr hulsrohr sparing mantelbuis "
        + "_reservation fourreau _tremie forometri pasatubo pasamuro prostup chranick przepust przebici "
        + "utsparing ursparing udsparing haltagning reikavaraus");

    /// <param name="source">Where to look.</param>
    /// <param name="findings">Where to put them.</param>
    /// <param name="cutters">The elements that were read as cut-outs of the source's slabs.</param>
    public static void ReadAll(Source source, Findings findings, ICollection<DB.ElementId> cutters)
    {
        foreach (var element in source.Collect(Categories).Where(IsRequest))
            findings.Attempt(source, element, UnreadKind.Request, () => Read(element));

        void Read(DB.Element element)
        {
            var parts = ShapeReader.PartsOf(element);
            if (parts.Count == 0 && cutters.Contains(element.Id))
                return;
            var body = Filled(source.Body(parts, findings.Cancellation));
            findings.Requests.Add(new Cutout(findings.Identities.Of(source, element), body)
            {
                PhasesAgo = source.Phasing.PhasesAgo(element),
            });
        }
    }

    public static bool IsRequest(DB.Element element)
    {
        if (element is not (DB.DirectShape or DB.FamilyInstance) || element is DB.FamilyInstance { Host: DB.Wall })
            return false;
        var type = element.Document.GetElement(element.GetTypeId()) as DB.ElementType;
        return Names.AreIn($"{type?.FamilyName} | {type?.Name} | {element.Name}")
            || IsExportedAsProvision(element)
            || (type is not null && IsExportedAsProvision(type));
    }

    private static bool IsExportedAsProvision(DB.Element element) =>
        ExportParameters.Select(parameter => element.get_Parameter(parameter))
            .Concat(ExportNames.Select(element.LookupParameter))
            .Any(parameter => parameter?.AsString() is { } text && Provision.AreIn(text));

    /// <summary>A sleeve is a tube, and takes the concrete from its bore too.</summary>
    private static Body Filled(Body body) =>
        new([.. body.Prisms.Select(prism => prism with { Plan = prism.Plan.Filled() })], body.Shadow.Filled(), body.IsExact);
}

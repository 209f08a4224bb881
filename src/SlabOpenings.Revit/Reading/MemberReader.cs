using SlabOpenings.Core.Model;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Reads columns, walls and beams. Which of them bear is for the core to judge.</summary>
internal static class MemberReader
{
    private static readonly (DB.BuiltInCategory Category, MemberKind Kind, bool? LoadBearing)[] Kinds =
    [
        (DB.BuiltInCategory.OST_StructuralColumns, MemberKind.Column, true),
        (DB.BuiltInCategory.OST_Columns, MemberKind.Column, false),
        (DB.BuiltInCategory.OST_Walls, MemberKind.Wall, null),
        (DB.BuiltInCategory.OST_StructuralFraming, MemberKind.Beam, true),
    ];

    public static IEnumerable<DB.BuiltInCategory> Categories => Kinds.Select(entry => entry.Category);

    public static bool IsMember(DB.Element element) => Kinds.Any(entry => entry.Category == element.Category?.BuiltInCategory);

    public static void ReadAll(Source source, Findings findings)
    {
        foreach (var (category, kind, loadBearing) in Kinds)
        {
            // A stacked wall is read through the walls that it is made of.
            foreach (var element in source.Collect(category).Where(element => element is not DB.Wall wall || IsPlain(wall)))
                findings.Attempt(source, element, UnreadKind.Member, () => Read(source, element, kind, loadBearing, findings));
        }
    }

    private static bool IsPlain(DB.Wall wall) => wall.CurtainGrid is null && !wall.IsStackedWall;

    private static void Read(Source source, DB.Element element, MemberKind kind, bool? loadBearing, Findings findings)
    {
        // A member that lies wholly within what it is joined to has nothing left.
        var parts = ShapeReader.PartsOf(element);
        if (parts.Count == 0 && DB.JoinGeometryUtils.GetJoinedElements(source.Document, element).Count > 0)
            return;
        findings.Members.Add(new Member(findings.Identities.Of(source, element), kind, source.Body(parts, findings.Cancellation))
        {
            Materials = MaterialReader.Of(element),
            LoadBearing = loadBearing ?? element.Flag(DB.BuiltInParameter.WALL_STRUCTURAL_SIGNIFICANT),
        });
    }
}

using SlabOpenings.Core.Model;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>The entities that the structure and its holes are read from.</summary>
internal static class ElementTypes
{
    public static string[] Slabs { get; } = ["IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE"];

    public static string[] Provisions { get; } = ["IFCBUILDINGELEMENTPROXY", "IFCVIRTUALELEMENT"];

    public static string[] Openings { get; } = ["IFCOPENINGELEMENT", "IFCOPENINGSTANDARDCASE"];

    public static IReadOnlyDictionary<string, MemberKind> Members { get; } = new Dictionary<string, MemberKind>
    {
        ["IFCCOLUMN"] = MemberKind.Column,
        ["IFCCOLUMNSTANDARDCASE"] = MemberKind.Column,
        ["IFCWALL"] = MemberKind.Wall,
        ["IFCWALLSTANDARDCASE"] = MemberKind.Wall,
        ["IFCWALLELEMENTEDCASE"] = MemberKind.Wall,
        ["IFCBEAM"] = MemberKind.Beam,
        ["IFCBEAMSTANDARDCASE"] = MemberKind.Beam,
    };

    public static bool IsSlab(this Entity entity) => Slabs.Contains(entity.Type);

    public static bool IsOpening(this Entity entity) => Openings.Contains(entity.Type);

    public static bool IsMember(this Entity entity) => Members.ContainsKey(entity.Type);

    /// <summary>Whether it is read only as a piece of its whole.</summary>
    public static bool IsFabric(this Entity entity) => entity.Type is "IFCBUILDINGELEMENTPART" or "IFCMEMBER" or "IFCPLATE";
}

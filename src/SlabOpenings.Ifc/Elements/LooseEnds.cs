using SlabOpenings.Core.Model;
using SlabOpenings.Ifc.Step;
using static System.FormattableString;

namespace SlabOpenings.Ifc.Elements;

/// <summary>Says what a file holds or names that ended in no element, so that nothing is lost in silence.</summary>
internal static class LooseEnds
{
    private const int MostNamed = 3;

    public static IEnumerable<Notice> In(StepFile file, Relations relations, Assemblies assemblies)
    {
        if (relations.Missing is [_, ..] missing)
        {
            var named = Some(missing.ConvertAll(StepLines.Reference));
            yield return new Notice(file.Name, $"Elements may be missing, because it names some that are not in it: {named}.");
        }

        // A member that could not be read has claimed nothing, and has a notice of its own.
        List<string> strays =
        [
            .. from opening in file.All(ElementTypes.Openings)
               where !assemblies.IsClaimed(opening)
               let host = relations.Host(opening)
               where host is not null && !host.IsMember() && !IsFitting(host)
               select Invariant($"#{opening.Id} in {host.Type} #{host.Id}"),
        ];
        if (strays.Count > 0)
        {
            yield return new Notice(
                file.Name,
                $"Openings in other elements than slabs, columns, walls and beams are not checked: {Some(strays)}. "
                + "If one is in a concrete floor, export that as IfcSlab.");
        }
    }

    /// <summary>No floor is exported as one of these.</summary>
    private static bool IsFitting(Entity host) =>
        host.Type is "IFCFURNITURE" or "IFCFURNISHINGELEMENT" or "IFCDOOR" or "IFCWINDOW" or "IFCCURTAINWALL";

    private static string Some(List<string> names) =>
        string.Join(", ", names.Take(MostNamed))
        + (names.Count > MostNamed ? Invariant($" and {names.Count - MostNamed} more") : "");
}

using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial.Solids;
using static System.FormattableString;

namespace SlabOpenings.Core.Idealisation.Trades;

/// <summary>What speaks against a trade's file lining up with the structure.</summary>
/// <param name="File">The trade's.</param>
/// <param name="Evidence">A phrase with the offset and its likely cause.</param>
/// <param name="IsCertain">False where the file may as well be of more than this structure, such as a whole site.</param>
internal sealed record Misalignment(TradeFile File, string Evidence, bool IsCertain)
{
    /// <summary>A building that has axes of its own lies far nearer to their origin.</summary>
    private const double OnMapMm = 20_000_000;

    /// <summary>Ducts, pipes and holes lie between these two sizes, unless metres and mm are mixed up.</summary>
    private const double ShortestMm = 10;

    private const double ThickestMm = 10_000;

    public string Text => $"{File.Name} {(IsCertain ? "does" : "may")} not line up with the structure: {Evidence}. "
        + (IsCertain ? "Nothing in it is checked. Export both with the same" : "Check that both have the same")
        + " origin, rotation, levels and units.";

    /// <summary>Null where nothing does.</summary>
    public static Misalignment? Of(TradeFile file, BuildingModel model, IReadOnlyList<Room> slabs)
    {
        List<Room> all =
        [
            .. model.Services.Where(service => IsOwn(service.Element)).Select(service => Room.Of(service.Body)),
            .. model.Requests.Where(request => IsOwn(request.Element)).Select(request => Room.Of(request.Body)),
        ];
        if (!file.SharesGrid && WrongUnit(all) is { } unit)
            return new(file, unit, IsCertain: true);

        // On the structure's grid, what lies beside it belongs to the next wing or to the site.
        var (structure, marks) = (Room.Around(slabs), file.Offset ?? file.Doubt);
        if (!Most(all, room => file.SharesGrid ? room.IsAboveOrBelow(structure) : room.IsAwayFrom(structure)))
            return marks is null ? null : new(file, marks, IsCertain: file.Offset is not null);

        var isCertain = file.Offset is not null || (!file.SharesGrid && !all.Exists(room => slabs.Any(room.Meets)));
        return new(file, Distance(all, structure) + (marks is null ? "" : $"; {marks}"), isCertain);

        bool IsOwn(Element element) => file.Ids.Contains(element.Id);
    }

    private static string? WrongUnit(List<Room> rooms) =>
        Most(rooms, room => room.LongestMm < ShortestMm) ? "its elements are tiny, as if metres were taken for millimetres"
        : Most(rooms, room => room.ShortestMm > ThickestMm) ? "its elements are huge, as if millimetres were taken for metres"
        : null;

    private static string Distance(List<Room> rooms, Room structure)
    {
        var middle = new Vec3(Median(centre => centre.X), Median(centre => centre.Y), Median(centre => centre.Z));
        var offset = (middle - structure.Centre) * 0.001;
        var cause = !Most(rooms, room => room.IsBeside(structure)) ? "their levels counted from different heights"
            : middle.InPlan.Length > OnMapMm != structure.Centre.InPlan.Length > OnMapMm ? "only one in map coordinates"
            : "different base points";
        var away = rooms.Count(room => room.IsAwayFrom(structure));
        return Invariant($"{away} of its {rooms.Count} elements lie away from the slabs, ")
            + Invariant($"around x {offset.X:+0;-0;0} m, y {offset.Y:+0;-0;0} m, z {offset.Z:+0;-0;0} m from their middle, ")
            + $"as when two files have {cause}";

        double Median(Func<Vec3, double> part) =>
            rooms.Select(room => part(room.Centre)).OrderBy(mm => mm).ElementAt(rooms.Count / 2);
    }

    private static bool Most(List<Room> rooms, Func<Room, bool> holds) => 2 * rooms.Count(holds) > rooms.Count;
}

using SlabOpenings.Core.Model;
using static System.FormattableString;

namespace SlabOpenings.Core.Idealisation.Trades;

/// <summary>
/// Sets aside the files of trades that do not line up with the structure. What they ask for would be checked in the wrong
/// place or not at all, and either would read as a pass.
/// </summary>
internal sealed class LineUp
{
    private readonly BuildingModel model;
    private readonly List<Room> slabs;
    private readonly List<Misalignment> found;

    public LineUp(BuildingModel model)
    {
        this.model = model;
        slabs =
        [
            .. model.Slabs.Where(slab => slab.Body.Prisms.Count > 0 && FileOf(slab.Element) is null)
                .Select(slab => Room.Of(slab.Body)),
        ];
        found = slabs.Count == 0 ? [] :
        [
            .. model.TradeFiles.OrderBy(file => file.Name, StringComparer.Ordinal)
                .Select(file => Misalignment.Of(file, model, slabs)).OfType<Misalignment>(),
        ];
        Files = [.. found.Where(fault => fault.IsCertain).Select(fault => fault.File)];
        Kept = found.Count == 0 ? model : model.Without(Files) with
        {
            ToConfirm =
            [
                .. model.ToConfirm,
                .. found.Select(fault => fault.IsCertain
                    ? $"that nothing in {fault.File.Name}, which does not line up, passes through this floor"
                    : $"that {fault.File.Name} lines up with the structure"),
            ],
        };
    }

    /// <summary>Those that are set aside.</summary>
    public IReadOnlyList<TradeFile> Files { get; }

    /// <summary>The model without what is set aside.</summary>
    public BuildingModel Kept { get; }

    public IEnumerable<Notice> Notices => found.Select(fault => new Notice(fault.File.Name, fault.Text));

    /// <summary>Each request, and one element for all the services of a file, whose crossings are not known.</summary>
    public IEnumerable<(Element Element, Misalignment Fault)> SetAside =>
        from fault in found
        where fault.IsCertain
        let requests = model.Requests.Select(request => request.Element).Where(request => fault.File.Ids.Contains(request.Id))
        let hasServices = model.Services.Any(service => fault.File.Ids.Contains(service.Element.Id))
            || model.Unread.Any(unread => unread.ServiceFile is not null && fault.File.Ids.Contains(unread.Element.Id))
        let services = hasServices ? new[] { ServicesOf(fault.File.Name) } : []
        from element in requests.OrderBy(request => request.Id, StringComparer.Ordinal).Concat(services)
        select (element, fault);

    /// <summary>What stands for the services of a file whose crossings are not known.</summary>
    public static Element ServicesOf(string file) => new($"services-{file}", $"Services of {file}", Source: file);

    /// <summary>A notice for each file none of whose requests meets anything, though they lie about the building.</summary>
    public IEnumerable<Notice> AllMissing(Func<Cutout, bool> meetsSomething) =>
        from file in Kept.Requests.GroupBy(request => FileOf(request.Element)?.Name)
        where !file.Any(meetsSomething)
        orderby file.Key is null
        select new Notice(
            file.Key ?? string.Join(", ", model.Sources.OrderBy(source => source, StringComparer.Ordinal)),
            $"No request meets any slab{Height([.. file])}. The files may not line up: "
            + "check that they share their origin, rotation and levels.");

    private string Height(List<Cutout> requests)
    {
        List<double> risesMm =
        [
            .. requests.Where(request => request.Body.Prisms.Count > 0).Select(request => Room.Of(request.Body))
                .SelectMany(room => slabs.Where(slab => slab.Plan.Intersects(room.Plan))
                    .Select(slab => room.Levels.Middle - slab.Levels.Middle).OrderBy(Math.Abs).Take(1))
                .OrderBy(mm => mm),
        ];
        return risesMm.Count > 0 && risesMm[risesMm.Count / 2] is var riseMm and (> 100 or < -100)
            ? Invariant($"; they lie about {Math.Abs(riseMm) / 1000:0.0} m {(riseMm > 0 ? "above" : "below")} the nearest")
            : "";
    }

    private TradeFile? FileOf(Element element) => model.TradeFiles.FirstOrDefault(file => file.Ids.Contains(element.Id));
}

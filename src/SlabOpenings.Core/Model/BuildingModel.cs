using SlabOpenings.Core.Spatial.Solids;

namespace SlabOpenings.Core.Model;

/// <summary>
/// What a host read: physical elements in the model's axes, in mm, with z upwards. Nothing here is interpreted.
/// </summary>
internal sealed record BuildingModel
{
    public string Name { get; init; } = "";

    /// <summary>The names of the files or documents that were read.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    public IReadOnlyList<Slab> Slabs { get; init; } = [];

    public IReadOnlyList<Member> Members { get; init; } = [];

    /// <summary>Provisions for voids: holes that someone asks for and that are not tied to a slab.</summary>
    public IReadOnlyList<Cutout> Requests { get; init; } = [];

    /// <summary>The axes of its grids, each once. They only say where things are.</summary>
    public IReadOnlyList<GridAxis> Grid { get; init; } = [];

    public IReadOnlyList<Service> Services { get; init; } = [];

    /// <summary>Shapes that may be the insulation of a service.</summary>
    public IReadOnlyList<Wireframe> Coverings { get; init; } = [];

    public IReadOnlyList<TradeFile> TradeFiles { get; init; } = [];

    public IReadOnlyList<UnreadElement> Unread { get; init; } = [];

    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>Short phrases about what the host could not see. They make every verdict provisional.</summary>
    public IReadOnlyList<string> ToConfirm { get; init; } = [];

    /// <summary>Less all that these files bring, since their walls and grids are as far out as their services.</summary>
    public BuildingModel Without(IReadOnlyList<TradeFile> files)
    {
        return files.Count == 0 ? this : this with
        {
            Slabs = [.. Slabs.Where(slab => Stays(slab.Element))],
            Members = [.. Members.Where(member => Stays(member.Element))],
            Requests = [.. Requests.Where(request => Stays(request.Element))],
            Services = [.. Services.Where(service => Stays(service.Element))],
            Unread = [.. Unread.Where(unread => Stays(unread.Element))],
            Grid = [.. Grid.Except(files.SelectMany(file => file.Grid))],
        };

        bool Stays(Element element) => !files.Any(file => file.Ids.Contains(element.Id));
    }
}

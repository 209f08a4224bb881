using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Api;

/// <summary>Turns a caller's building into the model, and refuses what is broken.</summary>
internal sealed class BuildingReader
{
    private const string Source = nameof(Building);
    private const double LeastHeightMm = 1;

    private readonly Dictionary<string, string> placeOfId = [];

    /// <exception cref="BadInputException">The first fault, with its list, index and cause.</exception>
    public static BuildingModel Read(Building building)
    {
        var reader = new BuildingReader();
        return new BuildingModel
        {
            Sources = [Source],
            Slabs = reader.Each(building.Slabs, nameof(building.Slabs), (slab, element, body) =>
                new Slab(element, body) { Materials = Materials(slab.Material) }),
            Members =
            [
                .. reader.Members(building.Columns, nameof(building.Columns), MemberKind.Column),
                .. reader.Members(building.Walls, nameof(building.Walls), MemberKind.Wall),
                .. reader.Members(building.Beams, nameof(building.Beams), MemberKind.Beam),
            ],
            Requests = reader.Each(building.Openings, nameof(building.Openings), (_, element, body) => new Cutout(element, body)),
        };
    }

    private static MaterialLayer[] Materials(string? name) => string.IsNullOrWhiteSpace(name) ? [] : [new(name!)];

    private List<Member> Members(IReadOnlyList<MemberElement> members, string list, MemberKind kind) =>
        Each(members, list, (member, element, body) =>
            new Member(element, kind, body) { Materials = Materials(member.Material), LoadBearing = member.LoadBearing });

    private List<TRead> Each<T, TRead>(IReadOnlyList<T>? elements, string list, Func<T, Element, Body, TRead> read)
        where T : BuildingElement
    {
        List<TRead> all = [];
        foreach (var given in elements ?? throw new BadInputException(Source, list, "the list is null"))
        {
            var place = Invariant($"{list}[{all.Count}]");
            if (Fault(given) is { } cause)
                throw new BadInputException(Source, place, cause);

            placeOfId.Add(given.Id, place);
            var element = new Element(given.Id, given.Name ?? "", Storey: given.Storey ?? "", Source: $"{Source}, {place}");
            all.Add(read(given, element, Body.Upright(given.Outline.ToPlan(), given.BottomMm, given.TopMm)));
        }

        return all;
    }

    private string? Fault(BuildingElement? element) =>
        element is null ? "the element is null"
        : string.IsNullOrWhiteSpace(element.Id) ? "it has no id"
        : placeOfId.TryGetValue(element.Id, out var first) ? $"its id is that of {first}"
        : element.Outline is null ? "it has no outline"
        : !Lengths.AreInRange(element.BottomMm, element.TopMm) ? Lengths.OutOfRange
        : element.TopMm - element.BottomMm < LeastHeightMm ? "its top must be at least 1 mm above its bottom"
        : element.Outline.Fault;
}

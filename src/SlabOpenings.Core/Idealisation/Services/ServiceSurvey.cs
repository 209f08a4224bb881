using NetTopologySuite.Geometries.Prepared;
using SlabOpenings.Core.Idealisation.Floors;
using SlabOpenings.Core.Idealisation.Slabs;
using SlabOpenings.Core.Idealisation.Trades;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Idealisation.Services;

/// <summary>Finds where the services of a building pass through its decks, and says what became of the rest.</summary>
internal sealed class ServiceSurvey
{
    private const double SameFloorMm = 500;
    private const int MostNamed = 3;

    private readonly Dictionary<Site, List<Passage>> passages = [];
    private readonly HashSet<Service> castIn = [];
    private readonly List<UnreadElement> unread;
    private readonly List<Notice> notices = [];

    public ServiceSurvey(BuildingModel model, IReadOnlyList<Site> sites, CancellationToken token)
    {
        unread = [.. model.Unread.Where(element => element.Kind == UnreadKind.Service)];
        List<Service> services = [.. model.Services.OrderBy(service => service.Element.Id, StringComparer.Ordinal)];
        foreach (var site in sites)
        {
            token.ThrowIfCancellationRequested();
            passages[site] = Attempt.To(() => Survey(site, sites, services, model), cause =>
            {
                var near = services.Where(service => Stretch.IsNear(service.Body, site.Deck));
                unread.AddRange(near.Select(service => new UnreadElement(service.Element, UnreadKind.Service, cause)));
                return [];
            });
        }

        HashSet<Service> crossing = [.. passages.Values.SelectMany(found => found).SelectMany(passage => passage.Parts)];
        HasCrossings = crossing.Count > 0;
        if (sites.Count > 0)
        {
            FilesWithoutCrossings =
            [
                .. services.Select(service => service.File).Except(crossing.Select(service => service.File))
                    .OrderBy(file => file, StringComparer.Ordinal),
            ];
            foreach (var file in services.GroupBy(service => service.File).OrderBy(file => file.Key, StringComparer.Ordinal))
                notices.AddRange(Remarks([.. file], crossing, sites, model).Select(text => new Notice(file.Key, text)));
        }

        NoticeUnread();
    }

    public bool HasCrossings { get; }

    public IReadOnlyList<string> FilesWithoutCrossings { get; } = [];

    public IReadOnlyList<Notice> Notices => notices;

    public IReadOnlyList<Passage> Through(Site site) => passages[site];

    /// <summary>A finish or duplicate counts only where there is no structural slab with it.</summary>
    private static bool Counts(Stretch stretch, Site site, IEnumerable<Site> sites) =>
        site.Deck.Chief.Role == SlabRole.Structural || !sites.Any(other => other.Deck.Chief.Role == SlabRole.Structural
            && Math.Abs(other.Deck.TopMm - site.Deck.TopMm) < SameFloorMm && other.Reach.Meets(stretch.Plan));

    private static int CountAway(List<Service> services, IReadOnlyList<Site> sites)
    {
        var slabs = Room.Around(
            [.. sites.Select(site => new Room(site.Reach.EnvelopeInternal, new(site.Deck.SoffitMm, site.Deck.TopMm)))]);
        return services.Count(service => Room.Of(service.Body).IsAwayFrom(slabs));
    }

    private List<Passage> Survey(Site site, IReadOnlyList<Site> sites, List<Service> services, BuildingModel model)
    {
        var reach = PreparedGeometryFactory.Prepare(site.Reach);
        List<Stretch> stretches =
        [
            .. services.Select(service => Stretch.Of(service, site.Deck)).OfType<Stretch>()
                .Where(stretch => reach.Covers(stretch.Plan) || stretch.Insulated().And(site.Reach).Pieces().Any())
                .Where(stretch => Counts(stretch, site, sites)),
        ];
        List<Passage> found = [.. Passage.Through(site.Deck, stretches, model.Coverings)];
        var concrete = site.Deck.Plates.Select(plate => PreparedGeometryFactory.Prepare(plate.Slab.Surveyed.Plan)).ToList();
        var embedded = stretches.Where(stretch => concrete.Exists(slab => slab.Intersects(stretch.Plan)));
        castIn.UnionWith(embedded.Select(stretch => stretch.Service).Except(found.SelectMany(passage => passage.Parts)));
        return found;
    }

    /// <summary>Whether a file of a trade lines up has been asked already, by <see cref="LineUp"/>.</summary>
    private IEnumerable<string> Remarks(
        List<Service> services, HashSet<Service> crossing, IReadOnlyList<Site> sites, BuildingModel model)
    {
        const string Advice = "check that the files share their origin, rotation and levels.";
        if (!model.TradeFiles.Any(file => file.Name == services[0].File)
            && CountAway(services, sites) is var away && 2 * away > services.Count)
            yield return Invariant($"It may not line up with the structure, since {away} of its {services.Count} ")
                + $"service elements lie away from the slabs: {Advice}";
        else if (!services.Exists(crossing.Contains))
            yield return $"None of its services passes through a slab. If some should, {Advice}";
        if (services.Count(castIn.Contains) is > 0 and var count)
            yield return Invariant($"Service elements that lie or end in a slab are no crossings, and are not checked: {count}.");
    }

    /// <summary>One notice for all, since a kind of shape that is not supported comes by the thousand.</summary>
    private void NoticeUnread()
    {
        var all = unread.GroupBy(service => service.Element.Id, (_, same) => same.First())
            .OrderBy(service => service.Element.Id, StringComparer.Ordinal).ToList();
        if (all.Count == 0)
            return;
        var named = string.Join("; ", all.Take(MostNamed).Select(service => $"{service.Element.Label} ({service.Cause})"));
        var more = all.Count > MostNamed ? Invariant($"; and {all.Count - MostNamed} more") : "";
        notices.Add(new Notice(
            all[0].Element.Source, $"Crossings may be missing, because these services could not be read: {named}{more}."));
    }
}

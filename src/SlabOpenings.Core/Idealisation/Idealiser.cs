using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation.Bearing;
using SlabOpenings.Core.Idealisation.Floors;
using SlabOpenings.Core.Idealisation.Openings;
using SlabOpenings.Core.Idealisation.Slabs;
using SlabOpenings.Core.Idealisation.Systems;
using SlabOpenings.Core.Idealisation.Trades;
using SlabOpenings.Core.Idealisation.Webs;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation;

/// <summary>Turns the physical elements of a model into floors with supports, loads and openings.</summary>
internal sealed class Idealiser
{
    private readonly LineUp lineUp;
    private readonly BuildingModel model;
    private readonly DesignBasis basis;
    private readonly CancellationToken token;
    private readonly List<Notice> notices = [];
    private readonly List<UnreadElement> unread;

    /// <summary>Why a slab, or a piece of it, ended in no floor.</summary>
    private readonly Dictionary<string, string> reasons = [];

    private Idealiser(BuildingModel model, DesignBasis basis, CancellationToken token)
    {
        lineUp = new LineUp(model);
        (this.model, this.basis, this.token) = (lineUp.Kept, basis, token);
        notices.AddRange(lineUp.Notices);
        unread = [.. this.model.Unread.OrderBy(element => element.Element.Id, StringComparer.Ordinal)];
    }

    public static Structure Idealise(BuildingModel model, DesignBasis basis, CancellationToken token) =>
        new Idealiser(PlankShapes.WithBeamsAsSlabs(model), basis, token).Run();

    private Structure Run()
    {
        var members = Measure(
            model.Members.Where(member => !member.Body.IsMarker()), member => member.Element, UnreadKind.Member,
            member => new MemberSolid(member, basis));
        var slabs = Survey(members);
        var skeleton = new Skeleton(members, slabs, basis.SupportGapMm);
        var sites = Sites(slabs, skeleton);
        var webs = Webs(members, sites, skeleton);
        var openings = new OpeningList(model with { Unread = unread }, basis, sites, webs, lineUp, token);
        var floors = Floors(sites, openings);
        var surveyed = Conclude(slabs, floors);
        var astray = openings.AccountForElements(surveyed);
        floors = floors.ConvertAll(floor => WithDoubts(floor, astray));

        notices.AddRange(unread.Where(element => element.Kind == UnreadKind.Member).Select(member => new Notice(
            member.Element.Source,
            $"{member.Element.Label} could not be read and is neither a support nor a load: {member.Cause}.")));
        var structure = new Structure(surveyed, floors, openings.All, [])
        {
            SetAside = lineUp.Files,
            FilesWithoutCrossings = openings.FilesWithoutCrossings,
        };
        return structure with { Notices = [.. notices, .. openings.Notices, .. RuleMatches.Unmatched(model, structure, basis)] };
    }

    private static Floor WithDoubts(Floor floor, ILookup<string, Element> astray)
    {
        var remarks = new Remarks();
        foreach (var opening in floor.Slabs.SelectMany(slab => astray[slab.Element.Id]))
            remarks.Confirm("that openings which are modelled for the slab and miss it are no holes in it", opening);
        return remarks.ToConfirm is [_, ..] doubts ? floor with { ToConfirm = [.. floor.ToConfirm, .. doubts] } : floor;
    }

    private List<TSolid> Measure<T, TSolid>(
        IEnumerable<T> items, Func<T, Element> element, UnreadKind kind, Func<T, TSolid> measure)
        where TSolid : class =>
    [
        .. items.OrderBy(item => element(item).Id, StringComparer.Ordinal).Select(item => Attempt.To<TSolid?>(
            () =>
            {
                token.ThrowIfCancellationRequested();
                return measure(item);
            },
            cause =>
            {
                unread.Add(new UnreadElement(element(item), kind, cause));
                return null;
            })).OfType<TSolid>(),
    ];

    private IReadOnlyList<SlabSolid> Survey(List<MemberSolid> members)
    {
        var unreadOpenings = unread.Where(element => element.Kind == UnreadKind.Cutout).ToLookup(element => element.HostId);
        var slabs = Measure(
            model.Slabs, slab => slab.Element, UnreadKind.Slab,
            slab => SlabSurvey.Survey(slab, basis, unreadOpenings[slab.Element.Id].FirstOrDefault()));
        return SlabStacks.Sort(
            Toppings.Joined(slabs, basis),
            new PlanIndex<Member>(members.Select(member => member.Model), member => member.Body.Shadow), token);
    }

    private List<Site> Sites(IReadOnlyList<SlabSolid> slabs, Skeleton skeleton)
    {
        var index = new PlanIndex<SlabSolid>(slabs, slab => slab.Shadow);
        var sites = new List<Site>();
        foreach (var plates in FloorGroups.Of(slabs))
        {
            token.ThrowIfCancellationRequested();
            sites.AddRange(Attempt.To(
                () => [Site.Supported(Deck.Of(plates, FloorGroups.DropPanelsOf(plates, index)), skeleton)],
                cause => plates.SelectMany(plate => Skip(plate, SkipReasons.Failed(cause))).ToList()));
        }

        var carried = new HashSet<string>(sites.SelectMany(site => site.Deck.DropPanels).Select(panel => panel.Element.Id));
        foreach (var slab in slabs.Where(slab =>
            slab.IsSkipped || (slab.Role == SlabRole.DropPanel && !carried.Contains(slab.Element.Id))))
        {
            token.ThrowIfCancellationRequested();
            sites.AddRange(Skip(new Plate(slab, slab.Shadow), slab.Surveyed.SkipReason ?? SkipReasons.DropPanelOfSkipped));
        }

        return sites;
    }

    private List<WebFinding> Webs(List<MemberSolid> members, List<Site> sites, Skeleton skeleton)
    {
        var survey = new WebSurvey(model, basis, sites, skeleton);
        return
        [
            .. members.SelectMany(member =>
            {
                token.ThrowIfCancellationRequested();
                return Attempt.To<List<WebFinding>>(() => [.. survey.In(member)], cause =>
                {
                    notices.Add(new Notice(member.Element.Source, $"The holes of {member.Label} could not be listed: {cause}."));
                    return [];
                });
            }),
        ];
    }

    private List<Site> Skip(Plate plate, string reason)
    {
        reasons[plate.Slab.Element.Id] = reason;
        return Attempt.To<List<Site>>(() => [Site.Skipped([plate], reason)], cause =>
        {
            notices.Add(new Notice(
                plate.Slab.Element.Source, $"The holes of {plate.Slab.Element.Label} could not be listed: {cause}."));
            return [];
        });
    }

    private List<Floor> Floors(List<Site> sites, OpeningList openings)
    {
        var unreadMembers = unread.Where(element => element.Kind == UnreadKind.Member).Select(member => member.Element).ToList();
        var (uniqueId, uniqueName) = (DerivedIds.Unique("-"), DerivedIds.Unique(", part "));
        var floors = new List<Floor>();
        foreach (var site in sites)
        {
            token.ThrowIfCancellationRequested();
            var listed = openings.Add(site);
            var (floor, reason) = Attempt.To(
                () => (site.Draft?.Finish(listed, basis, unreadMembers), site.SkipReason),
                cause => (null, SkipReasons.Failed(cause)));
            if (floor is not null)
                floors.Add(floor with
                {
                    Id = uniqueId(floor.Id),
                    Name = uniqueName(floor.Name),
                    ToConfirm = [.. floor.ToConfirm, .. model.ToConfirm],
                });
            if (reason is null)
                continue;
            openings.Refer(listed, reason);
            foreach (var slab in site.Deck.Plates.Select(plate => plate.Slab).Concat(site.Deck.DropPanels))
                reasons[slab.Element.Id] = reason;
        }

        return floors;
    }

    private List<SurveyedSlab> Conclude(IReadOnlyList<SlabSolid> slabs, List<Floor> floors)
    {
        var analysed = new HashSet<string>(floors.SelectMany(floor => floor.Slabs).Select(slab => slab.Element.Id));
        var surveyed = unread.Where(element => element.Kind == UnreadKind.Slab)
            .Select(slab => SlabSurvey.Unread(slab.Element, slab.Cause)).ToList();
        foreach (var slab in slabs.Select(slab => slab.Surveyed))
        {
            var isAnalysed = analysed.Contains(slab.Element.Id);
            if (reasons.TryGetValue(slab.Element.Id, out var reason) && isAnalysed)
                notices.Add(new Notice(
                    slab.Element.Source, $"A separate piece of {slab.Element.Label} is not analysed. {reason}"));
            surveyed.Add(isAnalysed ? slab : slab with { SkipReason = reason });
        }

        return [.. surveyed.OrderBy(slab => slab.Element.Id, StringComparer.Ordinal)];
    }
}

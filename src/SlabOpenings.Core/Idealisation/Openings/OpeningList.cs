using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation.Floors;
using SlabOpenings.Core.Idealisation.Services;
using SlabOpenings.Core.Idealisation.Slabs;
using SlabOpenings.Core.Idealisation.Trades;
using SlabOpenings.Core.Idealisation.Webs;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Idealisation.Openings;

/// <summary>Gives every hole and request of a building its id and its stage.</summary>
internal sealed class OpeningList
{
    private const string MeetsNoSlab =
        "This request meets no slab or concrete beam. If it is meant for a wall it is outside this check; "
        + "if not, check its position and level.";

    private const string UnreadServices =
        "Services in this file could not be read, so their crossings are not known. The notices give the cause. "
        + "Mend them or export them again.";

    private readonly BuildingModel model;
    private readonly DesignBasis basis;
    private readonly ServiceSurvey services;
    private readonly Staging staging;
    private readonly Func<string, string> unique = DerivedIds.Unique("-");
    private readonly SortedDictionary<string, Opening> all = new(StringComparer.Ordinal);
    private readonly List<Notice> notices = [];
    private readonly ILookup<Site, Crossing> crossings;
    private readonly ILookup<Site?, WebFinding> webs;
    private readonly HashSet<string> inBeams;

    public OpeningList(
        BuildingModel model, DesignBasis basis, IReadOnlyList<Site> sites, IReadOnlyList<WebFinding> webs, LineUp lineUp,
        CancellationToken token)
    {
        (this.model, this.basis) = (model, basis);
        this.webs = webs.ToLookup(web => web.Site);
        inBeams = [.. webs.SelectMany(web => web.Hole.Elements).Select(element => element.Id)];
        services = new ServiceSurvey(model, sites, token);
        notices.AddRange(services.Notices);
        staging = new Staging(model, basis, services.HasCrossings, notices);
        var index = new PlanIndex<Site>(sites, site => site.Reach);
        crossings = model.Requests.OrderBy(request => request.Element.Id, StringComparer.Ordinal)
            .SelectMany(request => Place(request, index, token)).ToLookup(crossing => crossing.Site);
        HashSet<string> met = [.. inBeams, .. crossings.SelectMany(found => found).Select(crossing => crossing.Whole.Id)];
        notices.AddRange(lineUp.AllMissing(request => met.Contains(request.Element.Id)));
        foreach (var (element, fault) in lineUp.SetAside)
            Refer(element, null, OpeningForm.Request, fault.Text, fault.File.Name);
        foreach (var unread in model.Unread.Where(unread => unread.Kind is UnreadKind.Request or UnreadKind.Cutout)
            .OrderBy(unread => unread.Element.Id, StringComparer.Ordinal).ThenBy(unread => unread.HostId, StringComparer.Ordinal))
        {
            var form = unread.Kind == UnreadKind.Request ? OpeningForm.Request : OpeningForm.OpeningElement;
            Refer(unread.Element, unread.HostId, form, Unreadable(unread.Cause));
        }

        foreach (var file in model.Unread.Select(unread => unread.ServiceFile).OfType<string>().Distinct())
            Refer(LineUp.ServicesOf(file), null, OpeningForm.Request, UnreadServices);
        foreach (var opening in this.webs[null].Select(Staged))
            all.Add(opening.Element.Id, opening);
    }

    public IReadOnlyList<Opening> All => [.. all.Values];

    public IReadOnlyList<Notice> Notices => notices;

    public IReadOnlyList<string> FilesWithoutCrossings => services.FilesWithoutCrossings;

    /// <summary>Lists the openings of a site, and returns those that take concrete out of its plate.</summary>
    public IReadOnlyList<Opening> Add(Site site)
    {
        var holes = Attempt.To(() => Requests.Among(site, crossings[site]), cause =>
        {
            foreach (var crossing in crossings[site])
                Refer(crossing.Request, site.Deck.Chief.Element.Id, OpeningForm.Request, SkipReasons.Failed(cause));
            return [.. site.Holes];
        });
        var listed = WithServices(site, holes)
            .Select(hole => (hole.IsCourtyard, Opening: Staged(hole, site.SkipReason)))
            .Concat(webs[site].Select(web => (IsCourtyard: false, Opening: Staged(web)))).ToList();
        foreach (var (_, opening) in listed)
            all.Add(opening.Element.Id, opening);
        return
        [
            .. listed.Where(entry => !entry.IsCourtyard && !entry.Opening.Plan.IsEmpty).Select(entry => entry.Opening)
                .OrderBy(opening => opening.Element.Id, StringComparer.Ordinal),
        ];
    }

    /// <summary>Refers the openings of a floor that failed after they were listed.</summary>
    public void Refer(IEnumerable<Opening> openings, string reason)
    {
        foreach (var opening in openings)
            all[opening.Element.Id] = opening with { ReferReason = reason };
    }

    /// <summary>Reports the opening elements that ended in no opening.</summary>
    /// <returns>By the id of their slab, those that miss it altogether, and so may be holes that were exported astray.</returns>
    public ILookup<string, Element> AccountForElements(IEnumerable<SurveyedSlab> slabs)
    {
        var unreadSlabs = slabs.Where(slab => slab.Plan.IsEmpty).ToLookup(slab => slab.Element.Id, slab => slab.SkipReason!);
        var seen = new HashSet<string>(
            all.Values.SelectMany(opening => opening.Aliases.Prepend(opening.Element)).Select(element => element.Id));
        var cutouts = model.Slabs.OrderBy(slab => slab.Element.Id, StringComparer.Ordinal)
            .SelectMany(slab => slab.Cutouts.Select(cutout => (Host: slab, Cutout: cutout)))
            .Where(found => !seen.Contains(found.Cutout.Element.Id))
            .OrderBy(found => found.Cutout.Element.Id, StringComparer.Ordinal)
            .GroupBy(found => found.Cutout.Element).ToList();
        foreach (var (host, element) in cutouts.Select(hosts => (hosts.First().Host.Element, hosts.Key)))
        {
            if (unreadSlabs[host.Id].FirstOrDefault() is { } reason)
                Refer(element, host.Id, OpeningForm.OpeningElement, reason);
            else
                notices.Add(new Notice(element.Source,
                    $"The opening {element.Label} cuts nothing from the structure of {host.Label}, and is ignored."));
        }

        return cutouts.Where(hosts => hosts.All(found => Misses(found.Cutout.Body, found.Host.Body))).SelectMany(hosts => hosts)
            .ToLookup(found => found.Host.Element.Id, found => found.Cutout.Element);
    }

    private static bool Misses(Body opening, Body slab) =>
        Attempt.To(() => !opening.Prisms.Between(slab.BottomMm, slab.TopMm).Meets(slab.Shadow.Filled(), 0), _ => true);

    private List<Hole> WithServices(Site site, List<Hole> holes) =>
        !services.HasCrossings ? holes : Attempt.To(
            () => new ServiceHoles(site, new HoleSizes(site.Deck, basis), staging.IsOriginal)
                .Among(holes, services.Through(site)),
            cause =>
            {
                foreach (var service in services.Through(site).Select(passage => passage.Parts[0].Element))
                    Refer(service, site.Deck.Chief.Element.Id, OpeningForm.Request, SkipReasons.Failed(cause));
                return holes;
            });

    private void Refer(Element element, string? slabId, OpeningForm form, string reason, string? misalignedFile = null)
    {
        var id = unique(element.Id);

        // No rule may pass off a file that was not checked as part of the original design.
        var stage = staging.Of([element], form == OpeningForm.Request);
        if (misalignedFile is not null && stage.Value == Stage.Existing)
            stage = new Input<Stage>(Stage.Planned, Origin.Assumed);
        all.Add(id, new Opening(element with { Id = id }, slabId, Plan.Empty, form, stage)
        {
            ReferReason = reason,
            MisalignedFile = misalignedFile,
        });
    }

    private static string Unreadable(string cause) =>
        $"The shape of this opening could not be read: {cause}. Mend it or export it again.";

    private List<Crossing> Place(Cutout request, PlanIndex<Site> sites, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        var (found, reason) =
            Attempt.To(() => (Requests.Crossings(request, sites), MeetsNoSlab), cause => ([], Unreadable(cause)));
        if (found.Count == 0 && !inBeams.Contains(request.Element.Id))
            Refer(request.Element, null, OpeningForm.Request, reason);
        return
        [
            .. found.Select((crossing, i) => i == 0 ? crossing : crossing with
            {
                Request = request.Element with
                {
                    Id = $"{request.Element.Id}-{crossing.Site.Deck.Chief.Element.Id}",
                    Storey = crossing.Site.Deck.Chief.Element.Storey,
                },
            }),
        ];
    }

    private Opening Staged(Hole hole, string? skipReason)
    {
        var element = hole.Element with
        {
            Id = unique(hole.Element.Id),
            Storey = hole.Element.Storey.Length > 0 ? hole.Element.Storey : hole.Slab.Element.Storey,
        };
        IReadOnlyList<Element> names = [element, hole.Element, .. hole.Aliases];
        return new Opening(element, hole.Slab.Element.Id, hole.Plan, hole.Form, staging.Of(hole, names))
        {
            Recess = hole.Recess,
            Asked = hole.Asked,
            Services = hole.Services,
            IsUnused = hole.IsUnused && (skipReason is null || !HoldsColumn(hole)),
            Aliases = [.. names.Distinct().Skip(1)],
            EdgeLoadKnM = hole.IsFilled ? null : Given(names, rule => rule.EdgeLoadKnM),
            ChosenRemedy = Given(names, rule => rule.Remedy),
            IsPropped = Given(names, rule => rule.Propped) ?? false,
            IsFilled = hole.IsFilled,
            Hits = hole.Hits,
            ReferReason = skipReason,
        };
    }

    private Opening Staged(WebFinding found)
    {
        var (hole, slab) = (found.Hole, found.Site?.Deck.SlabAt(found.Plan).Element);
        var element = hole.Elements[0] with { Id = unique(hole.Elements[0].Id), Storey = slab?.Storey ?? found.Web.Beam.Storey };
        IReadOnlyList<Element> names = [element, .. hole.Elements];
        var isAskedFor = hole.Form == OpeningForm.Request || hole.Services.Count > 0;
        return new Opening(element, slab?.Id, found.Plan, hole.Form, staging.Of(names, isAskedFor))
        {
            Web = found.Web with
            {
                Forces = (Given(names, rule => rule.ShearKn), Given(names, rule => rule.MomentKnm)) is ({ } shear, { } moment)
                    ? (shear, moment)
                    : null,
            },
            Services = hole.Services,
            Aliases = [.. names.Distinct().Skip(1)],
            ReferReason = found.Web.IsPrestressed
                ? "The beam, or the slab on it, is prestressed. An engineer must check it against the drawings of its tendons."
                : null,
        };
    }

    /// <summary>In a slab that is not analysed, nothing else has asked whether a column fills the hole.</summary>
    private bool HoldsColumn(Hole hole) =>
        model.Members.Any(member => member.Kind == MemberKind.Column && hole.Plan.ShareIn(member.Body.Shadow) > 0.5
            && member.Body.BottomMm < hole.Slab.TopMm && member.Body.TopMm > hole.Slab.SoffitMm);

    private T? Given<T>(IReadOnlyList<Element> names, Func<OpeningRule, T?> value) => basis.Openings.GivenToAny(names, value);
}

using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Codes.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>
/// What a formed hole that cuts ribs needs: bars and links in the ribs around it, and cross members at its ends.
/// </summary>
internal sealed class RibRemedy(FloorAnalysis analysis, RibbedHole hole)
{
    private const double CrossWidthMm = RibbedHole.CrossWidthMm;

    private readonly RibField ribField = hole.Field!;
    private readonly RibBars laid = new(analysis.Floor, hole.Field!);
    private readonly List<Check> checks = [];

    private Materials Materials => ribField.Slab.Materials;

    /// <param name="ribs">Those around the hole.</param>
    /// <param name="isOwn">Whether a failing check is the opening's to mend.</param>
    public Remedy Design(IReadOnlyList<Rib> ribs, Func<Check, bool> isOwn)
    {
        foreach (var rib in ribs)
            Lay(rib, Mend(rib, isOwn));
        var headers = RibHeaders.Of(analysis, hole, ribs);
        headers.ForEach(CrossMember);
        return new Remedy(
            RemedyKinds.RibBars, string.Join(", ", Summary(headers.Count)), laid.Sets, checks.Where(isOwn).WorstOfEachKind());
    }

    private static T FirstOrLast<T>(IReadOnlyList<T> choices, Func<T, bool> passes)
        where T : struct =>
        choices.Where(passes).DefaultIfEmpty(choices.Count == 0 ? default : choices[^1]).First();

    private static List<BarRows> Fitting(Rib rib, Func<RibStation, Input<double>> own)
    {
        var ownMm2 = rib.Stations.Select(station => own(station).Value).DefaultIfEmpty().Max();
        return [.. Rib.Ordinary.Where(bars => bars.AreaMm2 + ownMm2 <= rib.MostMm2)];
    }

    private IEnumerable<string> Summary(int crossMembers)
    {
        if (crossMembers > 0)
            yield return Invariant($"{Phrases.Count(crossMembers, "cross member")} {CrossWidthMm:0} wide");
        var sizes = laid.Sets.GroupBy(set => (IsLink: set.Role == BarRole.Stirrup, set.DiameterMm), set => set.Count);
        foreach (var size in sizes.OrderBy(size => size.Key))
            yield return Invariant($"{size.Sum()} Ø{size.Key.DiameterMm:0} {(size.Key.IsLink ? "links" : "bars")}");
    }

    private RibAdditions Mend(Rib rib, Func<Check, bool> isOwn)
    {
        var sag = rib.IsNeighbour ? new RibSag(analysis, ribField, rib) : null;
        var added = new RibAdditions(
            Needed(Fitting(rib, rib.Bottom), bars => [rib.Bending(top: false, bars), sag?.Check(bars)]),
            Needed(Fitting(rib, rib.Top), bars => [rib.Bending(top: true, bars)]),
            Needed([.. BeamShear.Ordinary(Materials, rib.Set.WidthMm, rib.Depth(), 6, 8)], links => [rib.Shear(links)]));
        checks.AddRange(rib.Checks(added).Append(sag?.Check(added.Bottom)).OfType<Check>());
        return added;

        T Needed<T>(List<T> choices, Func<T, Check?[]> with)
            where T : struct =>
            with(default).OfType<Check>().Where(isOwn).Pass()
                ? default
                : FirstOrLast(choices, choice => with(choice).OfType<Check>().All(MeetsAim));

        static bool MeetsAim(Check check) => check.Utilisation <= (check.Kind == "deflection" ? 1 : Detailer.Aim);
    }

    /// <summary>What is added runs through the span, and a cut rib's two ends each get their own.</summary>
    private void Lay(Rib rib, RibAdditions added)
    {
        var along = hole.Cuts.First(cut => cut.Set == rib.Set).Along;
        var where = $"in the rib at {Phrases.Place(analysis.Floor.Axes.ToModel(rib.Set.Point(along.Middle, rib.AcrossMm)))}";
        Interval[] stretches = rib.IsCut ? [new(rib.Span.From, along.From), new(along.To, rib.Span.To)] : [rib.Span];
        foreach (var stretch in stretches.Where(stretch => stretch.Length > 300))
        {
            var run = new BarRun(rib.Set.Line(stretch, rib.AcrossMm), rib.Set.WidthMm)
            {
                PassesStart = !rib.IsCut || stretch.From < along.From,
                PassesEnd = !rib.IsCut || stretch.To > along.To,
            };
            var overSupports = run with { FurtherMm = rib.Span.Length / 4 };
            laid.Level(added.Bottom, top: false, run, 2 * BarRows.LinkMm + 20, $"{where}, over its own bars");
            laid.Level(added.Top, top: true, overSupports, 2 * BarRows.LinkMm, $"{where}, and on past its supports");
            laid.Links(added.Links, run, where);
        }
    }

    private void CrossMember(Header header)
    {
        var d = ribField.DepthMm - ribField.Slab.CoverMm.Value - 35;
        var (bars, links) = (CrossBars(header, d), CrossLinks(header, d));
        var run = new BarRun(analysis.Floor.Axes.ToLocal(header.Line), CrossWidthMm);
        var where = $"in the cross member at {Phrases.Place(header.Line.Middle)}, as deep as the ribs";
        laid.Level(bars, top: false, run, 27, where);
        laid.Level(new BarRows(2, 10), top: true, run, 27, where);
        laid.Links(links, run, where);
    }

    private BarRows CrossBars(Header header, double d)
    {
        var (section, working) = (StackedSection.Rectangle(CrossWidthMm, ribField.DepthMm), header.Explained());
        var least = Bending.MinimumArea(Materials, d) * CrossWidthMm / 1000;
        var fitting = BarRows.Fitting(CrossWidthMm, ribField.Slab.CoverMm.Value, 1, 0);
        var bars = FirstOrLast(
            [.. fitting.Where(each => section.IsDuctile(Materials, each.AreaMm2, d))],
            each => each.AreaMm2 >= least && header.MomentKnm <= Detailer.Aim * section.Resistance(Materials, each.AreaMm2, d));
        var resistance = Math.Max(BendingCheck.Nothing, section.Resistance(Materials, bars.AreaMm2, d, working: working));
        checks.Add(
            new("cross-member-bending", "Bending of a cross member", header.MomentKnm, resistance, "kNm", "6.1", working.Steps));
        return bars;
    }

    /// <summary>They also hang up the ribs that it carries, 6.2.1(9), so the struts stand at 45°.</summary>
    private Bars CrossLinks(Header header, double d)
    {
        var (z, working) = (0.9 * d, header.Explained());
        var links = FirstOrLast(
            [.. BeamShear.Ordinary(Materials, CrossWidthMm, d, 8, 10)],
            each => header.ShearKn <= Detailer.Aim * BeamShear.Links(Materials, each, z, 1));
        var resistance = Math.Max(
            BendingCheck.Nothing,
            Math.Min(BeamShear.Links(Materials, links, z, 1, working), BeamShear.Struts(Materials, CrossWidthMm, z, 1, working)));
        checks.Add(
            new("cross-member-shear", "Shear of a cross member", header.ShearKn, resistance, "kN", "6.2.3", working.Steps));
        return links;
    }
}

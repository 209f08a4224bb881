using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Webs;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Remedies.Webs;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Assessment.Webs;

/// <summary>Turns the bars around an opening in a beam into sets in the model's axes, to be listed, drawn and modelled.</summary>
internal sealed class WebRemedy(WebSetting setting, Segment axis)
{
    private readonly WebCase web = setting.Case;

    public Remedy Of(WebDesign design, IEnumerable<Check> position) => new(
        RemedyKinds.WebBars,
        design.Summary,
        [.. design.Bars.Select(bars => (bars.AreLinks ? Links(bars) : Level(bars)) with { Mark = bars.Mark })],
        position.Concat(design.Reinforced).WorstOfEachKind());

    private BarSet Links(WebBars bars)
    {
        var half = web.Section.WebMm / 2 - web.CoverMm;
        List<BarSeat> seats =
        [
            .. bars.Lines.Select(link => new BarSeat(
                new Segment(Point(link.Start.X, -half), Point(link.Start.X, half)), 0,
                setting.Levels.To + link.End.Y - bars.DiameterMm / 2, setting.Levels.To + link.Start.Y + bars.DiameterMm / 2)),
        ];
        return Set(BarRole.Stirrup, BarFace.Both, bars, seats, bars.Position);
    }

    /// <summary>A bar that would pass the end of the beam is bent round there.</summary>
    private BarSet Level(WebBars bars)
    {
        var isAbove = bars.Place <= TiePlace.AboveInner;
        var half = web.Section.WebMm / 2 - web.CoverMm - BarRows.LinkMm - bars.DiameterMm / 2;
        var wanted = new Interval(bars.Lines[0].Start.X, bars.Lines[0].End.X);
        var run = wanted.And(setting.FromMiddle(new Interval(0, axis.Length)).Grown(-web.CoverMm));
        List<BarSeat> seats =
        [
            .. from row in bars.Lines.GroupBy(line => setting.Levels.To + line.Start.Y)
               let count = row.Count()
               from i in Enumerable.Range(0, count)
               let across = BarRows.Offset(i, count, half)
               select new BarSeat(
                   new Segment(Point(run.From, across), Point(run.To, across)), 0,
                   isAbove ? row.Key : setting.Levels.To - web.CoverMm, isAbove ? setting.Levels.From + web.CoverMm : row.Key)
               {
                   StartBendMm = run.From - wanted.From,
                   EndBendMm = wanted.To - run.To,
               },
        ];
        var bent = run.Length < wanted.Length - 1 ? "; bent round at the end of the beam" : "";
        return Set(BarRole.Additional, isAbove ? BarFace.Top : BarFace.Bottom, bars, seats, bars.Position + bent);
    }

    private BarSet Set(BarRole role, BarFace face, WebBars bars, List<BarSeat> seats, string position) =>
        BarSet.On(seats, role, face, bars.DiameterMm, bars.LengthMm(web), bars.AnchorageMm, position);

    private Vec Point(double fromMiddleMm, double acrossMm) =>
        axis.Start + axis.Direction * (setting.Along.Middle + fromMiddleMm) + axis.Direction.Normal * acrossMm;
}

using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Webs;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies.Webs;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Webs;

/// <summary>Decides the verdict of each opening in the beams of a floor.</summary>
/// <param name="floor">Null for beams that carry none.</param>
/// <param name="basis">For materials and factors.</param>
/// <param name="forcesIn">Gives null where the floor's analysis does not tell.</param>
internal sealed class WebVerdicts(Floor? floor, DesignBasis basis, Func<BeamSupport, WebHole, BeamDiagram?> forcesIn)
{
    private const string GiveForces = "Give the design forces at the opening in the design basis (openings: shearKn, momentKnm).";

    /// <summary>A round hole up to this size, and this share of the beam's depth, that meets no link is minor.</summary>
    private static readonly (double Mm, double Share) Minor = (100.5, 0.2);

    /// <summary>A load within this distance may reach the beam.</summary>
    private const double BayMm = 8000;

    private static readonly string[] NotChecked =
    [
        "the rest of the beam, its torsion, and forces along it",
        "cracks at the opening's corners, and the deflection that it adds",
        "tendons, and pipes or cables cast into the beam",
    ];

    /// <summary>Where columns and walls meet a beam, along it.</summary>
    public static List<Interval> SeatsOf(Floor floor, BeamSupport beam, WebHole web) =>
        [.. Meeting(floor.Columns.Concat<Support>(floor.Walls).Select(support => support.Footprint), beam, web)];

    /// <summary>Those of the openings that lie in beams and are under check.</summary>
    public IEnumerable<OpeningResult> Of(IEnumerable<Opening> openings) =>
        from inBeam in openings.Where(opening => opening.Web is not null).GroupBy(opening => opening.Web!.Beam.Id)
        from close in inBeam.Linked(opening => opening.Plan, 3000, AreClose)
        where close.Exists(opening => opening.IsToBeChecked)
        let answer = Judged(close, inBeam.Except(close))
        from opening in close
        where opening.IsToBeChecked
        select answer with
        {
            Opening = opening,
            Size = opening.Web!.Size,
            Inputs = answer.Inputs.Count == 0 ? [] : [.. InputLines.OfStage(opening), .. answer.Inputs],
            JudgedWith = [.. close.Where(other => other != opening && other.IsToBeChecked).Select(other => other.Element.Id)],
            Reason = answer.Reason + (close.Count > 1
                ? Invariant($" It is so close to {close.Count - 1} more that they count as one opening.")
                : ""),
        };

    private static IEnumerable<Interval> Meeting(IEnumerable<Geometry> plans, BeamSupport beam, WebHole web) =>
        plans.Where(plan => plan.Meets(beam.Footprint)).Select(plan => plan.And(beam.Footprint.Grown(2 * Areas.TouchMm)))
            .Where(common => !common.IsEmpty).Select(common => common.Extent(web.Axis.Direction, web.Axis.Start));

    /// <summary>Small round ones need two diameters between them, and others the beam's depth.</summary>
    private static bool AreClose(Opening a, Opening b)
    {
        var (one, other, depthMm) = (a.Web!, b.Web!, a.Web!.Section.EnvelopeInternal.Height);
        var largest = Math.Max(one.Levels.Length, other.Levels.Length);
        return -one.Along.And(other.Along).Length < (one.IsRound && other.IsRound && largest < 0.3 * depthMm
            ? 2 * largest
            : depthMm) - 0.5;
    }

    private OpeningResult Judged(List<Opening> holes, IEnumerable<Opening> others)
    {
        var (opening, web) = (holes[0], holes[0].Web!);
        var beam = floor?.Beams.FirstOrDefault(each => each.Element.Id == web.Beam.Id);
        var areGiven = holes.TrueForAll(hole => hole.Web!.Forces is not null);
        var diagram = beam is null || web.Unanalysed is not null ? null : forcesIn(beam, web);
        if (!areGiven && diagram is null)
            return new(opening, Verdict.Refer,
                $"{web.Unanalysed ?? "The analysis of its floor does not tell the forces in the beam."} {GiveForces}");
        if (!areGiven && floor!.Standing.FirstOrDefault(member =>
            member.CarriesUnknownLoad && member.Footprint.Meets(beam!.Footprint, BayMm)) is { } transfer)
            return new(opening, Verdict.Refer, Reasons.UnknownLoad(transfer));

        var seats = beam is null ? [] : SeatsOf(floor!, beam, web);
        var span = new Interval(
            seats.Select(seat => seat.Middle).Where(at => at < web.Along.Middle).Append(0).Max(),
            seats.Select(seat => seat.Middle).Where(at => at > web.Along.Middle).Append(web.Axis.Length).Min());
        var cores = others.Where(other => other.Stage.Value == Stage.Cut).Select(other => other.Web!.Along);
        var setting = new WebSetting(holes, floor, basis, diagram, span, cores);
        var position = WebPosition.Checks(setting.Case, ClearMm(setting, beam, web, seats)).WorstOfEachKind();
        var result = !position.Pass() ? Misplaced(opening, setting, position)
            : WebPosition.Beyond(setting.Case) is { } beyond
                ? new(opening, Verdict.Refer, $"{beyond}, which is beyond the method. Make it smaller, or have it designed.")
                {
                    Checks = position,
                }
            : Designed(opening, setting, position);
        return result with
        {
            Elevation = result.Elevation ?? ElevationOf(setting, web, []),
            Inputs = [.. setting.Inputs],
            ToConfirm = [.. setting.ToConfirm, .. areGiven ? [] : FloorDoubts()],
            NotChecked = NotChecked,
        };
    }

    private IEnumerable<string> FloorDoubts() =>
        floor!.Slabs.SelectMany(slab => Caveats.AssumedLoads(new SlabInputs(slab, basis))).Distinct().Concat(floor.ToConfirm);

    /// <summary>To a support, to the beam's end, or to a beam or column that rests on it.</summary>
    private double ClearMm(WebSetting setting, BeamSupport? beam, WebHole web, List<Interval> seats)
    {
        var loads = beam is null ? [] : Meeting(
            floor!.Beams.Where(other => other != beam).Select(other => other.Footprint)
                .Concat(floor.Standing.Select(member => member.Footprint)),
            beam, web).Where(load => load.Length < 1.5 * setting.Case.DepthMm);
        return seats.Concat(loads).Concat([default, new(web.Axis.Length, web.Axis.Length)])
            .Min(other => -other.And(setting.Along).Length);
    }

    private static OpeningResult Misplaced(Opening opening, WebSetting setting, IReadOnlyList<Check> position)
    {
        var (above, below) =
            (position.Single(check => check.Kind == "web-above"), position.Single(check => check.Kind == "web-below"));
        var roomMm = setting.Case.DepthMm - above.Demand - below.Demand;
        var advice = roomMm < setting.Case.HeightMm
            ? Invariant($"No opening higher than {Math.Max(0, Math.Floor(roomMm)):0} mm fits there.")
            : above.Utilisation > 1 || below.Utilisation > 1
                ? Invariant(
                    $"Keep it between the levels {Math.Ceiling(setting.Levels.From + below.Demand):0} ")
                    + Invariant($"and {Math.Floor(setting.Levels.To - above.Demand):0}.")
            : "Move it along the beam.";
        var worst = position[0];
        return new(opening, Verdict.Relocate,
            Invariant($"{worst.Title} is {worst.Resistance:0} mm, where {worst.Demand:0} mm are needed. {advice}"))
        {
            Checks = position,
        };
    }

    private static OpeningResult Designed(Opening opening, WebSetting setting, IReadOnlyList<Check> position)
    {
        var (web, design) = (setting.Case, new WebDesign(setting.Case));
        var checks = position.Concat(design.AsItIs).WorstOfEachKind();
        var remedy = design.Bars.Count == 0 ? null : new WebRemedy(setting, opening.Web!.Axis).Of(design, position);
        var isMinor = remedy is null && web.IsRound && web.HeightMm <= Math.Min(Minor.Mm, Minor.Share * web.DepthMm)
            && new SmallWebOpening(web).LinksMet == 0;
        var (verdict, reason) = (web.IsCut && !web.IsSmall, checks.Pass(), remedy is null || remedy.Utilisation <= 1) switch
        {
            (true, _, _) =>
                (Verdict.Refer, "An opening of this size needs bars around it, which a hardened beam cannot be given. "
                + Invariant(
                    $"Core round holes of under {Math.Floor(0.35 * web.EffectiveMm):0} mm, or have an engineer design plates.")),
            (_, true, true) when isMinor =>
                (Verdict.Minor, $"Small, and clear of the compression zone and the main bars. {Between(web)}"),
            (_, true, true) => (Verdict.Adequate, $"Every check passes; the highest is {Reasons.Brief(checks[0])}. "
                + (remedy is null ? Between(web) : $"Add {remedy.Summary}.")),
            (_, false, true) when remedy is not null =>
                (Verdict.Strengthen, $"{Reasons.Failures(checks)} {Reasons.Mended(remedy, [remedy])}"),
            _ => (Verdict.Relocate, $"{Reasons.Failures(remedy?.Checks ?? checks)} "
                + $"{(remedy is null ? "" : "No more bars fit. ")}Make it smaller, or move it to where the beam carries less."),
        };
        return new(opening, verdict, reason)
        {
            Checks = checks,
            Remedies = remedy is null ? [] : [remedy],
            Elevation = ElevationOf(setting, opening.Web!, design.Bars),
        };
    }

    private static string Between(WebCase web) =>
        web.IsCut ? "Scan the beam, and core where it meets the fewest links." : "Set it out between two links.";

    private static Elevation ElevationOf(WebSetting setting, WebHole web, IReadOnlyList<WebBars> bars) =>
        Elevation.Of(setting.Case, bars, new Interval(-setting.Along.Middle, web.Axis.Length - setting.Along.Middle));
}

using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Webs;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Webs;

/// <summary>Groups the openings in the beams of a floor, finds their forces, and has each group judged.</summary>
/// <param name="floor">Null for beams that carry none.</param>
/// <param name="basis">For materials and factors.</param>
/// <param name="forcesIn">Gives null where the floor's analysis does not tell.</param>
internal sealed class WebVerdicts(Floor? floor, DesignBasis basis, Func<BeamSupport, WebHole, BeamDiagram?> forcesIn)
{
    private const string GiveForces = "Give the design forces at the opening in the design basis (openings: shearKn, momentKnm).";

    /// <summary>A load within this distance may reach the beam.</summary>
    private const double BayMm = 8000;

    private static readonly string[] NotChecked =
    [
        "the rest of the beam, its torsion, and forces along it",
        "cracks at the opening's corners, and the deflection that it adds",
        "tendons, and pipes or cables cast into the beam",
    ];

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

    /// <summary>Small round ones need two diameters between them, and others the beam's depth.</summary>
    private static bool AreClose(Opening a, Opening b)
    {
        var (one, other, depthMm) = (a.Web!, b.Web!, a.Web!.Section.EnvelopeInternal.Height);
        var largest = Math.Max(one.Levels.Length, other.Levels.Length);
        var neededMm = one.IsRound && other.IsRound && largest < 0.3 * depthMm ? 2 * largest : depthMm;
        return -one.Along.And(other.Along).Length < neededMm - 0.5;
    }

    private OpeningResult Judged(List<Opening> holes, IEnumerable<Opening> others)
    {
        var (opening, web) = (holes[0], holes[0].Web!);
        var beam = floor?.Beams.FirstOrDefault(each => each.Element.Id == web.Beam.Id);
        var areGiven = holes.TrueForAll(hole => hole.Web!.Forces is not null);
        var diagram = beam is null || web.Unanalysed is not null ? null : forcesIn(beam, web);
        if (!areGiven && WhyNoForces(beam, web, diagram) is { } referral)
            return new(opening, Verdict.Refer, referral);

        var seats = beam is null ? [] : web.SeatsOn(floor!, beam);
        var span = new Interval(
            seats.Select(seat => seat.Middle).Where(at => at < web.Along.Middle).Append(0).Max(),
            seats.Select(seat => seat.Middle).Where(at => at > web.Along.Middle).Append(web.Axis.Length).Min());
        var cores = others.Where(other => other.Stage.Value == Stage.Cut).Select(other => other.Web!.Along);
        var setting = new WebSetting(holes, floor, basis, diagram, span, cores);
        var position = WebPosition.Checks(setting.Case, ClearMm(setting, beam, web, seats)).WorstOfEachKind();
        var result = WebVerdict.Of(opening, setting, position);
        return result with
        {
            Inputs = [.. setting.Inputs],
            ToConfirm = [.. setting.ToConfirm, .. areGiven ? [] : FloorDoubts()],
            NotChecked = NotChecked,
        };
    }

    /// <summary>Why the floor's analysis does not give the forces, in whole sentences; null if it does.</summary>
    private string? WhyNoForces(BeamSupport? beam, WebHole web, BeamDiagram? diagram)
    {
        if (diagram is null)
            return $"{web.Unanalysed ?? "The analysis of its floor does not tell the forces in the beam."} {GiveForces}";
        return floor!.Standing.Where(member => member.CarriesUnknownLoad && member.Footprint.Meets(beam!.Footprint, BayMm))
            .Select(Reasons.UnknownLoad)
            .FirstOrDefault();
    }

    private IEnumerable<string> FloorDoubts() =>
        floor!.Slabs.SelectMany(slab => Caveats.AssumedLoads(new SlabInputs(slab, basis))).Distinct().Concat(floor.ToConfirm);

    /// <summary>To a support, to the beam's end, or to a beam or column that rests on it.</summary>
    private double ClearMm(WebSetting setting, BeamSupport? beam, WebHole web, List<Interval> seats)
    {
        var loads = beam is null ? [] : web.Contacts(beam, Others()).Where(load => load.Length < 1.5 * setting.Case.DepthMm);
        return seats.Concat(loads).Concat([default, new(web.Axis.Length, web.Axis.Length)])
            .Min(other => -other.And(setting.Along).Length);

        IEnumerable<Geometry> Others() => floor!.Beams.Where(other => other != beam).Select(other => other.Footprint)
            .Concat(floor.Standing.Select(member => member.Footprint));
    }
}

using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Planks;

/// <summary>Decides on one opening in one row of planks.</summary>
internal sealed class PlankVerdict
{
    private const string GiveCapacities = "Give the maker's capacities in the design basis (plank: momentKnm, shearKn)";

    private readonly Opening opening;
    private readonly PlankFloor planks;
    private readonly PlankRow before;
    private readonly PlankRow after;
    private readonly List<PlankCut> cuts;
    private readonly IReadOnlyList<Check> limits;

    public PlankVerdict(Opening opening, IReadOnlyList<Plank> row, PlankFloor planks)
    {
        (this.opening, this.planks) = (opening, planks);
        var holes = Floor.Openings.Where(other => Hole.TakesConcrete(other) && !other.IsShallow)
            .Where(other => row.Any(plank => plank.Outline.Meets(other.Plan, 0)))
            .Where(other => !planks.Framing.Surrounds(other, row[0].Direction))
            .ToList();
        before = new PlankRow(row, holes.Where(hole => hole.Stage.Value == Stage.Existing), Floor, planks.Ultimate);
        after = new PlankRow(row, holes, Floor, planks.Ultimate);
        cuts = [.. after.CutsOf(opening)];
        limits = after.Limits(opening).WorstOfEachKind();
    }

    public IReadOnlyList<PlankCut> Cuts => cuts;

    private Floor Floor => planks.Floor;

    private PlankType Type => cuts[0].Plank.Type;

    private bool IsCut => opening.Stage.Value == Stage.Cut;

    private int WebsCut => cuts.Sum(cut => cut.Webs.Count);

    private string BrokenLimits => HoleLimits.Broken(limits, Type.WebNoun);

    private string WhatIsCut => WebsCut == 0
        ? $"It cuts no {Type.WebNoun}."
        : Invariant($"It cuts {(cuts[0].Plank.ModelledWebs is null ? "up to " : "")}{WebsCut} ")
            + Invariant($"of {cuts.Sum(cut => cut.Plank.Webs.Count)} {Type.WebNoun}s")
            + (Type.Strands is { } strands
                ? Invariant($", with about {Math.Ceiling(WebsCut * strands / Type.Webs.Value):0} strands.")
                : ".");

    public OpeningResult Decide()
    {
        if (opening.IsShallow)
            return Result(Verdict.Refer, "It thins the top flange of the planks, which their maker must check.");
        if (cuts.Count == 0)
            return Uncut();
        if (cuts.TrueForAll(cut => cut.IsInCore) && opening.EdgeLoadKnM is null or 0)
            return InCore();
        if (Type.HasStems && WebsCut > 0)
            return Result(Verdict.Relocate, "It cuts a stem, with its strands. Move it between two stems.");
        if (cuts.Exists(cut => cut.Plank.HasOverhang))
        {
            return Result(
                Verdict.Refer,
                $"{WhatIsCut} Its plank runs on past a bearing to an end that nothing carries. "
                    + "Model the support there, or have the maker check the cantilever.");
        }

        if (Floor.Standing.FirstOrDefault(member => member.CarriesUnknownLoad && MeetsCutPlank(member)) is { } transfer)
            return Result(Verdict.Refer, Reasons.UnknownLoad(transfer));
        return limits.Pass() ? WithinLimits() : BeyondLimits();

        bool MeetsCutPlank(StandingMember member) => cuts.Exists(cut => cut.Plank.Outline.Meets(member.Footprint, 0));
    }

    private OpeningResult Uncut() => after.Planks.Count > 0 && planks.Framing.Surrounds(opening, after.Planks[0].Direction)
        ? Result(Verdict.Adequate, "Every plank that it interrupts ends on a wall or beam at its edge, so none needs a header.")
        : Result(Verdict.Refer, "It lies in no span of a plank, but over a bearing or in a joint. An engineer must check it.");

    private OpeningResult InCore()
    {
        var where = cuts[0].Plank.ModelledWebs is null ? $" Set it out midway between two {Type.WebNoun}s." : "";
        return !limits.Pass()
            ? Result(Verdict.Relocate, $"{BrokenLimits} Spread the holes along the span, or over more planks.")
            : Result(
                Hole.IsSmall(opening.Plan) ? Verdict.Minor : Verdict.Adequate,
                $"It passes between two {Type.WebNoun}s, and cuts no strand.{where}");
    }

    private OpeningResult WithinLimits()
    {
        var own = Enumerable.Range(0, after.Planks.Count).Where(IsCutBy).ToList();
        if (own.Exists(after.IsHeaded))
        {
            return Result(
                Verdict.Refer,
                "Its plank has another opening beyond the limits for holes. The maker must check the two together.");
        }

        var hint = cuts is [var only] && only.ShiftIntoCore() is { } shift
            ? $" {Reasons.MoveText(only.Plank.Direction.Normal * shift)}, and it cuts none."
            : "";
        if (!Type.HasCapacities || cuts.Exists(cut => !cut.Plank.IsSpanKnown))
        {
            var missing = Type.HasCapacities ? "Model the walls or beams that its planks rest on" : GiveCapacities;
            return BeyondTheTable(own) is { } doubt
                ? Result(Verdict.Refer, $"{WhatIsCut}{hint} It is within the limits for holes, but {doubt}. {missing}.")
                : Result(Verdict.Adequate, $"It is within the limits for holes. {WhatIsCut}{hint}") with
                {
                    ToConfirm = WebsCut > 0
                        ? ["that the maker designs the plank with this hole, since its capacity was not checked"]
                        : [],
                };
        }

        var checks = limits.Concat(Capacities(Enumerable.Range(0, after.Planks.Count).Where(IsNear))).WorstOfEachKind();
        var result = checks.Pass()
            ? Result(Verdict.Adequate, $"Every check passes; the highest is {Reasons.Brief(checks[0])}. {WhatIsCut}{hint}")
            : Failed(checks, hint);
        return result with
        {
            Checks = checks,
            ToConfirm = IsCut && WebsCut > 0 ? ["the maker's consent to cutting strands"] : [],
        };
    }

    /// <summary>What the limits for holes do not allow for; null if there is nothing.</summary>
    private string? BeyondTheTable(List<int> own) =>
        opening.EdgeLoadKnM > 0 ? "those allow for no load on its edge"
        : WebsCut == 0 ? null
        : IsCut ? "the planks were made without it"
        : own.Exists(i => after.IsHeaded(i - 1) || after.IsHeaded(i + 1)) ? "its plank also carries a header"
        : Floor.Standing.Any(member => cuts.Exists(cut => member.Footprint.CommonArea(cut.Plank.Outline) > 0))
            ? "a wall or column stands on its plank"
        : null;

    private OpeningResult BeyondLimits()
    {
        var beyond = $"{BrokenLimits} {WhatIsCut}";
        if (after.Headed.FirstOrDefault(headed => ReferenceEquals(headed.Opening, opening)) is not { } hole)
        {
            return Result(
                Verdict.Refer,
                $"{beyond} The maker must check the flange that is left, or give wider limits "
                    + "(plank: holeWidthMm, holeLengthMm).");
        }

        if (cuts.TrueForAll(cut => new HoleLimits(cut, [cut]).Checks().Pass()))
            return Result(Verdict.Relocate, $"{beyond} It would pass alone: move it away from the other holes in its plank.");

        var headers = new PlankHeaders(after, hole);
        return headers.Obstacle() is { } obstacle ? Result(Verdict.Refer, $"{beyond} {obstacle}") : With(headers, beyond);
    }

    private OpeningResult With(PlankHeaders headers, string lead)
    {
        var remedy = SteelHeaders.Design(headers.Headers, Capacities(headers.Bearers), planks.Basis, "planks", IsCut);
        if (headers.Bearers.Exists(i => !after.Planks[i].Type.HasCapacities))
        {
            var needs = headers.Bearers.ConvertAll(i => new PlankCapacity(after, i));
            var (knm, kn) = (Math.Ceiling(needs.Max(need => need.NeededKnm)), Math.Ceiling(needs.Max(need => need.NeededKn)));
            return Result(
                Verdict.Refer,
                $"{lead} It needs {remedy.Summary}, hung from the planks on each side, "
                    + Invariant($"which must then resist {knm:0} kNm and {kn:0} kN. {GiveCapacities}."));
        }

        var result = remedy.Utilisation <= 1
            ? Result(Verdict.Strengthen, $"{lead} {Reasons.Mended(remedy, [remedy])}")
            : Failed(remedy.Checks, "", $"{lead} It needs a header. With that: ");
        return result with { Remedies = [remedy], ToConfirm = remedy.Utilisation <= 1 ? remedy.Retrofit!.ToConfirm : [] };
    }

    /// <summary>The planks that it cuts, and those that take load from them.</summary>
    private bool IsNear(int plank) => !after.IsHeaded(plank)
        && (IsCutBy(plank) || new[] { plank - 1, plank + 1 }.Any(other => IsCutBy(other) && after.ShedKnM(other) > 0));

    private bool IsCutBy(int plank) => plank >= 0 && plank < after.Planks.Count && after.Cuts[plank].Any(cuts.Contains);

    private IEnumerable<Check> Capacities(IEnumerable<int> planks) =>
        from i in planks
        let role = IsCutBy(i) ? "" : "neighbour"
        let earlier = new PlankCapacity(before, i).Checks(role).ToLookup(check => check.Kind, check => check.Utilisation)
        from check in new PlankCapacity(after, i).Checks(role)
        select check with { UtilisationBefore = earlier[check.Kind].FirstOrDefault() };

    private OpeningResult Failed(IReadOnlyList<Check> checks, string hint, string lead = "")
    {
        var failures = lead + Reasons.Failures(checks);
        var otherwise = IsCut ? "" : ", or order stronger planks";
        return checks.Where(check => check.Utilisation > 1).All(check => check.UtilisationBefore > 1)
            ? Result(Verdict.Refer, $"{failures} The planks fail without the opening too: check their table and loads.")
            : Result(Verdict.Relocate, $"{failures}{hint} Move it or make it smaller{otherwise}.");
    }

    private OpeningResult Result(Verdict verdict, string reason) => new(opening, verdict, reason)
    {
        Checks = limits,
        JudgedWith =
        [
            .. after.Cuts.Where(inPlank => inPlank.Any(cuts.Contains)).SelectMany(inPlank => inPlank)
                .Where(other => !ReferenceEquals(other.Opening, opening) && other.Opening.Stage.Value != Stage.Existing
                    && cuts.Exists(cut => cut.Along.And(other.Along).Length > -PlankCut.AnchorageMm))
                .Select(other => other.Opening.Element.Id).Distinct(),
        ],
        Fabric =
        [
            .. after.Planks.Select(plank => Plan.Line(plank.LineAt(plank.Across.From))),
            .. after.Planks.Select(plank => Plan.Line(plank.LineAt(plank.Across.To))),
            .. cuts.SelectMany(cut => (cut.Plank.ModelledWebs ?? []).Select(web => cut.Plank.Box(cut.Plank.Along, web))),
        ],
    };
}

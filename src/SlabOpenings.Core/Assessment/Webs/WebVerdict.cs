using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Webs;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Remedies.Webs;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Assessment.Webs;

/// <summary>Decides on openings in a beam that count as one.</summary>
internal static class WebVerdict
{
    /// <summary>A round hole up to this size, and this share of the beam's depth, that meets no link is minor.</summary>
    private static readonly (double Mm, double Share) Minor = (100.5, 0.2);

    /// <param name="opening">Any one of them.</param>
    /// <param name="setting">The beam there.</param>
    /// <param name="position">The checks of where they lie, worst first.</param>
    public static OpeningResult Of(Opening opening, WebSetting setting, IReadOnlyList<Check> position)
    {
        if (!position.Pass())
            return Undesigned(Verdict.Relocate, Misplaced(setting, position));
        if (WebPosition.Beyond(setting.Case) is { } beyond)
            return Undesigned(Verdict.Refer, $"{beyond}, which is beyond the method. Make it smaller, or have it designed.");

        var design = new WebDesign(setting.Case);
        var checks = position.Concat(design.AsItIs).WorstOfEachKind();
        var remedy = design.Bars.Count == 0 ? null : new WebRemedy(setting, opening.Web!.Axis).Of(design, position);
        var (verdict, reason) = Decide(setting.Case, checks, remedy);
        return new(opening, verdict, reason)
        {
            Checks = checks,
            Remedies = remedy is null ? [] : [remedy],
            Elevation = ElevationWith(design.Bars),
        };

        OpeningResult Undesigned(Verdict outcome, string why) =>
            new(opening, outcome, why) { Checks = position, Elevation = ElevationWith([]) };

        Elevation ElevationWith(IReadOnlyList<WebBars> bars) =>
            Elevation.Of(setting.Case, bars, setting.FromMiddle(new Interval(0, opening.Web!.Axis.Length)));
    }

    private static string Misplaced(WebSetting setting, IReadOnlyList<Check> position)
    {
        var above = position.Single(check => check.Kind == "web-above");
        var below = position.Single(check => check.Kind == "web-below");
        var roomMm = setting.Case.DepthMm - above.Demand - below.Demand;
        var (lowest, highest) = (Math.Ceiling(setting.Levels.From + below.Demand), Math.Floor(setting.Levels.To - above.Demand));
        var (mostMm, isOffLevel) = (Math.Max(0, Math.Floor(roomMm)), above.Utilisation > 1 || below.Utilisation > 1);
        var advice = roomMm < setting.Case.HeightMm ? Invariant($"No opening higher than {mostMm:0} mm fits there.")
            : isOffLevel ? Invariant($"Keep it between the levels {lowest:0} and {highest:0}.")
            : "Move it along the beam.";
        var worst = position[0];
        return Invariant($"{worst.Title} is {worst.Resistance:0} mm, where {worst.Demand:0} mm are needed. {advice}");
    }

    private static (Verdict, string) Decide(WebCase web, IReadOnlyList<Check> checks, Remedy? remedy)
    {
        if (web is { IsCut: true, IsSmall: false })
        {
            var mostMm = Math.Floor(0.35 * web.EffectiveMm);
            return (Verdict.Refer, "An opening of this size needs bars around it, which a hardened beam cannot be given. "
                + Invariant($"Core round holes of under {mostMm:0} mm, or have an engineer design plates."));
        }

        if (checks.Pass() && remedy is null && IsMinor(web))
            return (Verdict.Minor, $"Small, and clear of the compression zone and the main bars. {Between(web)}");
        if (checks.Pass() && (remedy is null || remedy.Utilisation <= 1))
        {
            var works = remedy is null ? Between(web) : $"Add {remedy.Summary}.";
            return (Verdict.Adequate, $"Every check passes; the highest is {Reasons.Brief(checks[0])}. {works}");
        }

        if (remedy is { Utilisation: <= 1 })
            return (Verdict.Strengthen, $"{Reasons.Failures(checks)} {Reasons.Mended(remedy, [remedy])}");
        var failures = remedy is null ? Reasons.Failures(checks) : $"{Reasons.Failures(remedy.Checks)} No more bars fit.";
        return (Verdict.Relocate, $"{failures} Make it smaller, or move it to where the beam carries less.");
    }

    private static bool IsMinor(WebCase web) =>
        web.IsRound && web.HeightMm <= Math.Min(Minor.Mm, Minor.Share * web.DepthMm) && new SmallWebOpening(web).LinksMet == 0;

    private static string Between(WebCase web) =>
        web.IsCut ? "Scan the beam, and core where it meets the fewest links." : "Set it out between two links.";
}

using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits.Strips;

/// <summary>A rectangle of one face in which strips must act, in the floor's axes.</summary>
/// <param name="Layer">Their face and direction.</param>
/// <param name="Along">Where they are needed; their anchorage lies beyond.</param>
/// <param name="Across">The width that they cover.</param>
/// <param name="Sections">What they must mend.</param>
/// <param name="LeastNPerMm">
/// The stiffness EA per width that punching or deflection asks of all of it; zero if neither does.
/// </param>
internal sealed record StripNeed(
    BarLayer Layer, Interval Along, Interval Across, IReadOnlyList<SectionCheck> Sections, double LeastNPerMm = 0)
{
    /// <summary>Strips that would end closer together than this run through.</summary>
    private const double GapMm = 1500;

    public static StripNeed Of(SectionCheck check, double pitchMm) => new(
        check.Layer,
        check.Line.Extent(check.Layer.Along()).Grown(pitchMm / 2),
        check.Line.Extent(check.Layer.Across()),
        [check]);

    /// <summary>Joins the needs of a layer that lie side by side or nearly end to end.</summary>
    public static IReadOnlyList<StripNeed> Merged(IEnumerable<StripNeed> needs)
    {
        var merged = new List<StripNeed>();
        foreach (var next in needs)
        {
            var need = next;
            while (merged.FindIndex(need.Meets) is >= 0 and var i)
            {
                need = merged[i].With(need);
                merged.RemoveAt(i);
            }

            merged.Add(need);
        }

        return [.. merged.OrderBy(need => need.Layer).ThenBy(need => need.Along.From).ThenBy(need => need.Across.From)];
    }

    /// <summary>Whether a strip at a position across, and of a length along, would help.</summary>
    public bool IsServedBy(Interval across, Interval along) =>
        along.And(Along).Length > 0 && (LeastNPerMm > 0 || Sections.Any(check =>
            along.Contains(check.At.Dot(Layer.Along()))
            && check.Line.Extent(Layer.Across()).And(across).Length > 0));

    private bool Meets(StripNeed other) =>
        other.Layer == Layer && Across.And(other.Across).Length > -100 && Along.And(other.Along).Length > -GapMm;

    private StripNeed With(StripNeed other) => new(
        Layer,
        Interval.Of([Along.From, Along.To, other.Along.From, other.Along.To]),
        Interval.Of([Across.From, Across.To, other.Across.From, other.Across.To]),
        [.. Sections, .. other.Sections],
        Math.Max(LeastNPerMm, other.LeastNPerMm));
}

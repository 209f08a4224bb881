using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Reports.Drawing;

/// <summary>What to write beside something in a drawing.</summary>
internal sealed record Label(Box Subject, string Style, string Text)
{
    /// <summary>The place in the report that it links to.</summary>
    public string? Anchor { get; init; }

    /// <summary>Where there is no clear place, it is left out rather than set over an obstacle.</summary>
    public bool IsOptional { get; init; }

    public static Label At(Vec point, string style, string text) => new(new Box(point, 0, 0), style, text);

    public static Label Of(View view, Entry entry) =>
        new(Backdrop.BoxOf(view, entry.Opening), entry.Status, entry.PlanLabel) { Anchor = entry.HasSheet ? entry.Anchor : null };
}

using static System.FormattableString;

namespace SlabOpenings.Core.HandChecks;

/// <summary>How an opening stands against the strip rules, in the strip where it is furthest from meeting them.</summary>
/// <param name="ColumnStrips">How many of the two strips that cross there are column strips.</param>
/// <param name="Bars">The direction of the strip: X or Y.</param>
/// <param name="WidthMm">What openings take of it.</param>
/// <param name="StripMm">Its width.</param>
/// <param name="IsShared">Other openings count too.</param>
internal sealed record StripAdvice(int ColumnStrips, string Bars, double WidthMm, double StripMm, bool IsShared)
{
    /// <summary>2, 4 or 8.</summary>
    public int Divisor => 2 << ColumnStrips;

    public double AllowedMm => StripMm / Divisor;

    public bool IsMet => WidthMm <= AllowedMm + 0.5;

    public string Text =>
        Invariant($"Where {Place}, CSN 73 1201 lets openings take 1/{Divisor} of a strip without calculation: ")
        + Invariant($"{AllowedMm:0} of the {StripMm:0} mm of the {Bars} strip. ")
        + (IsShared ? "With the others there, this one takes " : "This one takes ")
        + Invariant($"{WidthMm:0} mm, which is {(IsMet ? "within" : "beyond")} the rule.");

    private string Place => ColumnStrips switch
    {
        0 => "two middle strips cross",
        1 => "a column strip crosses a middle strip",
        _ => "two column strips cross",
    };
}

using System.Globalization;

namespace SlabOpenings.Revit.Pane;

/// <summary>Small pieces of text that the pane's parts share.</summary>
internal static class Wording
{
    /// <summary>In the reader's time zone, with the month in letters so that no order of day and month is misread.</summary>
    public static string Time(DateTimeOffset time) =>
        time.ToLocalTime().ToString("d MMM yyyy, HH:mm", CultureInfo.InvariantCulture);

    /// <summary>Short facts in one line, less the empty ones.</summary>
    public static string Facts(params IEnumerable<string> facts) => string.Join(" · ", facts.Where(fact => fact.Length > 0));
}

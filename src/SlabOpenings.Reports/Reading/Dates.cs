using System.Globalization;
using System.Text.RegularExpressions;

namespace SlabOpenings.Reports.Reading;

/// <summary>Reads the dates of topics and decisions, which settle whose word is the last.</summary>
internal static class Dates
{
    public const string Expected = "a date with its year first, such as 2026-03-02T12:00:00Z";

    /// <summary>In UTC unless it says otherwise. Null without a year, or if day and month could be the other way round.</summary>
    public static DateTimeOffset? Parse(string text) =>
        Regex.IsMatch(text, "[0-9]{4}") && !Regex.IsMatch(text, @"^\s*[0-9]{1,2}[./-] ?[0-9]")
        && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date)
            ? date
            : null;
}

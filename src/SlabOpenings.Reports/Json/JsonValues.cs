using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Reports.Json;

/// <summary>How all JSON files give figures, points and notices. A figure that is not finite becomes null.</summary>
internal static class JsonValues
{
    public static double Utilisation(double value) => Numbers.RoundUtilisation(value, 3);

    public static double? Fixed(double? value, int decimals) =>
        value is { } number && Numbers.IsFinite(number) ? Numbers.Round(number, decimals) : null;

    public static double? Significant(double? value) =>
        value is { } number && Numbers.IsFinite(number) ? Numbers.RoundSignificant(number) : null;

    public static JObject Point(Vec point) => new() { ["xMm"] = Fixed(point.X, 1), ["yMm"] = Fixed(point.Y, 1) };

    public static JObject Notice(Notice notice) => new() { ["place"] = notice.Place, ["text"] = notice.Text };
}

using System.Globalization;
using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>Bars as on drawings: <c>12/125</c>, <c>Ø16 @ 100</c>, <c>H16-100</c>, <c>5Ø12/m</c> or <c>none</c>.</summary>
internal sealed class BarsForm : Form<Bars?>
{
    private const string Expectation = "bars as diameter/spacing in mm, such as \"12/150\", or \"none\"";

    private const string Number = "([0-9]+(?:[.,][0-9]+)?)";
    private const string Sign = "(?:[Øø⌀∅ΦφϕФф]|%%c|fi)";

    // R is left out, since in places it marks mild steel, and #, since it may count eighths of an inch.
    private const string Grade = "(?:[BDHNTYbdhnty]|HA|DB)";
    private const string Apart = @"(?:[-\u2010-\u2015\u2212/@aáàks]|c[c/]?|c/c|[aes]\s*=|[cp]o|h\.?o\.?h\.?)";

    // Without flags or named groups, since a schema's pattern has neither.
    private const string Pattern =
        $@"^\s*(?:[Nn][Oo][Nn][Ee]|([0-9]+)\s*{Sign}\s*{Number}\s*/\s*m"
        + $@"|(?:{Sign}\s*)?(?:{Grade}\s*)?{Number}\s*(?:mm\s*)?{Apart}\s*{Number}(?:\s*(mm|cm))?(?:\s*(?:c/?c|ct?rs))?)\s*$";

    private const double LeastDiameterMm = 4;
    private const double MostDiameterMm = 40;

    // Close enough for any real slab, and wide enough to refuse a spacing in centimetres.
    private const double LeastSpacingMm = 50;
    private const double MostSpacingMm = 600;

    public override Bars? Read(JToken token)
    {
        var match = Regex.Match(TextOf(token, Expectation), Pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        if (!match.Success)
            throw BadValueException.Expected(Expectation, token);
        if (BarsIn(match.Groups) is not { } bars)
            return Bars.None;
        return FaultOf(bars) is { } expected
            ? throw BadValueException.Expected(FormattableString.Invariant(expected), token)
            : bars;
    }

    public override JToken Write(Bars? value, bool prompts) =>
        value is { IsNone: false } bars ? FormattableString.Invariant($"{bars.DiameterMm:R}/{bars.SpacingMm:R}") : "none";

    public override JObject Schema()
    {
        var schema = SchemaOf("string");
        schema["pattern"] = Pattern;
        schema["examples"] = new JArray("12/150", "none");
        return schema;
    }

    private static Bars? BarsIn(GroupCollection parts)
    {
        var (inMetre, theirDiameter, diameter, spacing, unit) = (parts[1], parts[2], parts[3], parts[4], parts[5]);
        var unitMm = unit.Value.Equals("cm", StringComparison.OrdinalIgnoreCase) ? 10 : 1;
        return inMetre.Success ? new Bars(NumberIn(theirDiameter), 1000 / NumberIn(inMetre))
            : diameter.Success ? new Bars(NumberIn(diameter), NumberIn(spacing) * unitMm)
            : null;
    }

    private static FormattableString? FaultOf(Bars bars)
    {
        if (bars.DiameterMm is < LeastDiameterMm or > MostDiameterMm)
            return $"a diameter from {LeastDiameterMm} to {MostDiameterMm} mm, then the spacing";
        if (bars.SpacingMm is < LeastSpacingMm or > MostSpacingMm)
            return $"a spacing from {LeastSpacingMm} to {MostSpacingMm} mm";
        if (bars.SpacingMm < 2 * bars.DiameterMm)
            return $"a clear gap of at least one diameter between bars (EN 1992-1-1, 8.2)";
        return null;
    }

    private static double NumberIn(Group group) =>
        double.TryParse(group.Value.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : double.PositiveInfinity;
}

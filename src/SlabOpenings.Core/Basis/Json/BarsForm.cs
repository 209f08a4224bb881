using System.Globalization;
using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>Diameter and spacing in mm: <c>12/125</c>, <c>Ø16 @ 100</c>, <c>H16-100</c> or <c>none</c>.</summary>
internal sealed class BarsForm : Form<Bars?>
{
    private const string Expectation = "bars as diameter/spacing in mm, such as \"12/150\", or \"none\"";

    // Without flags or named groups, since a schema's pattern has neither. R is left out: in places it marks mild steel.
    private const string Pattern =
        "^ *(?:[Nn][Oo][Nn][Ee]|[Øø⌀∅Φφϕ]? *[BHNTYbhnty]? *"
        + "([0-9]+(?:[.,][0-9]+)?) *[-–/@aáà] *([0-9]+(?:[.,][0-9]+)?) *(?:mm)? *(?:c/c)?) *$";

    private const double LeastDiameterMm = 4;
    private const double MostDiameterMm = 40;

    // Close enough for any real slab, and wide enough to refuse a spacing in centimetres.
    private const double LeastSpacingMm = 50;
    private const double MostSpacingMm = 600;

    public override Bars? Read(JToken token)
    {
        var match = Regex.Match(TextOf(token, Expectation), Pattern);
        if (!match.Success)
            throw BadValueException.Expected(Expectation, token);
        if (!match.Groups[1].Success)
            return Bars.None;

        var bars = new Bars(NumberIn(match.Groups[1]), NumberIn(match.Groups[2]));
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

    private static double NumberIn(Group group) => double.Parse(group.Value.Replace(',', '.'), CultureInfo.InvariantCulture);
}

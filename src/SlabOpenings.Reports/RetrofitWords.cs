using System.Globalization;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Remedies;

namespace SlabOpenings.Reports;

/// <summary>What the reports, the console and the pane all say of a retrofit.</summary>
internal static class RetrofitWords
{
    public static string Key(this PartKind kind) => kind switch
    {
        PartKind.CfrpStrip => "cfrp-strip",
        PartKind.SteelPlate => "steel-plate",
        PartKind.SteelBeam => "steel-beam",
        PartKind.ShearBolt => "shear-bolt",
        _ => Words.Key((Enum)kind),
    };

    /// <summary>In the key of a sketch.</summary>
    public static string Noun(this PartKind kind) => kind switch
    {
        PartKind.CfrpStrip => "CFRP strips",
        PartKind.Dowel => "dowels or anchors",
        PartKind.SteelPlate or PartKind.SteelBeam or PartKind.ShearBolt => kind.Key().Replace('-', ' ') + "s",
        _ => kind.Key(),
    };

    public static bool IsRetrofit(this Remedy remedy) =>
        remedy.Kind == RemedyKinds.SteelHeader || RemedyKinds.Retrofits.Contains(remedy.Kind);

    public static string Title(this Remedy remedy) => RemedyKinds.Title(remedy.Kind);

    /// <summary>Over a remedy that is set out in full.</summary>
    public static string Heading(this Remedy remedy, bool isBest) =>
        remedy.IsRetrofit() ? $"Retrofit to build: {remedy.Title()}"
        : !remedy.Checks.Pass() ? "Reinforcement tried"
        : isBest ? "Reinforcement to add"
        : "Alternative reinforcement";

    /// <summary>Its summary, led by the kind of retrofit unless the summary names that.</summary>
    public static string Named(this Remedy remedy) =>
        !remedy.IsRetrofit()
        || CultureInfo.InvariantCulture.CompareInfo.IndexOf(remedy.Summary, remedy.Title(), CompareOptions.OrdinalIgnoreCase) >= 0
            ? remedy.Summary
            : $"{remedy.Title()}: {remedy.Summary}";

    /// <summary>The checks of a retrofit's own parts have no counterpart without it.</summary>
    public static double? BeforeOf(this Remedy remedy, Check check) =>
        remedy.IsRetrofit() && check.UtilisationBefore == 0 ? null : check.UtilisationBefore;

    /// <summary>To two digits, since rates are rough: <c>12 000 EUR</c>.</summary>
    public static string Price(this RetrofitFacts facts) => $"{Numbers.Rough(facts.Cost)} {facts.Currency}".Trim();

    /// <summary><c>Concrete: 1.25 m³</c>.</summary>
    public static string Line(this Quantity quantity) =>
        $"{quantity.Item}: {Numbers.Short(quantity.Amount, quantity.Amount < 10 ? 2 : 0)}\u00a0{quantity.Unit}";
}

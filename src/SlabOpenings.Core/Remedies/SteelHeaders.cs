using NetTopologySuite.Operation.Buffer;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes.En1993;
using SlabOpenings.Core.Spatial;
using static System.FormattableString;

namespace SlabOpenings.Core.Remedies;

/// <summary>Sizes rolled sections for headers, to EN 1993-1-1.</summary>
internal static class SteelHeaders
{
    /// <summary>What rests on it needs this much flange.</summary>
    private const double LeastWidthMm = 100;

    private const double SpanOverSag = 500;

    /// <summary>Hangers and end plates, as a share of its weight.</summary>
    private const double Fittings = 0.4;

    /// <param name="headers">At least one. All get the same section.</param>
    /// <param name="others">The checks of the floor with them.</param>
    /// <param name="basis">For the steel and the rates.</param>
    /// <param name="carried">What rests on them: <c>planks</c> or <c>ribs</c>.</param>
    /// <param name="isCut">The floor is in place.</param>
    public static Remedy Design(
        IReadOnlyList<Header> headers, IEnumerable<Check> others, DesignBasis basis, string carried, bool isCut)
    {
        var fy = basis.SteelFyMpa ?? Defaults.SteelFyMpa;
        var beams = RolledSections.LightestFirst.Select(section => new SteelBeam(section, fy))
            .Where(beam => beam.IsStocky && beam.Section.WidthMm >= LeastWidthMm).ToList();
        var chosen = beams.Find(beam => ChecksOf(beam).All(check => check.Utilisation <= Detailer.Aim)) ?? beams[^1];
        var (section, rates, metres) =
            (chosen.Section, basis.Rates ?? Rates.Default, headers.Sum(header => header.Line.Length) / 1000);
        var (kg, reaction) = ((1 + Fittings) * section.KgPerM * metres, Math.Ceiling(headers.Max(header => header.ShearKn)));
        var checks = others.Concat(ChecksOf(chosen)).WorstOfEachKind();
        return new Remedy(
            RemedyKinds.SteelHeader,
            $"{Phrases.Count(headers.Count, "steel header")} {section.Name}",
            [],
            checks)
        {
            Failure = Phrases.Failure(checks),
            Parts =
            [
                new PartSet(
                    PartKind.SteelBeam, BarFace.Bottom, section.Name, headers.Count,
                    Detailer.RoundedUp(headers.Max(header => header.Line.Length)),
                    $"under the cut ends of the {carried}, hung from those on each side",
                    [.. headers.Select(header => Plan.Line(header.Line).Buffer(section.WidthMm / 2, EndCapStyle.Flat))])
                {
                    Mark = Remedy.Mark(0),
                },
            ],
            Retrofit = new RetrofitFacts(
                [
                    Quantity.At("Steelwork", kg, "kg", rates.SteelworkPerKg),
                    Quantity.At(
                        "Fire protection", metres * (2 * section.H + section.WidthMm) / 1000, "m²", rates.FireProtectionPerM2),
                ],
                rates.Currency,
                kg / 100,
                section.H,
                "boards around the header and its hangers",
                isCut ? StepsInPlace(carried) : StepsWhileLaying(carried),
                [
                    Invariant($"hangers for a design reaction of {reaction:0} kN, and the {carried} under them"),
                    Invariant($"steel with f_y = {fy:0} MPa"),
                ]),
        };

        IEnumerable<Check> ChecksOf(SteelBeam beam) => headers.SelectMany(header => Checks(header, beam));
    }

    private static IReadOnlyList<string> StepsInPlace(string carried) =>
    [
        $"Scan the floor, take its imposed load off, and prop the {carried} that will be cut on both sides of the opening.",
        $"Hang the headers from the {carried} on each side, clear of their bars and strands, and pack them tight.",
        "Saw the opening, protect the cut steel, and then take the props away.",
    ];

    private static IReadOnlyList<string> StepsWhileLaying(string carried) =>
    [
        $"Lay the {carried} on each side first, hang the headers from them, and rest the short {carried} on the headers.",
        "Grout the joints before the floor is loaded.",
    ];

    private static IEnumerable<Check> Checks(Header header, SteelBeam beam)
    {
        var (bending, shear, sag, span) = (header.Explained(), header.Explained(), header.Explained(), header.Line.Length);
        var resistance = Math.Min(
            beam.BendingResistance(header.ShearKn, bending),
            beam.BucklingResistance(beam.CriticalMoment(span, 1.13, 0.55, bending), bending));
        yield return new(
            "header-bending", "Header in bending and buckling", header.MomentKnm, Math.Max(BendingCheck.Nothing, resistance),
            "kNm", "EN 1993-1-1, 6.3.2", bending.Steps);
        yield return new(
            "header-shear", "Header in shear", header.ShearKn, beam.ShearResistance(shear),
            "kN", "EN 1993-1-1, 6.2.6", shear.Steps);
        var deflection = 1e6 * header.MomentKnm * span * span / (9.6 * SteelBeam.E * beam.Section.Iy);
        sag.Add(
            "w", "5 M_Ed l^2 / (48 E I), even under the design load",
            $"5 × {header.MomentKnm:0.0} × 10^6 × {span:0}^2 / (48 × {SteelBeam.E} × {beam.Section.Iy:0})", deflection, "mm", "");
        yield return new(
            "header-deflection", "Header's deflection", deflection, span / SpanOverSag, "mm", "span / 500", sag.Steps);
    }
}

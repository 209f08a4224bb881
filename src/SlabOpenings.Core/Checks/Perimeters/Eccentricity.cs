using NetTopologySuite.Geometries;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Perimeters;

/// <summary>
/// The factor beta of 6.4.3, from the support's moment and the perimeter as the openings leave it, and never below the
/// value of Figure 6.21N.
/// </summary>
internal sealed class Eccentricity
{
    private readonly PunchingSite site;
    private readonly ControlPerimeter perimeter;
    private readonly NationalValues national;
    private readonly (Vec Axis, double K, double W)[] axes;
    private readonly double reduced;

    public Eccentricity(PunchingSite site, ControlPerimeter perimeter, NationalValues national)
    {
        (this.site, this.perimeter, this.national) = (site, perimeter, national);
        var first = perimeter.OpenSides.Count > 0 ? perimeter.OpenSides[0] : LongestSide(site.LoadedArea);
        axes = [.. new[] { first, first.Normal }.Select(axis => (
            axis,
            Punching.MomentShare(site.LoadedArea.Extent(axis).Length, site.LoadedArea.Extent(axis.Normal).Length),
            ShearModulus(perimeter.Basic, axis)))];
        reduced = site.Kind == SiteKind.Column ? perimeter.Reduced.Length : perimeter.Basic.Length;
    }

    /// <summary>W_1 of (6.40), in mm²: the integral of the distance from the perimeter's own centroid, along an axis.</summary>
    public static double ShearModulus(Geometry lines, Vec axis)
    {
        var centroid = lines.Centre().Dot(axis);
        return lines.Segments().Sum(piece =>
        {
            var (a, b) = (piece.Start.Dot(axis) - centroid, piece.End.Dot(axis) - centroid);
            return piece.Length * (a * b >= 0 ? Math.Abs(a + b) / 2 : (a * a + b * b) / (2 * Math.Abs(a - b)));
        });
    }

    /// <summary>For a force that acts at an offset, in mm, from the centre of the loaded area.</summary>
    public double Beta(Vec offset, Working? working = null)
    {
        var u1 = perimeter.Basic.Length;
        var (basic, e) = Resolve(offset);
        var terms = axes.Select(axis => axis.K * Math.Abs(e.Dot(axis.Axis)) * u1 / Math.Max(axis.W, 1)).ToList();
        var worked = basic + Math.Sqrt(terms.Sum(term => term * term));
        var (least, position) = Least();
        if (working is null)
            return Math.Max(worked, least);

        if (basic > 1)
            working.Add("β_0", "u_1 / u_1*", $"{u1:0} / {reduced:0}", basic, "", "(6.44)");
        for (var i = 0; i < 2; i++)
        {
            if (terms[i] >= 0.0005)
                working.Add(i == 0 ? "β_1" : "β_2", "k e u_1 / W_1, with e from the perimeter's centroid", $"{axes[i].K:0.00} × {Math.Abs(e.Dot(axes[i].Axis)):0.#} × {u1:0} / {axes[i].W:0}", terms[i], "", "(6.39)");
        }

        working.Add("β", $"{(basic > 1 ? "β_0" : "1")} + √(β_1^2 + β_2^2) ≥ the value for {position}", $"max({basic:0.###} + √({terms[0]:0.000}^2 + {terms[1]:0.000}^2), {least})", Math.Max(worked, least), "", "6.4.3");
        return Math.Max(worked, least);
    }

    /// <summary>The part of beta that needs no eccentricity, and the eccentricity that is left.</summary>
    private (double Basic, Vec Eccentricity) Resolve(Vec offset)
    {
        var centroid = perimeter.Basic.Centre();
        var shift = centroid - perimeter.Whole.Centre();
        if (!site.TransfersMoment && (site.Kind != SiteKind.Column || perimeter.OpenSides.Count == 0))
            return (1, site.Kind == SiteKind.Column ? centroid - site.Centre : shift);

        // 6.4.3(4) and (5): u_1* covers a force that lies towards the span, up to a tenth of the column the other way.
        var open = perimeter.OpenSides;
        var isInward = open.All(side => offset.Dot(side) <= site.LoadedArea.Extent(side).Length / 10);
        if (open.Count == 0 || !isInward || (open.Count == 2 && open[0].Dot(open[1]) < -0.9))
            return (1, site.Centre + offset - centroid);
        var alongEdge = open.Count == 1 ? open[0].Normal * (site.Centre + offset - perimeter.Whole.Centre()).Dot(open[0].Normal) : default;
        return (perimeter.Basic.Length / Math.Max(reduced, 1), alongEdge - shift);
    }

    private (double Beta, string Position) Least() => (site.Kind, perimeter.OpenSides.Count) switch
    {
        (SiteKind.WallEnd, _) => (national.BetaWallEnd, "a wall's end"),
        (SiteKind.WallCorner, _) => (national.BetaWallCorner, "a wall's corner"),
        (_, 0) => (national.BetaInner, "an inner column"),
        (_, 1) => (national.BetaEdge, "an edge column"),
        _ => (national.BetaCorner, "a corner column"),
    };

    /// <summary>A round area has none, and takes the direction of the bars.</summary>
    private static Vec LongestSide(Geometry area) =>
        area.Segments().OrderByDescending(side => side.Length).First() is var longest && longest.Length > area.Length / 8 ? longest.Direction : new Vec(1, 0);
}

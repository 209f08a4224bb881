using SlabOpenings.Core.Spatial;
using SlabOpenings.Reports.Markup;
using static SlabOpenings.Reports.Markup.Html;

namespace SlabOpenings.Reports.Drawing;

/// <summary>The model's coordinates along the top and left of a plan, to find the places that a sheet names.</summary>
internal static class CoordinateTicks
{
    private const double LeastSpacing = 70;
    private const double Length = 3;
    private const double Band = 13;

    /// <summary>Ticks keep this far from the corners, so that their texts neither meet nor are cut off.</summary>
    private const double Clearance = 40;

    /// <summary>The paper that the ticks take up.</summary>
    public static IEnumerable<Box> Boxes(View view) =>
    [
        new(new Vec(view.Width / 2, Band / 2), view.Width, Band),
        new(new Vec(Band / 2, view.Height / 2), Band, view.Height),
    ];

    public static Node Of(View view)
    {
        var stepMm = Numbers.RoundStepAbove(LeastSpacing / view.Scale);
        return Tag("g.ticks",
            All(Multiples(view.Centre.X, view.Width).Select(
                x => Tick(new Vec(view.ToPaper(new Vec(x, 0)).X, 0), new Vec(0, 1), "x", x))),
            Tag("g.upright", Multiples(view.Centre.Y, view.Height).Select(
                y => Tick(new Vec(0, view.ToPaper(new Vec(0, y)).Y), new Vec(1, 0), "y", y))));

        IEnumerable<double> Multiples(double middleMm, double paper)
        {
            var reachMm = (paper / 2 - Clearance) / view.Scale;
            for (var count = Math.Ceiling((middleMm - reachMm) / stepMm); count * stepMm <= middleMm + reachMm; count++)
                yield return count * stepMm;
        }
    }

    private static Node Tick(Vec at, Vec inwards, string axis, double valueMm) => All(
        Svg.Line("rule", at, at + inwards * Length),
        Svg.Text(at + inwards * (Length + 5), $"{axis} = {Numbers.Short(valueMm / 1000, 3)} m"));
}

using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>
/// Weighs the elements around a section so that their shears add up to the mean shear across it. Single elements scatter,
/// but their work on a virtual slip of the section is in equilibrium. The slip is spread over a distance on each side, and
/// fades out over another at each end that is not at an edge.
/// </summary>
internal static class ShearBand
{
    [MethodImpl(Hardware.Hot)]
    public static List<(int Triangle, Vec Weight)> Weights(Segment line, double spreadMm, double fadeMm, FloorPlate plate)
    {
        var nodes = plate.Mesh.NodeSpan;
        var triangles = plate.Mesh.TriangleSpan;
        var (start, direction, length) = (line.Start, line.Direction, line.Length);
        var (before, beyond) = (Fade(plate, start, -direction, fadeMm), Fade(plate, line.End, direction, fadeMm));
        var near = plate.Locator.TrianglesNear(Bounds(line, spreadMm, fadeMm));
        var (weights, total, across) = (new List<(int Triangle, Vec Weight)>(near.Count), 0.0, direction.Normal / spreadMm);
        for (var n = 0; n < near.Count; n++)
        {
            var (i, j, k) = triangles[near[n]];
            Vec a = nodes[i] - start, b = nodes[j] - start, c = nodes[k] - start;
            var along = (a + b + c).Dot(direction) / 3;
            if (along <= -before || along >= length + beyond)
                continue;

            double slipA = Slip(a.Dot(across)), slipB = Slip(b.Dot(across)), slipC = Slip(c.Dot(across));
            if (slipA == slipB && slipB == slipC)
                continue;

            // The gradient of the interpolated slip, times twice the element's area.
            var gradient = ((c - b) * slipA + (a - c) * slipB + (b - a) * slipC).Normal;
            var weight = gradient * Math.Min(Ramp(along, before), Ramp(length - along, beyond));
            weights.Add((near[n], weight));
            total += direction.Cross(weight);
        }

        if (total <= 0)
            return [];
        for (var n = 0; n < weights.Count; n++)
            weights[n] = (weights[n].Triangle, weights[n].Weight * (1 / total));
        return weights;
    }

    private static double Fade(FloorPlate plate, Vec end, Vec outward, double fadeMm) =>
        plate.Perforation.Concrete.Reach(end - outward, outward, fadeMm + 1) - 1;

    private static Envelope Bounds(Segment line, double spreadMm, double fadeMm)
    {
        var (x, y, bounds) = (Math.Abs(line.Direction.X), Math.Abs(line.Direction.Y), line.Bounds());
        bounds.ExpandBy(x * fadeMm + y * spreadMm, y * fadeMm + x * spreadMm);
        return bounds;
    }

    /// <summary>sin(π x / 2) between -1 and 1, by its series to within 4 millionths.</summary>
    [MethodImpl(Hardware.Inline)]
    private static double Slip(double across)
    {
        if (Math.Abs(across) >= 1)
            return across > 0 ? 1 : -1;
        var angle = Math.PI / 2 * across;
        var square = angle * angle;
        return angle * (1 - square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040 - square * (1.0 / 362_880)))));
    }

    [MethodImpl(Hardware.Inline)]
    private static double Ramp(double inside, double fade) => inside >= fade ? 1 : (inside + fade) / (2 * fade);
}

using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>
/// Weighs the elements around a section so that their shears add up to the mean shear across it. Single elements scatter,
/// but their work on a virtual slip of the section is in equilibrium. The slip is spread over a distance on each side, and
/// fades out over another at each end that is not at an edge.
/// </summary>
internal static class ShearBand
{
    public static IReadOnlyList<(int Triangle, Vec Weight)> Weights(
        Segment line, double spreadMm, double fadeMm, TriangleMesh mesh, MeshLocator locator, Region concrete)
    {
        var (before, beyond) = (Fade(line.Start, -line.Direction), Fade(line.End, line.Direction));
        var weights = new List<(int Triangle, Vec Weight)>();
        foreach (var triangle in locator.TrianglesNear(line.Bounds(spreadMm + fadeMm)))
        {
            var along = line.Along(mesh.Centroid(triangle));
            var share = Math.Min(Ramp(along, before), Ramp(line.Length - along, beyond));
            var (i, j, k) = mesh.Triangles[triangle];
            var (a, b, c) = (mesh.Nodes[i], mesh.Nodes[j], mesh.Nodes[k]);

            // The gradient of the interpolated slip, times twice the element's area.
            var gradient = ((c - b) * Slip(a) + (a - c) * Slip(b) + (b - a) * Slip(c)).Normal;
            if (share > 0 && gradient.Length > 1e-6)
                weights.Add((triangle, gradient * share));
        }

        var total = weights.Sum(weight => weight.Weight.Dot(line.Direction.Normal));
        return total > 0 ? weights.ConvertAll(weight => (weight.Triangle, weight.Weight / total)) : [];

        double Fade(Vec end, Vec outward) => concrete.Reach(end - outward, outward, fadeMm + 1) - 1;

        double Slip(Vec point) => Math.Sin(Math.PI / 2 * Math.Max(-1, Math.Min(1, line.Across(point) / spreadMm)));

        static double Ramp(double inside, double fade) => inside >= fade ? 1 : inside <= -fade ? 0 : (inside + fade) / (2 * fade);
    }
}

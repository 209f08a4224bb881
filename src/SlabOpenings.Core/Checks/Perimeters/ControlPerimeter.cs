using NetTopologySuite.Geometries;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Checks.Perimeters;

/// <summary>
/// The perimeters around one loaded area, run out to free edges (Figure 6.15) and cut by openings (Figure 6.14).
/// </summary>
internal sealed class ControlPerimeter
{
    /// <summary>No perimeter lies further than this many d from the loaded area.</summary>
    public const double Furthest = 12;

    private const int ArcFacets = 16;

    private readonly PunchingSite site;
    private readonly double d;
    private readonly Geometry slab;
    private readonly Geometry shaded;
    private readonly List<Vec[]> edgeChoices;

    /// <summary>The openings are those within 6d.</summary>
    public ControlPerimeter(PunchingSite site, Geometry outline, IEnumerable<Geometry> openings, double d)
    {
        (this.site, this.d) = (site, d);
        var surroundings = Plan.Factory.ToGeometry(site.LoadedArea.Bounds(3 * Furthest * d));
        slab = outline.And(surroundings).And(site.Window ?? surroundings);
        Shadows = [.. openings.Select(opening => Shadow.Of(opening, site.Centre))];
        shaded = Plan.Union(Shadows.Select(shadow => shadow.Sector(surroundings.Length / 4)));
        edgeChoices = EdgeChoices(outline.And(surroundings));
        (OpenSides, Whole) = Shortest(Punching.ControlDistance * d);
        Basic = Unshaded(Whole);
    }

    public IReadOnlyList<Shadow> Shadows { get; }

    /// <summary>The directions in which the basic perimeter runs out to a free edge: one at an edge, two at a corner.</summary>
    public IReadOnlyList<Vec> OpenSides { get; }

    /// <summary>The basic perimeter before openings cut it.</summary>
    public Geometry Whole { get; }

    /// <summary>u_1.</summary>
    public Geometry Basic { get; }

    /// <summary>u_1* of Figure 6.20: each leg to a free edge counts for at most 1.5d and half the column.</summary>
    public Geometry Reduced => Shortened(Basic, 0.5);

    /// <summary>u_0 of 6.4.5(3): each face that runs to a free edge counts for at most 1.5d.</summary>
    public Geometry AtFace => Shortened(Unshaded(Around(OpenSides, 0.01)), 1);

    /// <summary>The lines that count at a distance from the loaded area.</summary>
    public Geometry At(double distance) => Unshaded(Shortest(distance).Lines);

    /// <summary>What the shadows take from the perimeter at a distance.</summary>
    public Geometry LostAt(double distance) => Shortest(distance).Lines.Intersection(shaded);

    private Geometry Unshaded(Geometry lines) => shaded.IsEmpty ? lines : lines.Difference(shaded);

    /// <summary>Of the closed perimeter and those that run out to edges, the shortest; in a tie, the more open one.</summary>
    private (IReadOnlyList<Vec> Open, Geometry Lines) Shortest(double distance) =>
        edgeChoices.Select(open => (Open: open, Lines: Around(open, distance)))
            .OrderBy(choice => choice.Lines.Length - 2 * choice.Open.Length)
            .First();

    private Geometry Around(IReadOnlyList<Vec> open, double distance)
    {
        IEnumerable<Vec> corners = site.LoadedArea.Coordinates.Select(Vec.Of);
        foreach (var direction in open)
            corners = [.. corners, .. corners.Select(corner => corner + direction * (1.5 * Furthest * d))];
        return Plan.Hull(corners).Buffer(distance, ArcFacets).Boundary.Intersection(slab);
    }

    /// <summary>No edge, each of the nearest three, and each pair of them; only edges past which the slab really ends.</summary>
    private List<Vec[]> EdgeChoices(Geometry outline)
    {
        var region = new Region(outline);
        var directions = new List<Vec>();
        var size = site.LoadedArea.EnvelopeInternal.Diameter / 2;

        // A wall's perimeter is open at the back, so it encloses nothing once it runs out to a distant edge.
        var reach = site.Window is null ? size + Furthest * d : size + d;
        foreach (var edge in region.EdgesWithin(site.Centre, reach).OrderBy(edge => edge.DistanceTo(site.Centre)))
        {
            var normal = edge.Direction.Normal;
            var outward = region.Contains(edge.Middle + normal) ? -normal : normal;
            var beyond = site.Centre + outward * (size + 1.4 * Furthest * d);
            if (directions.Count < 3 && directions.All(other => other.Dot(outward) < 0.94) && !region.Contains(beyond))
                directions.Add(outward);
        }

        var pairs = directions.SelectMany((one, i) => directions.Skip(i + 1).Select(two => new[] { one, two }));
        return [[], .. directions.Select(one => new[] { one }), .. pairs];
    }

    private Geometry Shortened(Geometry lines, double shareOfSide)
    {
        foreach (var direction in OpenSides.Where(one => OpenSides.All(other => other.Dot(one) > -0.9)))
        {
            var side = site.LoadedArea.Extent(direction);
            var kept = Math.Min(1.5 * d, shareOfSide * side.Length);
            var limit = site.Centre + direction * (side.From + kept - site.Centre.Dot(direction));
            lines = lines.Intersection(Plan.Behind(limit, direction, 100 * d));
        }

        return lines;
    }
}

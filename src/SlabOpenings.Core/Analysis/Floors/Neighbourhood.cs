using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Analysis.Plates;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>
/// A window of an analysed floor, with the rest condensed onto its rim. Other openings within it need only the window meshed
/// and solved again, and it then carries what it would in the whole floor.
/// </summary>
internal sealed class Neighbourhood : IDisposable
{
    /// <summary>Past this share of the floor's elements, solving all of it is hardly slower.</summary>
    private const double LargestShare = 0.45;

    private readonly FloorAnalysis whole;
    private readonly MeshWindow window;
    private readonly Lazy<Surroundings?> aroundBefore;
    private readonly Lazy<Surroundings?> aroundAfter;

    private Neighbourhood(FloorAnalysis whole, Focus focus, MeshWindow window, CancellationToken token)
    {
        (this.whole, Focus, this.window) = (whole, focus, window);
        (aroundBefore, aroundAfter) = (new(() => Condense(whole.Before, token)), new(() => Condense(whole.After, token)));
    }

    /// <summary>What can be checked in it. Moments on the rim itself are one-sided.</summary>
    public Focus Focus { get; }

    /// <summary>Null where it would be most of the floor.</summary>
    public static Neighbourhood? Of(FloorAnalysis whole, Focus focus, CancellationToken token)
    {
        // A section reaches 2h from its middle. The force at a wall's end, or from a beam, is summed over 3.5d beyond its face.
        var floor = whole.Floor;
        var marginMm = (floor.SupportLines.Count > 0 ? 6 : 3) * floor.Parts.Max(part => part.ThicknessMm);
        var leastMm = focus.Parts.Min(part => part.ReachMm);
        var window = FloorMesher.Window(
            floor, whole.Mesh,
            [.. focus.Parts.Select(part => part.ReachMm > leastMm ? part.Shape.Buffer(part.ReachMm - leastMm, 4) : part.Shape)],
            leastMm + marginMm);
        return window.Rim.Count == 0 || window.Mesh.Triangles.Count > LargestShare * whole.Mesh.Triangles.Count
            ? null
            : new Neighbourhood(whole, focus, window, token);
    }

    /// <summary>
    /// Null if only an analysis of the whole floor can tell, as when a piece comes loose. Unless the floor before is solved on
    /// the new mesh too, the rise that an opening causes includes the difference between two meshes.
    /// </summary>
    public FloorAnalysis? Solve(LocalFloor changed, Perforation perforated, bool solvesBefore, CancellationToken token)
    {
        try
        {
            var (mesh, rim) = FloorMesher.Remesh(window, changed, whole.Before.Perforation, perforated, token);
            var (before, after) = solvesBefore ? Together.Both(Before, After) : (whole.Before, After());
            return before is null || after is null ? null : new FloorAnalysis(changed, mesh, whole.Bays, before, after, []);

            SolvedFloor? Before() => Within(aroundBefore.Value, whole.Before.Perforation, whole.Before);

            SolvedFloor? After() => Within(aroundAfter.Value, perforated, whole.After);

            SolvedFloor? Within(Surroundings? around, Perforation perforation, SolvedFloor outside)
            {
                if (around is null)
                    return null;
                var plate = new FloorPlate(changed, perforation, mesh, Alteration.None, window.Region);
                return new SolvedFloor(plate, plate.Model() with { Surroundings = (around, rim) }, whole.Bays, token)
                {
                    Outside = outside,
                };
            }
        }
        catch (AnalysisException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        foreach (var around in new[] { aroundBefore, aroundAfter }.Where(around => around.IsValueCreated))
            around.Value?.Dispose();
    }

    private Surroundings? Condense(SolvedFloor state, CancellationToken token)
    {
        var plate = new FloorPlate(whole.Floor, state.Perforation, window.Mesh, Alteration.None, window.Region);
        return Surroundings.Of(
            state.Solution, plate.Model(), FloorLoads.Of(plate, whole.Bays), [.. window.WholeNodeOf], [.. window.Rim], token);
    }
}

using SlabOpenings.Core.Analysis.Meshing;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>A floor solved without and with the openings under check, on one mesh.</summary>
/// <param name="Floor">What was solved.</param>
/// <param name="Mesh">Of the floor before.</param>
/// <param name="Bays">Its spans and load patterns.</param>
/// <param name="Before">With the holes of the original design.</param>
/// <param name="After">With those under check as well.</param>
/// <param name="Destabilising">The holes that are left out because they would cut a piece of slab loose.</param>
internal sealed record FloorAnalysis(
    LocalFloor Floor, TriangleMesh Mesh, Bays Bays, SolvedFloor Before, SolvedFloor After, IReadOnlyList<Hole> Destabilising)
{
    /// <summary>The holes under check that are in <see cref="After"/>.</summary>
    public IEnumerable<Hole> Checked => After.Perforation.Holes.Where(hole => hole.Stage != Stage.Existing);

    /// <exception cref="AnalysisException">The floor does not stand, or cannot be meshed, even without the openings.</exception>
    public static FloorAnalysis Of(LocalFloor floor, CancellationToken token, KeptFactors kept = KeptFactors.None)
    {
        if (!floor.InModel.System.IsSlab())
            throw new AnalysisException($"It is of {floor.InModel.Slabs[0].System.Noun}, and no solid plate.");
        var holes = Hole.In(floor).ToLookup(hole => hole.Stage == Stage.Existing);
        var original = new Perforation(floor, [.. holes[true]]);
        if (original.Concrete.Area.IsEmpty)
            throw new AnalysisException("No column, wall or beam lies under its concrete.");

        List<Hole> added = [.. holes[false]];
        var destabilising = new List<Hole>();
        while (true)
        {
            var perforated = original.With(added);
            var mesh = FloorMesher.Mesh(floor, original, perforated, token);
            var bays = new Bays(floor, mesh);
            var (before, (after, fault)) = Together.Both(() => Solve(original), TryAfter);
            if (fault is null)
                return new FloorAnalysis(floor, mesh, bays, before, after ?? before, destabilising);
            if (Culprits(fault, perforated, added) is not { Count: > 0 } culprits)
                throw fault;
            destabilising.AddRange(culprits);
            added.RemoveAll(culprits.Contains);

            SolvedFloor Solve(Perforation perforation)
            {
                var plate = new FloorPlate(floor, perforation, mesh, Alteration.None);
                var isAfter = perforation == perforated || added.Count == 0;
                var keeps = kept == KeptFactors.BeforeAndAfter || (kept == KeptFactors.After && isAfter);
                return new SolvedFloor(plate, plate.Model() with { KeepsFactor = keeps }, bays, token);
            }

            (SolvedFloor?, AnalysisException?) TryAfter()
            {
                try
                {
                    return (added.Count == 0 ? null : Solve(perforated), null);
                }
                catch (AnalysisException failure)
                {
                    return (null, failure);
                }
            }
        }
    }

    /// <summary>The holes that form the outer edge of the piece that came loose.</summary>
    private static List<Hole> Culprits(AnalysisException fault, Perforation perforated, IEnumerable<Hole> added)
    {
        if (fault.Near is not { } near)
            return [];
        var loose = perforated.Concrete.Area.Polygons().OrderBy(piece => piece.Distance(Plan.Point(near))).First();
        return
        [
            .. added.Where(hole =>
                hole.Effect == HoleEffect.Through && hole.Plan.IsWithinDistance(loose.ExteriorRing, Hole.LeastBandMm)),
        ];
    }
}

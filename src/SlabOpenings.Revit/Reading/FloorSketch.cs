using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>The plan that a floor was drawn with, before anything cut it.</summary>
internal sealed class FloorSketch
{
    /// <summary>A curve is divided differently in a sketch and in a solid, which leaves slivers up to this wide.</summary>
    private const double SliverMm = 10;

    private readonly Geometry plan;
    private readonly List<(string? Serial, Geometry Plan)> loops;

    private FloorSketch(Source source, List<List<DB.Curve>> profile)
    {
        plan = source.Enclosed(profile.SelectMany(loop => loop));
        loops = [.. profile.Select(loop => (OldestLine(source, loop), source.Enclosed(loop)))];
    }

    /// <summary>Null for a slab that has no sketch, or one that does not close. Its solid is then all that is known.</summary>
    public static FloorSketch? Of(Source source, DB.Element slab)
    {
        if (slab is not DB.Floor floor || source.Document.GetElement(floor.SketchId) is not DB.Sketch sketch)
            return null;
        try
        {
            var profile = sketch.Profile.Cast<DB.CurveArray>().Select(loop => loop.Cast<DB.Curve>().ToList());
            return new FloorSketch(source, [.. profile]);
        }
        catch (BrokenSolidException)
        {
            return null;
        }
    }

    /// <summary>A loop is named after its oldest line, so its id outlasts moving it and drawing others.</summary>
    public IReadOnlyList<(string Id, Geometry Plan)> LoopIds(string slabId) =>
        [.. loops.Where(loop => loop.Serial is not null).Select(loop => ($"{slabId}-loop-{loop.Serial}", loop.Plan))];

    /// <summary>
    /// The floor with what the cutters took put back. Openings that overlap then stay apart, each with its own phase, and a
    /// joined column or beam leaves no hole. Whatever else is missing from the solid stays missing.
    /// </summary>
    public Body Uncut(Body cut, IReadOnlyList<Body> cutters)
    {
        if (cutters.Count == 0 || !cut.IsExact || cut.Shadow.ShareIn(plan) < 0.99)
            return cut;
        List<Prism> prisms = [.. cut.Prisms.Select(prism => prism with { Plan = Uncut(prism, cutters) })];
        return Solid.Union([.. prisms.Select(prism => new PrismSolid(prism))]).ToBody(CancellationToken.None) ?? cut;
    }

    private static string? OldestLine(Source source, List<DB.Curve> loop) =>
        loop.Select(curve => curve.Reference is { } line ? source.Document.GetElement(line.ElementId) : null).OfType<DB.Element>()
            .Select(Identities.Serial).OrderBy(serial => serial, StringComparer.Ordinal).FirstOrDefault()?.TrimStart('0');

    private Geometry Uncut(Prism prism, IReadOnlyList<Body> cutters)
    {
        var taken = cutters.SelectMany(cutter => cutter.Prisms).Between(prism.BottomMm, prism.TopMm);
        return plan.Minus(plan.Minus(prism.Plan).Minus(taken).WiderThan(SliverMm)).Tidied();
    }
}

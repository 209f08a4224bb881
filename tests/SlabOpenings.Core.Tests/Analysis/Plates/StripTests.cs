using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Analysis.Meshing;
using static SlabOpenings.Core.Tests.Analysis.Plates.TestPlate;

namespace SlabOpenings.Core.Tests.Analysis.Plates;

/// <summary>One-way strips, against beam theory and statics.</summary>
public sealed class StripTests
{
    private const double Span = 6000;
    private const double Width = 2000;
    private const double LineLoad = Pressure * Width;
    private static readonly PlateSection Slab = new(250, 30_000, 0);
    private static readonly Segment Axis = Line(0, Width / 2, Span, Width / 2);

    [TestCase(25)]
    [TestCase(250)]
    public void The_moment_keeps_its_peak_over_a_wall(double thickness)
    {
        var model = Meshed(Plan.Box(0, 0, 2 * Span, Width), Slab with { ThicknessMm = thickness }, 150, Across(Span));
        var plate = UnderPressure(model with { Lines = [Hinged(Across(0)), Hinged(Across(Span)), Hinged(Across(2 * Span))] });

        // Two equal spans of a Timoshenko beam, for which 3 EI / (G As L²) = 0.6 (h/L)².
        var hogging = Pressure * Span * Span / 8 / (1 + 0.6 * Math.Pow(thickness / Span, 2));
        using var all = Assert.EnterMultipleScope();
        Near("M over the wall", plate.MomentAcross(Across(Span)), -hogging);
        Near("wall force", plate.LineForce(1), LineLoad * Span + 2 * hogging * Width / Span, 0.1);
    }

    [Test]
    public void A_wall_restrains_rotation_by_its_stiffness()
    {
        // As stiff as the strip's own end, 2D/L, so it takes half the fixed-end moment.
        var stiffness = 2 * Rigidity(Slab) / Span;
        var plate = UnderPressure(Strip() with
        {
            Lines =
            [new(Across(0), RigidAxial, stiffness), new(Across(Span), RigidAxial, stiffness)]
        });

        Near("M at the wall", plate.MomentAcross(Across(0)), -Pressure * Span * Span / 24);
    }

    [Test]
    public void Shear_over_a_band_beside_a_hole_is_that_of_statics([Values(25, 250)] double thickness)
    {
        var hole = Plan.Box(1000, 700, 2000, 1500);
        var model = Meshed(Plan.Box(0, 0, Span, Width), new(thickness, 30_000, 0.2), 200,
            [Across(1000), Across(2000), .. hole.Segments()]);
        var plate = UnderPressure(Without(model, hole) with { Lines = [Hinged(Across(0)), Hinged(Across(Span))] });

        var band = Enumerable.Range(0, plate.Mesh.Triangles.Count).Where(i => plate.Mesh.Centroid(i).X is > 1000 and < 2000);
        var reaction = LineLoad * Span / 2 - Pressure * hole.Area * (Span - 1500) / Span;
        var statics = reaction - LineLoad * 1500 + Pressure * hole.Area / 2;
        Near("band shear", band.Sum(i => plate.Solution.Vx(i)[0] * plate.Mesh.Area(i)) / 1000, statics, 1e-4);
    }

    [Test]
    public void A_beam_and_a_thin_slab_share_the_load_by_stiffness()
    {
        const double Narrow = 600;
        var axis = Line(0, Narrow / 2, Span, Narrow / 2);
        var thin = Slab with { ThicknessMm = 6 };
        var slab = Rigidity(thin) * Narrow;
        var plate = UnderPressure(Meshed(Plan.Box(0, 0, Span, Narrow), thin, 75, axis) with
        {
            Lines = [Hinged(Across(0)), Hinged(Across(Span))],
            Beams = [new(axis, 3 * slab)],
        });

        using var all = Assert.EnterMultipleScope();
        Near("w", plate.W(Span / 2, Narrow / 2), 5 * Pressure * Narrow * Math.Pow(Span, 4) / (384 * 4 * slab));
        Near("slab moment", plate.MomentAcross(Line(Span / 2, 0, Span / 2, Narrow)), Pressure * Span * Span / 8 / 4);
        var forces = plate.Solution.BeamForces(0);
        var firstHarmonic = forces.Sum(force => force.ByCase[0] * Math.Sin(Math.PI * plate.Mesh.Nodes[force.Node].X / Span));
        Near("beam's load", firstHarmonic, 0.75 * Pressure * Narrow * 2 * Span / Math.PI);
        Assert.That(forces.Sum(force => force.ByCase[0]), Is.Zero.Within(1e-3));
    }

    [Test]
    public void A_beam_carries_the_moment_across_a_void()
    {
        var gap = Plan.Box(2500, 0, 3500, Width);
        var plate = UnderPressure(Without(Strip([Axis, .. gap.Segments()]), gap) with
        {
            Lines = [Hinged(Across(0)), Hinged(Across(Span))],
            Beams = [new(Axis, 1e15)],
        });

        Near("reaction", plate.LineForce(0), LineLoad * 2500, 1e-3);
        Near("w at the void", plate.W(3500, Width / 2), plate.W(2500, Width / 2), 0.1);
    }

    [Test]
    public void A_wall_acts_only_under_the_plate()
    {
        var hole = Plan.Box(2000, 0, 3000, Width);
        var plate =
            UnderPressure(Without(Strip([Axis, .. hole.Segments()]), hole) with { Lines = [new(Axis, 0.5, RigidRotational)] });

        Near("settlement", plate.W(2000, Width / 2), LineLoad / 0.5, 0.1);
        Assert.That(plate.Solution.LineForces(0).Select(force => plate.Mesh.Nodes[force.Node].X),
            Is.Ordered.And.None.InRange(2001, 2999));
    }

    [Test]
    public void Slivers_beside_a_wall_do_not_clamp_the_plate([Values(0.5, 1.5, 5)] double gapMm)
    {
        var model = Strip(Line(gapMm, 130, gapMm, 1900), Line(3000, 0, 3000, Width), Line(3000 + gapMm, 70, 3000 + gapMm, 1800));
        var plate =
            UnderPressure(model with { Lines = [Hinged(Across(0)), Hinged(Across(Span))], Beams = [new(Across(0), 1e16)] });

        Near("midspan moment", plate.MomentAcross(Across(3000)), Pressure * Span * Span / 8);
    }

    [Test]
    public void A_bundle_of_slivers_spoils_no_nodal_moment([Range(0, 4)] int seed)
    {
        var model = Strip(RandomFloor.Bundle(Line(1000, 300, 5000, 1700), seed));
        var plate = UnderPressure(model with { Lines = [Hinged(Across(0)), Hinged(Across(Span))] });

        var errors = plate.Mesh.Nodes.Select((at, node) => plate.Solution.Mx(node)[0] - Pressure * at.X * (Span - at.X) / 2);
        Assert.That(errors.Max(Math.Abs), Is.LessThan(0.02 * Pressure * Span * Span / 8));
    }

    private static Segment Across(double x) => Line(x, 0, x, Width);

    private static PlateModel Strip(params Segment[] lines) => Meshed(Plan.Box(0, 0, Span, Width), Slab, 150, lines);
}

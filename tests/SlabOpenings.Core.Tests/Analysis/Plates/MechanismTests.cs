using SlabOpenings.Core.Analysis;
using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Analysis.Plates.TestPlate;

namespace SlabOpenings.Core.Tests.Analysis.Plates;

public sealed class MechanismTests
{
    private static readonly PlateSection Slab = new(250, 30_000, 0.2);
    private static readonly PlateModel Square = Meshed(Plan.Box(0, 0, 6000, 6000), Slab, 600);
    private static readonly LineSpring LeftWall = Clamped(Line(0, 0, 0, 6000));

    private static readonly Dictionary<string, PlateModel> Mechanisms = new()
    {
        ["no support"] = Square,
        ["one pin"] = Square with { Patches = [PinAt(3000, 3000)] },
        ["three pins in a row"] = Square with { Patches = [PinAt(1000, 1000), PinAt(3000, 3001), PinAt(5000, 5000)] },
        ["one hinged wall"] = Square with { Lines = [Hinged(LeftWall.Line)] },
        ["a wall and a beam"] = Square with { Lines = [Hinged(LeftWall.Line)], Beams = [new(Line(0, 0, 6000, 0), 1e14)] },
        ["nothing left"] = Without(Square, Plan.Box(0, 0, 6000, 6000)),
    };

    private static IEnumerable<string> Names => Mechanisms.Keys;

    [TestCaseSource(nameof(Names))]
    public void A_mechanism_is_refused(string name) =>
        Assert.That(() => UnderPressure(Mechanisms[name]), Throws.TypeOf<AnalysisException>());

    [Test]
    public void A_piece_cut_off_by_an_opening_is_named_even_if_one_beam_runs_under_it([Values] bool hasBeam)
    {
        var slot = Plan.Box(4000, 0, 4500, 6000);
        var beam = Line(0, 3000, 6000, 3000);
        var model = Without(Meshed(Plan.Box(0, 0, 6000, 6000), Slab, 600, [beam, .. slot.Segments()]), slot) with
        {
            Lines = [LeftWall],
            Beams = hasBeam ? [new(beam, 1e14)] : [],
        };

        Assert.That(Refusal(model).Near?.X, Is.GreaterThan(4500));
    }

    [Test]
    public void A_piece_that_hangs_by_a_corner_is_refused()
    {
        var model = Meshed(Plan.Union([Plan.Box(0, 0, 3000, 3000), Plan.Box(3000, 3000, 5000, 5000)]), Slab, 600);

        Assert.That(Refusal(model with { Lines = [LeftWall] }).Near?.X, Is.GreaterThan(3000));
    }

    [Test]
    public void Impossible_numbers_are_refused()
    {
        var cantilever = Square with { Lines = [LeftWall] };

        Assert.That(Refusal(cantilever with { Lines = [LeftWall with { RotationalN = double.NaN }] }).Message,
            Does.Contain("stiffness"));
        Assert.That(Refusal(cantilever with { Sections = [.. Square.Sections.Select(_ => Slab with { EMpa = 0 })] }).Message,
            Does.Contain("material"));
        Assert.That(() => new TestPlate(cantilever, Load(Square, _ => double.NaN)), Throws.TypeOf<AnalysisException>());
    }

    [Test]
    public void Solving_can_be_cancelled() => Assert.That(
        () => PlateSolver.Solve(Square with { Lines = [LeftWall] }, [], new(canceled: true)),
            Throws.InstanceOf<OperationCanceledException>());

    private static PatchSpring PinAt(double x, double y) => Pin(Plan.Rectangle(new(x, y), 400, 400));

    private static AnalysisException Refusal(PlateModel model) => Assert.Throws<AnalysisException>(() => UnderPressure(model))!;
}

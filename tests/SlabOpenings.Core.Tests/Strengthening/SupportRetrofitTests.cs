using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Remedies.Retrofits;
using SlabOpenings.Core.Remedies.Retrofits.AtSupports;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Assessment;

namespace SlabOpenings.Core.Tests.Strengthening;

internal sealed class SupportRetrofitTests
{
    private const double SpanMm = 5200;

    private static readonly Geometry Duct = Plan.Rectangle(new Vec(450, 0), 300, 400);
    private static readonly Geometry Column = Plan.Rectangle(default, 400, 400);
    private static readonly Lazy<IReadOnlyList<Remedy>> AtInnerColumn = new(() => RetrofitChoice.For(Cut(Floor(), Duct)));

    private static readonly string[] Kinds =
        [RemedyKinds.ShearBolts, RemedyKinds.ColumnHead, RemedyKinds.SteelCollar, RemedyKinds.ColumnJacket];

    [TestCaseSource(nameof(Kinds))]
    public void Each_mends_a_duct_at_an_inner_column_and_keeps_clear_of_it(string kind)
    {
        var remedy = Of(AtInnerColumn.Value, kind);
        using var scope = Assert.EnterMultipleScope();
        Assert.That(remedy.Utilisation, Is.InRange(0.7, 1), remedy.Failure);
        Assert.That(remedy.Retrofit!.Cost, Is.Positive);
        Assert.That(remedy.Parts.SelectMany(part => part.Shapes).Where(Duct.Grown(-1).Intersects), Is.Empty);
        Assert.That(
            remedy.Checks.Select(check => check.Kind),
            Is.SupersetOf(["punching", "bending-top-x", kind == RemedyKinds.ShearBolts ? "shear-bolts" : "punching-rotation"]));
    }

    [Test]
    public void An_overlay_is_held_to_the_rotation_too() =>
        Assert.That(
            Of(AtInnerColumn.Value, RemedyKinds.Overlay).Checks.Select(check => check.Kind), Has.Member("punching-rotation"));

    [Test]
    public void Bolts_lie_out_of_the_shadow_and_their_plates_do_not_touch()
    {
        var remedy = Of(AtInnerColumn.Value, RemedyKinds.ShearBolts);
        List<Vec> bolts = [.. remedy.Parts.Single(part => part.Kind == PartKind.ShearBolt).Shapes.Select(Plan.Centre)];
        using var scope = Assert.EnterMultipleScope();
        Assert.That(bolts.Where(bolt => Math.Abs(bolt.Y) < bolt.X * 200 / 300), Is.Empty);
        Assert.That(bolts.Min(one => bolts.Where(other => other != one).Min(one.DistanceTo)), Is.GreaterThan(90));
        Assert.That(bolts.Min(bolt => Column.Distance(Plan.Point(bolt))), Is.InRange(0.3 * 205, 0.5 * 205));
        Assert.That(remedy.Retrofit!.OrderOfWork, Has.Some.Contains(" Nm"));
    }

    [Test]
    public void The_shadow_still_cuts_the_perimeter_around_a_jacket()
    {
        var figure = Punching(Of(AtInnerColumn.Value, RemedyKinds.ColumnJacket)).Punching!;

        // The tangents from the column's centre pass the duct's near corners, at 33.7° to each side.
        Assert.That(figure.Lost.Length / (figure.Lost.Length + figure.PerimeterMm), Is.EqualTo(2 * 33.7 / 360).Within(0.025));
    }

    [Test]
    public void An_enlargement_grows_beyond_what_punching_asks_only_if_that_mends_one_way_shear()
    {
        var floor = Floor().WithBars(new(16, 150), new(16, 150), new(20, 100), new(25, 100))
            .With(new SlabRule { ImposedKnM2 = 4 });
        var cut = Cut(floor, Plan.Rectangle(new Vec(750, 550), 500, 500));
        var (jacket, collar) = (new JacketDesigner(cut, cut.Punched[0]), new CollarDesigner(cut, cut.Punched[0]));

        var (cast, steel) = (jacket.Lightest(Additions.None)!, collar.Lightest(Additions.None)!);

        // Punching asks for 200 mm of either. The failing section lies beyond 2 d from the largest jacket, of 300 mm, but
        // within 2 d of a collar of 400 mm. Under 25 mm of cover, the top bars lie 215 and 192.5 mm above the soffit.
        const double TwoDMm = 215 + 192.5;
        var furthestMm = cut.Failing.OfType<ShearCheck>().Max(shear => Column.Distance(Plan.Line(shear.Line)));
        using var scope = Assert.EnterMultipleScope();
        Assert.That(furthestMm, Is.InRange(300 + TwoDMm, 400 + TwoDMm));
        Assert.That(cast.Summary, Does.StartWith("jacket of 200 mm"));
        Assert.That(steel.Summary, Does.Contain("400 mm out"));
        Assert.That(jacket.PassesShear(cast, Additions.None), Is.False);
        Assert.That(collar.PassesShear(steel, Additions.None), Is.True);
    }

    [Test]
    public void Bolts_are_bonded_from_the_soffit_where_a_larger_column_covers_the_top()
    {
        var body = Body.Upright(Plan.Box(-700, -500, 200, 500), 3250, 6000);
        var above = new Member(new Element("above", "above"), MemberKind.Column, body) { Materials = [new("Concrete C30/37")] };
        var bolts = SupportRetrofits.For(Cut(Floor().With(above), Duct), null).First();
        Assert.That((bolts.Parts[0].Face, bolts.Parts[0].Position.EndsWith('°')), Is.EqualTo((BarFace.Bottom, true)));
    }

    [Test]
    public void At_a_wall_end_only_bolts_and_a_head_can_be_built()
    {
        var floor = Mockup.OneWay(7000, -5000, 5000).Wall("Core", Plan.Box(-100, 0, 100, 3500))
            .WithBars(new(16, 100), new(16, 100), new(16, 100), new(16, 100));
        List<Remedy> remedies = [.. SupportRetrofits.For(Cut(floor, Plan.Rectangle(new Vec(0, 3850), 300, 300)), null)];
        using var scope = Assert.EnterMultipleScope();
        Assert.That(remedies.Where(remedy => remedy.Parts.Count > 0).Select(remedy => remedy.Kind), Is.EqualTo(Kinds[..2]));
        Assert.That(Of(remedies, RemedyKinds.SteelCollar).Failure, Does.Contain("must close around a column"));
    }

    [TestCase(0, false, PunchingCode.En2023, TestName = "At an edge column, by the 2023 edition")]
    [TestCase(-SpanMm, true, PunchingCode.En2004, TestName = "At a round corner column, with assumed bars")]
    public void Works_stay_under_the_slab_and_count_no_assumed_links(double x, bool isRound, PunchingCode code)
    {
        var floor = (isRound ? Bare(centre => Plan.Circle(centre, 300)) : Floor()).With(new SlabRule { ImposedKnM2 = 9 });
        var duct = Plan.Rectangle(new Vec(x + (isRound ? 350 : 0), 450 - SpanMm), 350, 350);
        var (slab, hole) = (floor.Model.Slabs[0].Body.Shadow.Grown(1), duct.Grown(-1));
        var cut = Cut(floor with { Basis = floor.Basis with { PunchingModel = code } }, duct);
        using var scope = Assert.EnterMultipleScope();
        Assert.That(cut.Punched, Has.Count.EqualTo(1));
        foreach (var remedy in SupportRetrofits.For(cut, null))
        {
            var shapes = remedy.Parts.SelectMany(part => part.Shapes).ToList();
            Assert.That(shapes, Is.Not.Empty.And.All.Matches<Geometry>(shape => slab.Covers(shape) && !hole.Intersects(shape)));
            Assert.That(Punching(remedy).Steps.Select(step => step.Formula), Has.None.StartsWith("assumed"), remedy.Kind);
            Assert.That(Punching(remedy).Clause.Contains("2023", StringComparison.Ordinal), Is.EqualTo(!isRound));
        }
    }

    [Test]
    public void None_is_listed_where_punching_passes() =>
        Assert.That(SupportRetrofits.For(Cut(Floor(), Plan.Rectangle(new Vec(2600, 2600), 1500, 1500)), null), Is.Empty);

    private static Mockup Floor() =>
        Bare(centre => Plan.Rectangle(centre, 400, 400)).WithBars(new(16, 150), new(16, 150), new(20, 125), new(20, 125));

    private static Mockup Bare(Func<Vec, Geometry> column) => Enumerable.Range(0, 9).Aggregate(
        Mockup.Slab(Plan.Rectangle(default, 2 * SpanMm + 400, 2 * SpanMm + 400), 250),
        (floor, i) => floor.Column($"C{i % 3}{i / 3}", column(new Vec(i % 3 - 1, i / 3 - 1) * SpanMm)));

    /// <summary>Stops short of a verdict, which would design every other retrofit and look for a better place.</summary>
    private static CutOpenings Cut(Mockup floor, Geometry hole)
    {
        var ((model, basis), token) = (floor.Cut().Request("hole", hole), CancellationToken.None);
        var analysis = FloorAnalysis.Of(new LocalFloor(Idealiser.Idealise(model, basis, token).Floors[0], basis), token);
        var checks = new FloorChecks(analysis, token);
        return new CutOpenings(checks, OpeningGroup.In(checks, token)[0], token);
    }

    private static Remedy Of(IEnumerable<Remedy> remedies, string kind) => remedies.Single(remedy => remedy.Kind == kind);

    private static Check Punching(Remedy remedy) => remedy.Checks.Single(check => check.Kind == "punching");
}

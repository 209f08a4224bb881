using NetTopologySuite.Geometries;
using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Annotations;

internal sealed class AnnotatedPlanTests
{
    [Test]
    public void No_label_is_left_out_or_overlaps_another_or_an_opening([Range(0, 15)] int seed)
    {
        var random = new Random(seed);
        var (field, scale) = (random.Next(500, 20_000), new[] { 20, 50, 100, 200 }[seed % 4]);
        List<ShownOpening> openings =
        [
            .. Enumerable.Range(0, random.Next(1, 25)).Select(i => Shown($"{i}", RandomPlan(), random.Next(0, 5))),
        ];
        var notes = Annotate(openings, scale).SelectMany(annotation => annotation.Notes).ToList();
        var shapes = notes.Select(note => Plan.Rectangle(note.Box.Centre, note.Box.Width, note.Box.Height)).ToList();

        Assert.That(notes, Has.Count.EqualTo(openings.Sum(shown => 1 + shown.Result.Remedies[0].Bars.Count)));
        Assert.That(Plan.Union(shapes).Area, Is.EqualTo(shapes.Sum(shape => shape.Area)).Within(1));
        Assert.That(Plan.Union(shapes).And(Plan.Union(openings.Select(shown => shown.Outline))).Area, Is.Zero.Within(1));

        Polygon RandomPlan() => Plan.Rectangle(new Vec(random.Next(field), random.Next(field)), Side(), Side());

        int Side() => random.Next(20, random.Next(10) == 0 ? 30_000 : 1500);
    }

    [Test]
    public void The_order_of_the_openings_changes_nothing()
    {
        List<ShownOpening> openings =
        [
            .. Enumerable.Range(0, 6).Select(i => Shown($"{i}", Plan.Rectangle(new Vec(500 * i, 0), 300, 300), 2)),
        ];
        Assert.That(
            Annotate([.. Enumerable.Reverse(openings)]).SelectMany(annotation => annotation.Notes),
            Is.EqualTo(Annotate(openings).SelectMany(annotation => annotation.Notes)));
    }

    [Test]
    public void A_shared_remedy_is_drawn_once()
    {
        var (one, other) = (Shown("a", Plan.Box(0, 0, 300, 300), 2), Shown("b", Plan.Box(400, 0, 700, 300), 2));
        one = one with { Result = one.Result with { JudgedWith = ["b"] } };
        other = other with { Result = other.Result with { JudgedWith = ["a"] } };
        var drawn = Annotate([one, other]);
        Assert.That(drawn.Select(annotation => annotation.Strokes.Count), Is.EqualTo([2, 0]));
        Assert.That(
            drawn[0].Notes.Select(note => note.Text),
            Is.EqualTo(["a: ADEQUATE", "A: 1 Ø12 × 2000 top", "B: 1 Ø12 × 2000 top"]));
    }

    [Test]
    public void Bars_are_not_drawn_for_an_opening_that_is_referred_or_must_move([Values] bool mustMove)
    {
        var shown = Shown("two\nlines", Plan.Box(0, 0, 300, 300), 2);
        var drawn = Annotate(
            [shown with { Result = shown.Result with { Verdict = mustMove ? Verdict.Relocate : Verdict.Refer } }]).Single();
        Assert.That(drawn.Strokes, Is.Empty);
        Assert.That(drawn.Notes.Single().Text, Is.EqualTo(mustMove ? "two lines: RELOCATE" : "two lines: REFER"));
    }

    [Test]
    public void Any_outline_gives_a_marker_that_is_visible_and_that_a_modeller_accepts([Range(0, 59)] int seed)
    {
        var (random, size) = (new Random(seed), Math.Pow(10, 1 + seed % 4));
        var angles = Enumerable.Range(0, random.Next(5, 40)).Select(_ => random.NextDouble() * 2 * Math.PI).Order();
        var plan = Plan.Polygon([.. angles.Select(angle => Vec.AtAngle(angle) * size * (0.1 + random.NextDouble()))]).Buffer(0);
        var model = new BuildingModel { Requests = [new Cutout(new Element("a", ""), Body.Upright(plan, 0, 200))] };
        var shape =
            MarkerShape.Of(Shown("a", plan, 0).Result.Opening, new BuildingAssessment("", [], [], [], [], [], []), model)!.Plan;

        Assert.That(shape.IsValid, Is.True);
        Assert.That(shape.Segments().Min(edge => edge.Length), Is.GreaterThan(1));
        Assert.That(Oblong.Around(shape).LengthMm, Is.GreaterThan(100));
        Assert.That(plan.ShareIn(shape.Buffer(3)), Is.GreaterThan(0.99));
    }

    private static IReadOnlyList<Annotation> Annotate(IReadOnlyList<ShownOpening> openings, double scale = 50) =>
        AnnotatedPlan.Of(openings, [], scale, CancellationToken.None);

    private static ShownOpening Shown(string id, Geometry plan, int sets)
    {
        var bars =
            from i in Enumerable.Range(0, sets)
            let middle = plan.Centre() + new Vec(0, 100 * i)
            select new BarSet(
                BarRole.Additional, BarFace.Top, 12, 1, 2000, 500, "",
                [new(middle - new Vec(1000, 0), middle + new Vec(1000, 0))])
            {
                Mark = $"{(char)('A' + i)}",
            };
        var opening = new Opening(new Element(id, ""), null, plan, OpeningForm.Request, default);
        return new ShownOpening(
            new OpeningResult(opening, Verdict.Adequate, "") { Remedies = [new Remedy("", "", [.. bars], [])] }, plan);
    }
}

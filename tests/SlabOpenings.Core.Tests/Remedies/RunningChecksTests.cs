using NetTopologySuite.Geometries;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.PunchingModels;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Core.Remedies.Planned;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Assessment;

namespace SlabOpenings.Core.Tests.Remedies;

internal sealed class RunningChecksTests
{
    private static readonly Lazy<FloorAnalysis> Analysis = new(() =>
    {
        var (model, basis) = Mockup.FlatSlab().WithBars(new(10, 200), new(10, 200), new(12, 150), new(12, 150))
            .Request("hole", Plan.Rectangle(new Vec(800, 200), 700, 900));
        return FloorAnalysis.Of(new LocalFloor(Idealiser.Idealise(model, basis, default).Floors[0], basis), default);
    });

    [Test]
    public void What_fails_after_each_addition_is_what_a_full_check_finds()
    {
        var (checks, random) = (new FloorChecks(Analysis.Value, default), new Random(1));
        List<Verification> all = [.. checks.Affected, .. checks.Affected.OfType<BendingCheck>().SelectMany(one => one.InService)];
        var (running, detailer) = (new RunningChecks(all), new Detailer(checks, new Envelope(-2000, 2000, -2000, 2000)));
        var atFirst = running.Failing<Verification>(_ => true).Count;
        foreach (var layer in BarLayers.All.Concat(BarLayers.All))
        {
            var more = AdditionalBars.Over(detailer, layer, new Bars(20, 150), Stretch(), Stretch())!.Counted;
            var spared = all.FindAll(check => !more.MayChange(check));
            var before = spared.ConvertAll(check => check.UtilisationWith(running.Added));
            running.Add(more);

            Assert.That(spared.Select(check => check.UtilisationWith(running.Added)).SequenceEqual(before));
            Assert.That(spared, Is.Not.Empty);
            Assert.That(
                running.Failing<Verification>(_ => true),
                Is.EqualTo(all.FindAll(check => check.UtilisationWith(running.Added) > 1)));
        }

        Assert.That(running.Failing<Verification>(_ => true), Has.Count.LessThan(atFirst));

        Interval Stretch() => new(random.Next(-1500, -300), random.Next(300, 1500));
    }

    [Test]
    public void Sorted_bars_give_what_all_of_them_give_one_by_one()
    {
        var random = new Random(2);
        List<AddedBar> bars =
        [
            .. from at in Enumerable.Range(0, 40).Select(_ => Point())
               let line = new Segment(at, at + new Vec(1500, 0))
               select new AddedBar(
                   BarLayer.TopX, random.Next(8, 26), line, random.Next(75, 300), 400, new(at.X - 800, at.X + 1300), false),
        ];
        var added = Additions.None with { Bars = bars };
        foreach (var at in Enumerable.Range(0, 300).Select(_ => Point()))
        {
            var section = new Segment(at, at + new Vec(0, 500));
            var near = bars.Where(bar => bar.Line.DistanceTo(section.Middle) <= 250).Select(bar => bar.DiameterMm);
            Assert.That(
                added.AreaAcross(section, BarLayer.TopX), Is.EqualTo(2 * bars.Sum(bar => bar.AreaAcross(section))).Within(1e-9));
            Assert.That(added.DiameterNear(section, BarLayer.TopX), Is.EqualTo(near.DefaultIfEmpty().Max()));
        }

        Vec Point() => new(random.Next(5000), random.Next(5000));
    }

    [Test]
    public void Threads_that_share_a_site_get_the_answers_of_one()
    {
        var (alone, shared) = (new FloorChecks(Analysis.Value, default), new FloorChecks(Analysis.Value, default));
        var jobs = (from site in Enumerable.Range(0, 9) from model in PunchingModel.All select (site, model)).ToList();
        Assert.That(
            jobs.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(job => Of(shared, job)).ToList(),
            Is.EqualTo(jobs.ConvertAll(job => Of(alone, job))));

        static double Of(FloorChecks checks, (int Site, PunchingModel Model) job) =>
            checks.Punching[job.Site].State.By(job.Model).Utilisation;
    }
}

using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Tests.Assessment;

namespace SlabOpenings.Core.Tests.FloorSystems;

internal sealed class SystemInvarianceTests
{
    [Test]
    public void Turning_mirroring_moving_and_reordering_change_no_verdict(
        [Values("planks", "ribbed", "filigree", "beam")] string system, [Values(1, 2)] int seed)
    {
        var random = new Random(seed);
        double Any(int from, int to) => 10 * random.Next(from / 10, to / 10) + 3;
        var floor = system switch
        {
            "planks" => Floors.Planks().WithCapacities(90).Hole(Any(1000, 5000), Any(2000, 5000), Any(100, 900), Any(100, 900)),
            "ribbed" => Floors.Ribbed().Hole(Any(1500, 4500), Any(2500, 5000), Any(300, 900), Any(300, 900)),
            "filigree" => Floors.Filigree().Hole(Any(1000, 3500), Any(1500, 3000), Any(300, 900), Any(300, 900)),
            _ => Floors.OnBeam().Through("A", Any(1500, 6500), 2780, Any(300, 700), Any(150, 250)),
        };

        var (first, second) = (floor.Opening(), Moved(floor, random.Next(1, 179), seed % 2 == 0).Opening());

        Assert.That(second.Verdict, Is.EqualTo(first.Verdict), second.Reason);
        Assert.That(second.Utilisation, Is.EqualTo(first.Utilisation).Within(2).Percent);
    }

    private static Mockup Moved(Mockup floor, double degrees, bool isMirrored)
    {
        var move = new AffineTransformation().Scale(1, isMirrored ? -1 : 1).Rotate(degrees * Math.PI / 180)
            .Translate(52_000, -7000);
        return new Mockup(
            floor.Model with
            {
                Slabs = [.. floor.Model.Slabs.Select(slab => slab with { Body = Of(slab.Body) })],
                Members = [.. floor.Model.Members.Reverse().Select(member => member with { Body = Of(member.Body) })],
                Requests = [.. floor.Model.Requests.Select(request => request with { Body = Of(request.Body) })],
            },
            floor.Basis with { Slabs = [.. floor.Basis.Slabs.Select(Turned), new SlabRule { XAxisDeg = degrees }] });

        Body Of(Body body) =>
            new([.. body.Prisms.Select(prism => prism with { Plan = move.Transform(prism.Plan) })], move.Transform(body.Shadow));

        SlabRule Turned(SlabRule rule) =>
            rule is { ModuleXMm: { } x, ModuleYMm: { } y } && move.Transform(new Coordinate(x, y), new()) is var at
            ? rule with { ModuleXMm = at.X, ModuleYMm = at.Y }
            : rule;
    }
}

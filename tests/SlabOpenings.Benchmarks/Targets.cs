using SlabOpenings.Benchmarks.Models;
using SlabOpenings.Benchmarks.Ours;
using SlabOpenings.Benchmarks.Peers;

namespace SlabOpenings.Benchmarks;

/// <summary>The speed that the product is held to, each row as a line of a Markdown table.</summary>
internal sealed class Targets(Product product, Product native, string cases, string? fileToRead, int repeats, Workspace workspace)
{
    private readonly string floor = Path.Combine(cases, "floor.ifc");

    public static string[] Names => ["check", "factor", "recheck", "map", "tower", "read"];

    /// <summary>Several rows share it, so it is measured once.</summary>
    private Lazy<Run> WholeCheck => field ??= new(() => product.Check(repeats, floor));

    public string Measure(string name) => name switch
    {
        "check" => Checking(),
        "factor" => Factorising(),
        "recheck" => new Row("One moved or new opening", Must: 1.0 / 20, Aim: 1.0 / 50)
            .Measure(() => Rechecks.Measure(floor, workspace), OneFloor),
        "map" => new Row("Placement map", Must: 1, Aim: 0.5)
            .Measure(() => Figure.Of(product.Command(repeats, "map", floor, "--size", "600x400")), OneFloor),
        "tower" => new Row("Whole check of `tower.ifc`", Must: 20, Aim: 12, MostMb: 1500)
            .Measure(() => Figure.Of(product.Check(repeats: 1, Path.Combine(cases, "tower.ifc"))), OneFloor),
        "read" => Reading(),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    private Figure OneFloor() => Figure.Of(WholeCheck.Value.Seconds, "`floor.ifc`");

    private string Checking()
    {
        var peer = new Lazy<Figure>(() => Calculix.Measure(workspace));
        return Line("native code", () => native.Check(repeats, floor)) + Environment.NewLine
            + Line("ReadyToRun", () => WholeCheck.Value);

        string Line(string form, Func<Run> check) =>
            new Row($"Whole check of `floor.ifc`, {form}", Must: 1.0 / 5, Aim: 1.0 / 10)
                .Measure(() => Figure.Of(check()), () => peer.Value);
    }

    private string Factorising()
    {
        var equations = new Lazy<PlateEquations>();
        return new Row("Ordering and factorising, CPU time", Must: 1.5, Aim: 1)
            .Measure(() => Figure.Of(equations.Value.FactorisingSeconds()), () => Cholmod.Measure(equations.Value, workspace));
    }

    private string Reading()
    {
        var model = fileToRead ?? workspace["large.ifc"];
        if (fileToRead is null)
            LargeBuilding.Save(model);
        var fileMb = File.Exists(model) ? new FileInfo(model).Length / 1e6 : 0;
        return new Row($"Reading {fileMb:F0} MB of IFC", Must: 1, Aim: 0.5, MostMb: 2 * fileMb)
            .Measure(Ours, () => WebIfc.Measure(model, workspace));

        Figure Ours()
        {
            var run = Run.Median(repeats, () => product.Read(model));
            workspace.Note($"We read {run.Number("elements"):N0} elements, and left {run.Number("unread"):N0} unread.");
            return Figure.Of(run);
        }
    }
}

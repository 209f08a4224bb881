using System.Globalization;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;

namespace SlabOpenings.Core.Tests.Codes;

/// <summary>A row of the results that peer libraries gave for a formula.</summary>
internal sealed class Vectors(Dictionary<string, string> cells)
{
    /// <summary>The rows hold eight significant digits.</summary>
    public const double Percent = 1e-4;

    public Materials Materials => new(this["fck_MPa"], 500, new NationalValues { GammaC = this["gamma_c"] });

    public double this[string column] => double.Parse(cells[column], CultureInfo.InvariantCulture);

    public static List<Vectors> Read(string name)
    {
        var lines = File.ReadAllLines(Folders.Shared($"data/vectors/{name}.csv")).Select(line => line.Split(',')).ToList();
        return [.. lines.Skip(1).Select(row => new Vectors(lines[0].Zip(row).ToDictionary()))];
    }

    public string Text(string column) => cells[column];
}

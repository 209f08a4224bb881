using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies;

/// <summary>A member that carries interrupted planks or ribs to their neighbours, as a simple span.</summary>
/// <param name="Line">From one neighbour to the other, in the model's axes.</param>
/// <param name="Loads">Design forces, each at its distance from the start.</param>
internal sealed record Header(Segment Line, IReadOnlyList<(double AtMm, double Kn)> Loads)
{
    public double StartKn => Loads.Sum(load => load.Kn * (1 - load.AtMm / Line.Length));

    /// <summary>The greater reaction.</summary>
    public double ShearKn => Math.Max(StartKn, Loads.Sum(load => load.Kn) - StartKn);

    public double MomentKnm => Loads.Max(under =>
        StartKn * under.AtMm - Loads.Sum(load => load.Kn * Math.Max(0, under.AtMm - load.AtMm))) / 1000;

    public Working Explained()
    {
        var working = new Working();
        working.Take("l", $"between the neighbours that carry it", Line.Length, "mm");
        working.Take("F_Ed", $"all that the interrupted members bring to it", Loads.Sum(load => load.Kn), "kN");
        return working;
    }
}

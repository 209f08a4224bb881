using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Pane;

/// <summary>A remedy in full: the bars of a planned opening, or the retrofit to build.</summary>
internal sealed record RemedyCard(Entry Entry, Remedy Remedy, bool IsBest)
{
    public string Heading => Remedy.Heading(IsBest);

    public string Warning => Utilisation.Fails ? "This does not suffice. It shows what was tried, and is not to be built." : "";

    public string Summary => Remedy.Summary.Capitalised();

    /// <summary>What is not to be built is not drawn.</summary>
    public PlanSketch? Sketch => Utilisation.Fails ? null : PlanSketch.OfRemedy(Entry, Remedy);

    public Ratio Utilisation => new(Remedy.Checks.Count == 0 ? null : Remedy.Utilisation);

    public string Proof => Remedy.Checks is [var worst, ..] ? $"Worst check with it: {worst.Title}" : "";

    public IReadOnlyList<SetLine> Sets => [.. Remedy.Bars.Select(SetLine.Of), .. Remedy.Parts.Select(SetLine.Of)];

    public IReadOnlyList<string> OrderOfWork => Remedy.Retrofit?.OrderOfWork ?? [];

    public override string ToString() => $"{Heading}: {Summary}";
}

/// <summary>One marked set of bars or parts.</summary>
internal sealed record SetLine(string Mark, string What, string Length, string Position)
{
    public static SetLine Of(BarSet set) => new(
        set.Mark,
        $"{Numbers.Fixed(set.Count)} Ø{Numbers.Short(set.DiameterMm)} {set.Role.Purpose()}",
        $"{Numbers.Fixed(set.LengthMm)} mm",
        $"{(set.Face == BarFace.Both ? "Both faces" : set.Face.Key().Capitalised())}, {set.Position}");

    public static SetLine Of(PartSet set) => new(
        set.Mark,
        set.LengthMm > 0 ? $"{Numbers.Fixed(set.Count)} no. {set.Name}" : set.Name,
        set.LengthMm > 0 ? $"{Numbers.Fixed(set.LengthMm)} mm" : "",
        $"{set.Side().Capitalised()}, {set.Position}");

    public override string ToString() => Wording.Facts(Mark, What, Length, Position);
}

using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Remedies;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Pane;

/// <summary>What the pane says of the selected opening: the top of its calculation sheet, without the working.</summary>
internal sealed class OpeningDetails(OpeningRow row, IEnumerable<OpeningRow> all)
{
    private readonly Entry entry = row.Entry;

    public OpeningRow Row => row;

    public string Facts => Wording.Facts($"No. {row.Number}", entry.Place, entry.Result.Size, entry.Opening.Stage.Value.Key());

    public string Reason => entry.Result.Reason;

    public string Caveat => entry.Result.Provisional ? "provisional" : "";

    public IReadOnlyList<string> ToConfirm => [.. entry.Result.ToConfirm.Select(Words.Capitalised)];

    public IReadOnlyList<string> NotChecked => [.. entry.Result.NotChecked.Select(Words.Capitalised)];

    public IReadOnlyList<string> JudgedWith { get; } =
    [
        .. from other in all
           where row.Entry.Result.JudgedWith.Contains(other.Id)
           select $"No. {other.Number}, {other.Name}",
    ];

    public PlanSketch? Sketch { get; } = PlanSketch.OfPlace(row.Entry);

    public IReadOnlyList<CheckLine> Checks => [.. entry.Result.Checks.Select(check => new CheckLine(check))];

    public IReadOnlyList<RemedyCard> Remedies =>
        [.. entry.Result.Remedies.Select((remedy, index) => new RemedyCard(entry, remedy, IsBest: index == 0))];

    /// <summary>Bars go only into concrete that is still to be cast, and only if they suffice.</summary>
    public bool HasRebar =>
        entry.Opening.Stage.Value == Stage.Planned && entry.Result.Remedies is [{ Utilisation: <= 1, Bars.Count: > 0 }, ..];
}

internal sealed record CheckLine(Check Check)
{
    public string Title => Check.Title;

    public string Figures => Wording.Facts(
        $"{Numbers.Significant(Check.Demand)} against {Numbers.Significant(Check.Resistance)} {Check.Unit.Replace("^2", "²")}",
        Check.Clause);

    public Ratio Before => new(Check.UtilisationBefore);

    public Ratio After => new(Check.Utilisation);

    public override string ToString() => $"{Title}: before, {Before.Spoken}; after, {After.Spoken}";
}

internal sealed record RemedyCard(Entry Entry, Remedy Remedy, bool IsBest)
{
    public string Heading =>
        Utilisation.Fails ? "Reinforcement tried" : IsBest ? "Reinforcement to add" : "Alternative reinforcement";

    public string Warning => Utilisation.Fails ? "This does not suffice. It shows what was tried, and is not to be built." : "";

    public string Summary => Remedy.Summary.Capitalised();

    /// <summary>What is not to be built is not drawn.</summary>
    public PlanSketch? Sketch => Utilisation.Fails ? null : PlanSketch.OfBars(Entry, Remedy);

    public Ratio Utilisation => new(Remedy.Checks.Count == 0 ? null : Remedy.Utilisation);

    public string Proof => Remedy.Checks is [var worst, ..] ? $"Worst check with it: {worst.Title}" : "";

    public IReadOnlyList<BarLine> Bars => [.. Remedy.Bars.Select(set => new BarLine(set))];

    public override string ToString() => $"{Heading}: {Summary}";
}

internal sealed record BarLine(BarSet Set)
{
    public string Mark => Set.Mark;

    public string Bars => $"{Numbers.Fixed(Set.Count)} Ø{Numbers.Short(Set.DiameterMm)} {Set.Role.Purpose()}";

    public string Length => $"{Numbers.Fixed(Set.LengthMm)} mm";

    public string Position => $"{(Set.Face == BarFace.Both ? "Both faces" : Set.Face.Key().Capitalised())}, {Set.Position}";

    public override string ToString() => Wording.Facts(Mark, Bars, Length, Position);
}

using System.Windows.Input;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Model;
using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Pane;

/// <summary>What the pane says of the selected opening: the top of its calculation sheet, without the working.</summary>
internal sealed class OpeningDetails(OpeningRow row, IEnumerable<OpeningRow> all, ICommand choose, WayOut? wayOut = null)
{
    private readonly Entry entry = row.Entry;

    public OpeningRow Row => row;

    public string Facts => Wording.Facts($"No. {row.Number}", entry.Place, entry.Result.Size, entry.Opening.Stage.Value.Key());

    public string Reason => entry.Result.Reason;

    public string Caveat => row.Caveat;

    public IReadOnlyList<string> ToConfirm => [.. entry.Result.ToConfirm.Select(Words.Capitalised)];

    public IReadOnlyList<string> NotChecked => [.. entry.Result.NotChecked.Select(Words.Capitalised)];

    public IReadOnlyList<string> JudgedWith { get; } =
    [
        .. from other in all
           where row.Entry.Result.JudgedWith.Contains(other.Id)
           select $"No. {other.Number}, {other.Name}",
    ];

    public WayOut? WayOut => wayOut;

    public string Change => entry.Revision?.Text is { Length: > 0 } text ? $"Since the check before: {text}" : "";

    public PlanSketch? Sketch => field ??= PlanSketch.OfPlace(entry, wayOut?.Tried?.Shift, wayOut?.Proposal?.Shift);

    public IReadOnlyList<CheckLine> Checks => [.. entry.Result.Checks.Select(check => new CheckLine(check))];

    public IReadOnlyList<CheckLine> Detailing => [.. entry.Result.Detailing.Select(check => new CheckLine(check))];

    public IReadOnlyList<string> Services => ServiceWords.Of(entry.Opening);

    public IReadOnlyList<string> Warnings => entry.Result.Warnings;

    public IReadOnlyList<string> Coring => entry.Result.Coring is { } advice ? [advice] : [];

    public IReadOnlyList<string> NoWorks => entry.Result.NoWorks is { } noWorks ? [noWorks.Advice] : [];

    public IReadOnlyList<RetrofitLine> Retrofits =>
    [
        .. entry.Result.Remedies.Where(RetrofitWords.IsRetrofit)
            .Select(remedy => new RetrofitLine(remedy, ReferenceEquals(remedy, entry.Built), choose)),
    ];

    public IReadOnlyList<RemedyCard> Remedies =>
        [.. entry.RemediesInFull.Select((remedy, index) => new RemedyCard(entry, remedy, IsBest: index == 0))];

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

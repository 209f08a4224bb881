using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;

namespace SlabOpenings.Core.Remedies.Planned;

/// <summary>
/// A group's verifications while a remedy grows. Each is evaluated again only when it is asked for, and only if something that
/// was added since can change it.
/// </summary>
internal sealed class RunningChecks(IEnumerable<Verification> verifications)
{
    private readonly List<Entry> entries = [.. verifications.Select(check => new Entry(check, check.After.Utilisation))];

    /// <summary>What was added since the entries were last looked at.</summary>
    private Additions fresh = Additions.None;

    /// <summary>All of the remedy so far.</summary>
    public Additions Added { get; private set; } = Additions.None;

    public void Add(Additions more)
    {
        if (!ReferenceEquals(more, Additions.None))
            (Added, fresh) = (Added.And(more), fresh.And(more));
    }

    /// <summary>A check that the remedy brings with it.</summary>
    public void Include(Verification check) => entries.Add(new Entry(check, null));

    public IEnumerable<T> OfType<T>() => entries.Select(entry => entry.Check).OfType<T>();

    public List<T> Failing<T>(Func<T, bool> among)
        where T : Verification
    {
        Lapse();
        List<T> failing = [];
        foreach (var entry in entries)
        {
            if (entry.Check is T check && among(check) && Utilisation(entry) > 1)
                failing.Add(check);
        }

        return failing;
    }

    /// <summary>The worst of each kind, worst first.</summary>
    public IReadOnlyList<Check> Governing(Func<Verification, bool> among)
    {
        Lapse();
        var worst = entries.Where(entry => among(entry.Check)).GroupBy(entry => entry.Check.Kind)
            .Select(kind => kind.OrderByDescending(Utilisation).First().Check);
        return OpeningGroup.Governing(worst, Added);
    }

    private double Utilisation(Entry entry) => entry.Utilisation ??= entry.Check.UtilisationWith(Added);

    private void Lapse()
    {
        if (ReferenceEquals(fresh, Additions.None))
            return;
        foreach (var entry in entries)
        {
            if (entry.Utilisation is not null && fresh.MayChange(entry.Check))
                entry.Utilisation = null;
        }

        fresh = Additions.None;
    }

    private sealed class Entry(Verification check, double? utilisation)
    {
        public Verification Check => check;

        public double? Utilisation { get; set; } = utilisation;
    }
}

namespace SlabOpenings.Core.Codes.En1990;

/// <summary>The design situations and service states in which a floor is checked.</summary>
internal enum Situation
{
    Ultimate,
    Characteristic,

    /// <summary>Also that of a fire.</summary>
    QuasiPermanent,

    /// <summary>With the frequent imposed load.</summary>
    Accidental,

    /// <summary>Permanent load alone, as when the floor is cleared for works.</summary>
    Unloaded,
}

/// <summary>The combinations of EN 1990 for a floor. Its slabs' greatest factors ψ apply.</summary>
internal sealed record Loading(CombinationRule Rule, IReadOnlyList<UseCategory> Categories, NationalValues National)
{
    /// <summary>Multiplies every imposed load.</summary>
    public double ImposedShare { get; init; } = 1;

    /// <summary>(6.10), (6.11b), (6.14b) and (6.16b), with ψ of Table A1.1.</summary>
    public IReadOnlyList<Combination> In(Situation situation) => situation switch
    {
        Situation.Ultimate =>
        [
            .. Combination.Ultimate(Rule, Categories.OrderByDescending(Combination.Psi0).First(), National)
                .Select(combination => combination with { Imposed = combination.Imposed * ImposedShare }),
        ],
        Situation.Characteristic => [new("6.14b", 1, ImposedShare)],
        Situation.QuasiPermanent =>
            [new("6.16b", 1, (National.Psi2 ?? Categories.Max(category => Psi(category).Two)) * ImposedShare)],
        Situation.Accidental =>
            [new("6.11b", 1, (National.Psi1 ?? Categories.Max(category => Psi(category).One)) * ImposedShare)],
        _ => [new("permanent load", 1, 0)],
    };

    private static (double One, double Two) Psi(UseCategory category) => category switch
    {
        UseCategory.A or UseCategory.B or UseCategory.G => (0.5, 0.3),
        UseCategory.E => (0.9, 0.8),
        UseCategory.H => (0, 0),
        _ => (0.7, 0.6),
    };
}

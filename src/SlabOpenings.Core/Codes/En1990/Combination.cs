namespace SlabOpenings.Core.Codes.En1990;

/// <summary>The factors on permanent and imposed load in one ultimate combination.</summary>
internal sealed record Combination(string Name, double Permanent, double Imposed)
{
    /// <summary>EN 1990 6.4.3.2 and Table A1.2(B), with permanent load both unfavourable and favourable.</summary>
    public static IReadOnlyList<Combination> Ultimate(CombinationRule rule, UseCategory category, NationalValues national)
    {
        var favourable = new Combination("6.10, permanent load favourable", national.GammaGInf, national.GammaQ);
        if (rule == CombinationRule.Single)
            return [new("6.10", national.GammaG, national.GammaQ), favourable];
        return
        [
            new("6.10a", national.GammaG, national.GammaQ * (national.Psi0 ?? Psi0(category))),
            new("6.10b", national.Xi * national.GammaG, national.GammaQ),
            favourable,
        ];
    }

    /// <summary>EN 1990 Table A1.1.</summary>
    public static double Psi0(UseCategory category) => category switch
    {
        UseCategory.E => 1.0,
        UseCategory.H => 0.0,
        _ => 0.7,
    };

    public double Of(double permanent, double imposed) => Permanent * permanent + Imposed * imposed;

    public override string ToString() => FormattableString.Invariant($"{Permanent:0.###} G + {Imposed:0.###} Q ({Name})");
}

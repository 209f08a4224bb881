namespace SlabOpenings.Core.Model;

/// <summary>A strength class of EN 1992-1-1 Table 3.1, or one of the two that British practice adds.</summary>
internal sealed record ConcreteClass(int FckMpa, int CubeMpa)
{
    public static IReadOnlyList<ConcreteClass> All { get; } =
    [
        new(12, 15), new(16, 20), new(20, 25), new(25, 30), new(28, 35), new(30, 37), new(32, 40), new(35, 45),
        new(40, 50), new(45, 55), new(50, 60), new(55, 67), new(60, 75), new(70, 85), new(80, 95), new(90, 105),
    ];

    public override string ToString() => FormattableString.Invariant($"C{FckMpa}/{CubeMpa}");
}

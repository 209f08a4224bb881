namespace SlabOpenings.Core.Remedies;

/// <summary>One line of a bill, with its cost at the basis's rates.</summary>
internal sealed record Quantity(string Item, double Amount, string Unit, double Cost)
{
    public static Quantity At(string item, double amount, string unit, double rate) => new(item, amount, unit, amount * rate);
}

/// <summary>What retrofits are compared by, and how one is carried out.</summary>
/// <param name="Quantities">Its bill.</param>
/// <param name="Currency">Of the costs.</param>
/// <param name="AddedWeightKn">Characteristic.</param>
/// <param name="LostHeadroomMm">Under the soffit or on the floor.</param>
/// <param name="FireProtection">A short phrase.</param>
/// <param name="OrderOfWork">From the scan to the inspection, in whole sentences.</param>
/// <param name="ToConfirm">What its design assumes, as short phrases.</param>
internal sealed record RetrofitFacts(
    IReadOnlyList<Quantity> Quantities,
    string Currency,
    double AddedWeightKn,
    double LostHeadroomMm,
    string FireProtection,
    IReadOnlyList<string> OrderOfWork,
    IReadOnlyList<string> ToConfirm)
{
    public double Cost => Quantities.Sum(quantity => quantity.Cost);
}

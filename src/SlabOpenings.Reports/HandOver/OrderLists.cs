using SlabOpenings.Core.Annotations;
using SlabOpenings.Core.Remedies;

namespace SlabOpenings.Reports.HandOver;

/// <summary>A remedy to build, and the openings that share it.</summary>
internal sealed record Order(Remedy Remedy, IReadOnlyList<Entry> Entries);

internal sealed record Ordered<T>(Order Order, T Set);

/// <summary>A total over the building. Only retrofits are priced.</summary>
internal sealed record Material(string Item, double Amount, string Unit, double? Cost, string? Currency);

/// <summary>What is to be ordered for the remedies that suffice, each counted once.</summary>
internal sealed record OrderLists(IReadOnlyList<Order> Orders)
{
    public static IReadOnlyList<Column<Ordered<BarSet>>> BarColumns { get; } =
    [
        .. Place<BarSet>(),
        new("Mark", 8, line => line.Set.Mark),
        new("Purpose", 18, line => line.Set.Role.Purpose()),
        new("Face", 17, line => line.Set.Face.Key()),
        new("Diameter, mm", 16, line => line.Set.DiameterMm),
        new("Count", 9, line => line.Set.Count),
        new("Length, mm", 14, line => Numbers.Round(line.Set.LengthMm, 0)),
        new("Mass, kg", 12, line => Numbers.Round(MassKg(line.Set), 1)),
        new("Position", 55, line => line.Set.Position),
        Axis<BarSet>(),
    ];

    public static IReadOnlyList<Column<Ordered<PartSet>>> PartColumns { get; } =
    [
        .. Place<PartSet>(),
        new("Mark", 8, line => line.Set.Mark),
        new("Part", 32, line => line.Set.Name),
        new("Face", 17, line => line.Set.Side()),
        new("Count", 9, line => line.Set.Count),
        new("Length, mm", 14, line => line.Set.LengthMm > 0 ? Numbers.Round(line.Set.LengthMm, 0) : null),
        new("Position", 55, line => line.Set.Position),
        Axis<PartSet>(),
    ];

    public static IReadOnlyList<Column<Material>> MaterialColumns { get; } =
    [
        new("Item", 45, line => line.Item),
        new("Amount", 11, line => Numbers.RoundSignificant(line.Amount)),
        new("Unit", 8, line => line.Unit),
        new("Indicative cost", 17, line => line.Cost is { } cost ? Numbers.Round(cost, 0) : null),
        new("Currency", 11, line => line.Currency),
    ];

    public IEnumerable<Ordered<BarSet>> Bars =>
        Orders.SelectMany(order => order.Remedy.Bars.Select(set => new Ordered<BarSet>(order, set)));

    public IEnumerable<Ordered<PartSet>> Parts =>
        Orders.SelectMany(order => order.Remedy.Parts.Select(set => new Ordered<PartSet>(order, set)));

    /// <summary>The bars of a retrofit are in its own bill.</summary>
    public IEnumerable<Material> Materials =>
    [
        .. from line in Bars
           where line.Order.Remedy.Retrofit is null
           group line.Set by line.Set.DiameterMm into size
           orderby size.Key
           select new Material($"Bars Ø{Numbers.Short(size.Key)}", size.Sum(MassKg), "kg", null, null),
        .. from facts in Orders.Select(order => order.Remedy.Retrofit).OfType<RetrofitFacts>()
           from quantity in facts.Quantities
           group quantity by (quantity.Item, quantity.Unit, facts.Currency) into same
           select new Material(
               same.Key.Item, same.Sum(each => each.Amount), same.Key.Unit, same.Sum(each => each.Cost), same.Key.Currency),
    ];

    public static OrderLists Of(Register register)
    {
        var entries = register.Entries.ToDictionary(entry => entry.Opening.Element.Id);
        return new OrderLists(
        [
            .. from drawn in DrawnRemedy.In(register.Entries.Select(entry => entry.Result))
               let sharing = drawn.Openings.Select(result => entries[result.Opening.Element.Id]).OrderBy(entry => entry.Number)
               orderby sharing.First().Number
               select new Order(drawn.Remedy, [.. sharing]),
        ]);
    }

    private static double MassKg(BarSet set) =>
        set.Count * set.LengthMm * Core.Model.Bars.AreaOfOne(set.DiameterMm) * Steelwork.KgPerMm3;

    /// <summary>A position says <c>along X</c> of the floor's bars, which may well run along the model's y.</summary>
    private static Column<Ordered<T>> Axis<T>() =>
        new("X bars, ° from x", 18, line => line.Order.Entries[0].Floor is { } floor ? Numbers.Round(floor.XAxisDeg, 1) : null);

    private static Column<Ordered<T>>[] Place<T>() =>
    [
        new("For No.", 10, line => string.Join(", ", line.Order.Entries.Select(entry => entry.Label))),
        new("Opening", 30, line => string.Join("; ", line.Order.Entries.Select(entry => entry.Opening.Element.Label))),
        new("Floor", 14, line => line.Order.Entries[0].Place),
        new("Provisional", 13, line => line.Order.Entries.Any(entry => entry.Result.Provisional) ? "provisional" : null),
    ];
}

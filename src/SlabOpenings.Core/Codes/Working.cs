namespace SlabOpenings.Core.Codes;

/// <summary>One line of a calculation. In the texts, <c>_</c> starts a subscript (<c>v_Rd,c</c>) and <c>^</c> a power.</summary>
/// <param name="Symbol">What is worked out.</param>
/// <param name="Formula">In symbols, or in words for a value that is taken from elsewhere.</param>
/// <param name="Numbers">The formula with its numbers; empty where there is nothing to substitute.</param>
/// <param name="Value">The result.</param>
/// <param name="Unit">Empty for a ratio.</param>
/// <param name="Clause">Of EN 1992-1-1:2004 unless it names another standard; may be empty.</param>
internal sealed record Step(string Symbol, string Formula, string Numbers, double Value, string Unit, string Clause);

/// <summary>Collects the steps of a calculation as the formulas run, so that a sheet cannot drift from the arithmetic.</summary>
internal sealed class Working
{
    private readonly List<Step> steps = [];

    public IReadOnlyList<Step> Steps => steps;

    public void Add(string symbol, string formula, FormattableString numbers, double value, string unit, string clause) =>
        steps.Add(new Step(symbol, formula, FormattableString.Invariant(numbers), value, unit, clause));

    /// <summary>Records a value that is taken rather than worked out.</summary>
    public void Take(string symbol, FormattableString source, double value, string unit, string clause = "") =>
        steps.Add(new Step(symbol, FormattableString.Invariant(source), "", value, unit, clause));
}

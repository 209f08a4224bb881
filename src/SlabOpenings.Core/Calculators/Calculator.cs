using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Basis.Json;

namespace SlabOpenings.Core.Calculators;

/// <summary>
/// One kind of calculation without a model. A new kind is a class, a line in <see cref="All"/>, and its example in
/// <c>samples/calc/KIND.json</c>.
/// </summary>
/// <param name="kind">The word on the command line.</param>
/// <param name="title">The heading of its sheet, and its line in the help.</param>
internal abstract class Calculator(string kind, string title)
{
    public static IReadOnlyList<Calculator> All { get; } =
    [
        new SectionCalculator(),
        new CfrpCalculator(),
        new OverlayCalculator(),
        new PunchingCalculator(),
        new Strengthening.StrengtheningCalculator(),
        new FlatSlabCalculator(),
        new Filigree.FiligreeCalculator(),
        new WebOpeningCalculator(),
    ];

    public string Kind => kind;

    public string Title => title;

    /// <summary>Works out each case in the text, which is one JSON object or a list of them.</summary>
    /// <exception cref="BadInputException">The first fault, with its line, key and cause.</exception>
    public CalcRun Run(string text, string sourceName, CancellationToken token = default) =>
        BadValueException.In(sourceName, () => Solve(EditedJsonReader.Parse(text), token));

    /// <summary>Asks for its inputs, and works out one case. A key that it never asks for is reported as unknown.</summary>
    protected abstract CalcResult Calculate(CalcInput input);

    private CalcRun Solve(JToken root, CancellationToken token)
    {
        if (root is not (JObject or JArray { Count: > 0 }))
            throw BadValueException.Expected("one case in { }, or a list of cases in [ ]", root);
        IEnumerable<JToken> cases = root is JArray list ? list.Bounded("cases") : [root];
        return new CalcRun(Title, [.. cases.Select(json => SolveOne(json, token))], IsList: root is JArray);
    }

    private CalcCase SolveOne(JToken json, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        var input = new CalcInput(json);
        var name = input.Unlisted("name", new TextForm());
        var result = Calculate(input);
        input.RefuseUnknownKeys();
        return new CalcCase(name, input.Lines, result);
    }
}

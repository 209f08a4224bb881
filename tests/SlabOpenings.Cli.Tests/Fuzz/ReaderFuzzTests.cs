using System.Text.RegularExpressions;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Calculators;
using SlabOpenings.Reports;
using static System.FormattableString;

namespace SlabOpenings.Cli.Tests.Fuzz;

/// <summary>A damaged file is refused as bad input, or read with nothing lost. Even seeds make only one slip.</summary>
internal sealed class ReaderFuzzTests
{
    private static readonly string[] Bases =
    [
        File.ReadAllText(Run.Sample("basis.json")),
        .. Directory.GetFiles(Path.Combine(Folders.Repository, "tests", "SlabOpenings.Core.Tests", "Basis"), "version-1*.json")
            .Order(StringComparer.Ordinal).Select(File.ReadAllText),
    ];

    private static readonly (Calculator Calculator, string Text)[] Calcs =
        [.. Calculator.All.Select(calculator => (calculator, File.ReadAllText(Run.Sample($"calc/{calculator.Kind}.json"))))];

    private static readonly byte[] Archive = Replies.Bcf(Replies.Markup);

    private static readonly Dictionary<string, Action<int>> Readers = new()
    {
        ["basis"] = Basis,
        ["calc"] = Calc,
        ["results"] = Results,
        ["topic"] = Topic,
        ["archive"] = Zip,
    };

    private static IEnumerable<string> Names => Readers.Keys;

    [TestCaseSource(nameof(Names))]
    public void A_few_mutations(string reader) => Fuzz(reader, 400);

    [Explicit("It takes minutes.")]
    [TestCaseSource(nameof(Names))]
    public void Many_mutations(string reader) => Fuzz(reader, 20_000);

    private static void Fuzz(string reader, int count)
    {
        var (seed, refused, faults) = (0, 0, new List<string>());
        var run = Task.Run(() =>
        {
            for (; seed < count && faults.Count < 10; seed++)
            {
                try
                {
                    Readers[reader](seed);
                }
                catch (BadInputException)
                {
                    refused++;
                }
                catch (Exception fault)
                {
                    faults.Add(Invariant($"Seed {seed}: {fault.GetType().Name}: {fault.Message} {fault.TargetSite}"));
                }
            }
        });

        Assert.That(run.Wait(TimeSpan.FromMinutes(20)), () => Invariant($"Seed {seed} hangs."));
        TestContext.Out.WriteLine(Invariant($"{reader}: {count - refused} read, {refused} refused"));
        Assert.That(string.Join("\n", faults), Is.Empty, string.Join("\n", faults));
        Assert.That(refused, Is.InRange(count / 5, count - count / 50));
    }

    /// <summary>Every value in the file is in the basis that is written back, or is a default and so left unwritten.</summary>
    private static void Basis(int seed)
    {
        var text = Mutated(Bases[seed / 2 % Bases.Length], seed);
        var basis = BasisReader.Read(text, "basis.json");
        var written = Values(BasisWriter.Write(basis))!;
        foreach (var (path, value) in Values(text)?.Where(given => given.Key != "$SCHEMA") ?? [])
        {
            var kept = written.GetValueOrDefault(path) ?? DefaultOf(basis, path);
            var isWord = value is string && !Regex.IsMatch(path, "(NOTE|NAME|CURRENCY)$|MATCH");
            Require(isWord ? kept is not null && Figures(kept) == Figures(value) : Equals(kept, value), path);
        }

        static string Figures(object word) => Regex.Replace($"{word}", @"\D|0", "");
    }

    /// <summary>A number that is changed, or that stands under a new key, changes the inputs that the sheet lists.</summary>
    private static void Calc(int seed)
    {
        var (calculator, example) = Calcs[seed / 2 % Calcs.Length];
        var text = Mutated(example, seed);
        var listed = Listed(text);
        var original = Values(example)!;
        var changed = Values(text)?.FirstOrDefault(given => given.Value is double number
            && !(original.GetValueOrDefault(given.Key) is double before && Math.Abs(number - before) < 0.1)).Key;
        Require(changed is null || listed != Listed(example), changed);

        string Listed(string json) => string.Join(" ", calculator.Run(json, "in.json").Cases.SelectMany(one => one.Inputs));
    }

    private static void Results(int seed)
    {
        var text = Mutated(Replies.Results, seed);
        var (openings, decisions) = EarlierResults.Read(text, "results.json");
        var read = string.Concat(openings.Select(opening => $"{opening} {Replies.Printed(opening.Topic)}"));
        RequireMarks(seed, text, read + string.Join(" ", decisions));
    }

    private static void Topic(int seed)
    {
        var text = Mutated(Replies.Markup, seed);
        var topic = Replies.Read(Replies.Bcf(text)).Single();

        // A state that is damaged is not known, which lets any decision on it lapse.
        RequireMarks(seed, text, Replies.Printed(topic) + (text.Contains("Checked state: 1 mark05 b c 2") ? "" : "mark05"));
    }

    private static void Zip(int seed) => Require(
        Replies.Read(Mutations.Corrupted(Archive, new Random(seed))).Select(Replies.Printed)
            .SequenceEqual(Replies.Read(Archive).Select(Replies.Printed)),
        "a topic");

    private static string Mutated(string text, int seed) =>
        seed % 2 == 0 ? Mutations.Slip(text, new Random(seed)) : Mutations.Mangled(text, new Random(seed));

    /// <summary>Greater damage can turn a text into a comment, or its key into one that a later release might write.</summary>
    private static void RequireMarks(int seed, string text, string read)
    {
        foreach (var mark in seed % 2 == 0 ? Regex.Matches(text, @"mark\d\d").Select(found => found.Value) : [])
            Require(read.Contains(mark, StringComparison.Ordinal), mark);
    }

    private static void Require(bool isKept, string? what)
    {
        if (!isKept)
            throw new InvalidOperationException($"{what} is lost without a word.");
    }

    private static object? DefaultOf(DesignBasis basis, string path)
    {
        object? group = path.StartsWith("RATES.", StringComparison.Ordinal) ? basis.Rates : basis.National;
        return group?.GetType().GetProperties()
            .FirstOrDefault(property => path.EndsWith($".{property.Name}", StringComparison.OrdinalIgnoreCase))?.GetValue(group);
    }

    /// <summary>By their paths in capitals, as plain Json.NET reads them; null if it cannot.</summary>
    private static Dictionary<string, object>? Values(string json)
    {
        try
        {
            return ((JContainer)JToken.Parse(json.TrimStart('\uFEFF'))).Descendants().OfType<JValue>()
                .Where(value => value.Value is not null)
                .ToDictionary(
                    value => value.Path.ToUpperInvariant(),
                    value => value.Type is JTokenType.Integer or JTokenType.Float ? (double)value : value.Value!);
        }
        catch (JsonReaderException)
        {
            return null;
        }
    }
}

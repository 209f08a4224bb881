using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using SlabOpenings.Core.Calculators;

namespace SlabOpenings.Cli.Tests;

internal sealed class CultureTests
{
    private const string OutOfRange = """{ "formatVersion": 1, "meshScale": 0.125 }""";

    [Test]
    public void Tests_and_their_threads_run_in_the_chosen_culture()
    {
        string? onThread = null;
        var thread = new Thread(() => onThread = CultureInfo.CurrentCulture.Name);
        thread.UnsafeStart();
        thread.Join();

        Assert.That(new[] { CultureInfo.CurrentCulture.Name, onThread }, Is.All.EqualTo(TestCultureAttribute.Culture.Name));
    }

    [Test]
    public void The_culture_changes_no_byte_that_any_command_writes_or_prints()
    {
        var invariant = OutputIn(CultureInfo.InvariantCulture);

        Assert.That(invariant["check/results.json"], Does.Contain("\"verdict\": \"strengthen\""));
        foreach (var culture in new[] { "cs-CZ", "tr-TR" })
        {
            var output = OutputIn(new CultureInfo(culture));
            Assert.That(output.Keys, Is.EquivalentTo(invariant.Keys));
            foreach (var (name, bytes) in invariant)
                Assert.That(output[name], Is.EqualTo(bytes), $"{name} in {culture}");
        }
    }

    private static Dictionary<string, string> OutputIn(CultureInfo culture)
    {
        // NUnit restores the culture after each test.
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = culture;
        using var scratch = new Scratch();
        var (model, basis) = (scratch.Write("small.ifc", SmallModel.Ifc()), scratch.Write("small.json", SmallModel.Basis));
        (int Code, string[] Args)[] commands =
        [
            (1, ["check", model, "--basis", basis, "--out", scratch["check"], "--fail-on", "MINOR", "--ifc"]),
            (0, ["check", Run.Sample("requests.ifc"), "--out", scratch["next"], "--previous", scratch["check"]]),
            (0, ["map", model, "--basis", basis, "--size", "d200", "--out", scratch["map"]]),
            (0, ["init", model, "--out", scratch["basis.json"]]),
            (2, ["check", model, "--out", scratch["bad"], "--basis", scratch.Write("bad.json", OutOfRange)]),
            (0, ["check", "--help"]),
            .. Calculator.All.Select(calculator => calculator.Kind).Select(kind => (0, new[]
            {
                "calc", kind.ToUpperInvariant(), Run.Sample($"calc/{kind}.json"), "--sheet", scratch[$"{kind}.html"],
            })),
        ];

        var printed = new StringBuilder();
        foreach (var (code, args) in commands)
        {
            var run = Run.Of(args);
            Assert.That(run.ExitCode, Is.EqualTo(code), run.Error);

            // A slow run also logs its progress, but always before its last word.
            printed.Append(run.Output).Append(code == 0 ? "" : run.Error.TrimEnd().Split('\n')[^1]);
        }

        var output = scratch.Contents.Keys.ToDictionary(name => name, name => BytesOf(scratch[name]));
        output["console"] = printed.Replace(scratch.Folder, "").ToString();
        return output;
    }

    /// <summary>A letter for each byte. Archives are unzipped, less the time of the run and a workbook's random ids.</summary>
    private static string BytesOf(string path)
    {
        if (Path.GetExtension(path) is not (".bcf" or ".xlsx"))
            return Encoding.Latin1.GetString(File.ReadAllBytes(path));
        using var archive = ZipFile.OpenRead(path);
        var texts = archive.Entries.Select(entry => entry.FullName + new StreamReader(entry.Open(), Encoding.Latin1).ReadToEnd());
        return Regex.Replace(string.Concat(texts), @"20\d\d-\d\d-\d\dT\d\d:\d\d:\d\d|R[0-9a-f]{32}", "");
    }
}

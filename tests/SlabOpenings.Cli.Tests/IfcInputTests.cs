using System.Text;
using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;

namespace SlabOpenings.Cli.Tests;

/// <summary>The sample's requests, as they might arrive. No floor is solved, which keeps these quick.</summary>
internal sealed class IfcInputTests
{
    private static string Requests => File.ReadAllText(Run.Sample("requests.ifc"));

    [Test]
    public void Services_that_do_not_line_up_show_everywhere_and_meet_any_fail_on()
    {
        using var scratch = new Scratch();

        var run = CheckDucts(scratch, "5.E8,5.4E9,0.", "--fail-on", "relocate", "--ifc");

        const string Fault = "ducts.ifc does not line up with the structure";
        Assert.That(run.ExitCode, Is.EqualTo(1), run.Error);
        Assert.That(run.Error, Does.Contain("--fail-on relocate is met by ducts.ifc"));
        Assert.That(run.Output, Does.Contain($"{Fault}, so nothing").And.Not.Contain("No openings"));
        Assert.That(scratch.Contents["out/report.html"], Does.Contain(Fault));
        var results = JObject.Parse(scratch.Contents["out/results.json"]);
        Assert.That((string?)results["notices"]![0]!["text"], Does.Contain(Fault).And.Contain("map coordinates"));
        Assert.That((string?)results["openings"]![0]!["verdict"], Is.EqualTo("refer"));
    }

    [Test]
    public void Services_that_cross_nothing_are_named_in_the_closing_words()
    {
        using var scratch = new Scratch();

        var run = CheckDucts(scratch, "0.,0.,1800.");

        const string Closing = "No service in ducts.ifc was found to pass through a slab.";
        Assert.That(run.Output, Does.Contain(Closing).And.Not.Contain("No openings"));
        Assert.That(scratch.Contents["out/report.html"], Does.Contain(Closing));
    }

    [TestCase("100000.,0.,0.", "does not line up")]
    [TestCase("0.,0.,1800.", "no longer pass")]
    public void A_bad_export_may_not_close_the_topics_of_the_run_before(string origin, string fault)
    {
        using var scratch = new Scratch();
        CheckDucts(scratch, "0.,0.,0.");
        var results = scratch.Contents["out/results.json"];

        var run = CheckDucts(scratch, origin, "--previous", scratch["out"]);

        Assert.That(run.ExitCode, Is.EqualTo(2), run.Output);
        Assert.That(run.Error.ReplaceLineEndings(" "), Does.Contain("ducts.ifc").And.Contain(fault));
        Assert.That(scratch.Contents["out/results.json"], Is.EqualTo(results));
    }

    [TestCase("utf-8", "\r\n")]
    [TestCase("utf-16", "\r")]
    public void Copies_of_files_that_repeat_one_GlobalId_have_each_result_on_its_own_element(string encoding, string lineEnd)
    {
        using var scratch = new Scratch();
        var text = Regex.Replace(Requests, @"(?<=PROXY\(')[^']+", "same").Replace("\n", lineEnd);
        foreach (var name in new[] { "a", "b" })
            File.WriteAllText(scratch[$"{name}.ifc"], text.Replace("Sample office", name), Encoding.GetEncoding(encoding));

        var run = Run.Of("check", scratch["a.ifc"], scratch["b.ifc"], "--out", scratch["out"], "--ifc");

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        var names = JObject.Parse(scratch.Contents["out/results.json"])["openings"]!
            .ToDictionary(opening => (string)opening["id"]!, opening => (string?)opening["name"]);
        List<string> written = [];
        foreach (var copy in new[] { scratch.Contents["out/a.checked.ifc"], scratch.Contents["out/b.checked.ifc"] })
        {
            Assert.That(copy.Replace(lineEnd, ""), Does.Not.Match("[\r\n]"));
            const string Result = @"'OpeningId',\$,IFCLABEL\('(.+?)'\).*?IFCRELDEFINESBYPROPERTIES[^#]*(#\d+)";
            foreach (var found in Regex.Matches(copy, Result, RegexOptions.Singleline).Select(match => match.Groups))
            {
                written.Add(found[1].Value);
                Assert.That(copy, Does.Contain($"{found[2]}=IFCBUILDINGELEMENTPROXY('same',$,'{names[found[1].Value]}'"));
            }
        }

        Assert.That(written, Has.Count.EqualTo(14).And.EquivalentTo(names.Keys));
    }

    /// <summary>Checks the requests as ducts, in a file with this origin and storey names of its own.</summary>
    private static Run CheckDucts(Scratch scratch, string origin, params string[] options)
    {
        const string Basis = """
            { "formatVersion": 1, "slabs": [{ "analyse": false }],
              "openings": [{ "match": { "name": "Services*" }, "stage": "existing" }] }
            """;
        var ducts = Requests.Replace("IFCBUILDINGELEMENTPROXY", "IFCDUCTSEGMENT").Replace("'Level ", "'Floor ").Replace(
            "#10=IFCLOCALPLACEMENT($,#2);",
            $"#10=IFCLOCALPLACEMENT($,#900);#900=IFCAXIS2PLACEMENT3D(#901,$,$);#901=IFCCARTESIANPOINT(({origin}));");
        return Run.Of(
        [
            "check", Run.Sample("structure.ifc"), scratch.Write("ducts.ifc", ducts),
            "--basis", scratch.Write("basis.json", Basis), "--out", scratch["out"], .. options,
        ]);
    }
}

using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Basis.Json;
using SlabOpenings.Core.Codes;

namespace SlabOpenings.Core.Tests.Basis;

internal sealed class PunchingKeysTests
{
    private static readonly string Text = File.ReadAllText(
        Path.Combine(Folders.Repository, "tests", "SlabOpenings.Core.Tests", "Basis", "version-1-punching.json"));

    [Test]
    public void The_stored_file_gives_its_values_and_is_written_back_whole()
    {
        var basis = BasisReader.Read(Text, "basis.json");

        Assert.That((basis.PunchingModel, basis.National!.GammaV), Is.EqualTo((PunchingCode.ModelCodeIII, 1.45)));
        Assert.That((basis.Slabs[0].CoresMpa!.Characteristic, basis.Slabs[0].AggregateMm), Is.EqualTo((39.1, 22)));
        Assert.That(basis.Members[0].SettlementKn, Is.EqualTo(80));
        Assert.That(basis.Members[0].PunchingLinks, Is.EqualTo(new GivenLinks(LinkSystem.Studs, 12, 12, 4, 90, 150)));
        Assert.That(JObject.Parse(BasisWriter.Write(basis)).ToString(), Is.EqualTo(JObject.Parse(Text).ToString()));
    }

    [TestCase("""  "punchingModel": "csct" """, "punchingModel: expected one of \"en2004\", \"en2023\", \"mc2010-I\"")]
    [TestCase("""  "slabs": [{ "coresMpa": [40, 42] }]""", "coresMpa: expected a list of at least three")]
    [TestCase(
        """  "slabs": [{ "coresMpa": [119, 120, 120] }]""", "f_ck = 91.4 MPa by EN 1990 D7.2, but the formulas cover 12 to 90")]
    [TestCase("""  "members": [{ "punchingLinks": { "diameterMm": 10, "legs": 8.5 } }]""", "\"legs\" must be a whole number")]
    public void A_wrong_value_is_named(string keys, string message) => Assert.That(
        () => BasisReader.Read($$"""{ "formatVersion": 1, {{keys}} }""", "basis.json"),
        Throws.TypeOf<BadInputException>().With.Message.Contains(message));
}

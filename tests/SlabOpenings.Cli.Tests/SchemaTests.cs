using NJsonSchema;
using SlabOpenings.Core.Basis.Json;

namespace SlabOpenings.Cli.Tests;

internal sealed class SchemaTests
{
    private JsonSchema schema = new();

    [OneTimeSetUp]
    public async Task LoadSchema() => schema = await JsonSchema.FromJsonAsync(BasisWriter.WriteSchema());

    [TestCase("tests/cases/flat-slab/basis.json")]
    [TestCase("tests/cases/one-way/basis-a.json")]
    [TestCase("tests/cases/one-way/basis-b.json")]
    [TestCase("tests/cases/one-way/basis-b-cut.json")]
    [TestCase("tests/SlabOpenings.Core.Tests/Basis/version-1.json")]
    [TestCase("tests/SlabOpenings.Core.Tests/Basis/version-1-retrofits.json")]
    [TestCase("tests/SlabOpenings.Core.Tests/Basis/version-1-punching.json")]
    [TestCase("samples/basis.json")]
    public void It_accepts_a_good_basis(string path) =>
        Assert.That(schema.Validate(File.ReadAllText(Path.Combine(Folders.Repository, path))), Is.Empty);

    [Test]
    public async Task What_init_writes_fits_the_schema_beside_it()
    {
        using var scratch = new Scratch();
        Run.Of("init", Run.Sample("structure.ifc"), "--out", scratch["basis.json"]);

        var beside = await JsonSchema.FromJsonAsync(scratch.Contents["basis.schema.json"]);

        Assert.That(beside.Validate(scratch.Contents["basis.json"]), Is.Empty);
    }

    [TestCase("""{ }""")]
    [TestCase("""{ "formatVersion": 2 }""")]
    [TestCase("""{ "formatVersion": 1, "annex": "danish" }""")]
    [TestCase("""{ "formatVersion": 1, "nationalValues": { "gammaC": 15 } }""")]
    [TestCase("""{ "formatVersion": 1, "slabs": [{ "cover": 25 }] }""")]
    [TestCase("""{ "formatVersion": 1, "slabs": [{ "bars": { "topX": "A393" } }] }""")]
    [TestCase("""{ "formatVersion": 1, "slabs": [{ "zone": [[0, 0], [900, 0]] }] }""")]
    public void It_refuses_a_wrong_basis(string text) => Assert.That(schema.Validate(text), Is.Not.Empty);
}

using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Codes.Tr55;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>The user's own carbon strips. Nothing about a product is assumed, so each needs every key.</summary>
internal sealed class StripsForm : Form<IReadOnlyList<CfrpStrip>>
{
    private static readonly CfrpStrip Blank = new("", 0, 0, 0, 0);

    private static readonly Keys<CfrpStrip> Strip = new Keys<CfrpStrip>()
        .Key("name", new TextForm(), strip => strip.Name, (strip, value) => strip with { Name = value },
            "As it is to stand in the list of parts.")
        .Key("widthMm", new NumberForm(20, 300), strip => strip.WidthMm, (strip, value) => strip with { WidthMm = value!.Value },
            "In mm.")
        .Key("thicknessMm", new NumberForm(0.5, 5),
            strip => strip.ThicknessMm, (strip, value) => strip with { ThicknessMm = value!.Value }, "In mm.")
        .Key("modulusGpa", new NumberForm(100, 450),
            strip => Math.Round(strip.EkMpa / 1000, 9), (strip, value) => strip with { EkMpa = value!.Value * 1000 },
            "The characteristic modulus, in GPa.")
        .Key("ruptureStrain", new NumberForm(0.003, 0.03),
            strip => strip.RuptureStrain, (strip, value) => strip with { RuptureStrain = value!.Value },
            "The characteristic strain at rupture: 0.017 for 1.7 %.");

    private static IEnumerable<string> Names => Strip.Write(Blank, prompts: false).Properties().Select(key => key.Name);

    public override IReadOnlyList<CfrpStrip> Read(JToken token) => token is JArray strips
        ? [.. strips.Bounded("strips").Select(ReadOne)]
        : throw BadValueException.Expected("a list of strips in [ ]", token);

    public override JToken? Write(IReadOnlyList<CfrpStrip> value, bool prompts) =>
        value.Count > 0 ? new JArray(value.Select(strip => Strip.Write(strip, prompts))) : null;

    public override JObject Schema()
    {
        var schema = SchemaOf("array");
        schema["items"] = Strip.Schema();
        schema["items"]!["required"] = new JArray(Names);
        return schema;
    }

    private static CfrpStrip ReadOne(JToken token)
    {
        var strip = Strip.Read(token, Blank);
        var missing = Names.FirstOrDefault(name => string.IsNullOrWhiteSpace((string?)token.AsObject().Given(name)));
        return missing is null ? strip : throw new BadValueException(token, $"a strip needs \"{missing}\"");
    }
}

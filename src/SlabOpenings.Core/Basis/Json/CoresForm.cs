using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Codes.En1990;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>The cylinder strengths of cores, in MPa, which must give an f_ck that the formulas cover.</summary>
internal sealed class CoresForm : Form<TestedStrength>
{
    private static readonly NumberForm Strength = new(5, 150);

    public override TestedStrength Read(JToken token)
    {
        if (token is not JArray { Count: >= TestedStrength.FewestResults } results)
            throw BadValueException.Expected("a list of at least three strengths, such as [55.7, 48.4, 50.8]", token);
        var tested = new TestedStrength([.. results.Bounded("cores").Select(result => Strength.Read(result)!.Value)]);
        return tested.Characteristic is >= 12 and <= 90
            ? tested
            : throw new BadValueException(token, FormattableString.Invariant(
                $"these cores give f_ck = {tested.Characteristic:0.0} MPa by EN 1990 D7.2, but the formulas cover 12 to 90 MPa"));
    }

    public override JToken Write(TestedStrength value, bool prompts) =>
        new JArray(value.Results.Select(result => Strength.Write(result, prompts)));

    public override JObject Schema()
    {
        var schema = SchemaOf("array");
        schema["minItems"] = TestedStrength.FewestResults;
        schema["items"] = Strength.Schema();
        return schema;
    }
}

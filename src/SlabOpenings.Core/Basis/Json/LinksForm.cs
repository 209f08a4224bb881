using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Codes;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>Existing punching reinforcement, as an object in which only <c>system</c> may be left out.</summary>
internal sealed class LinksForm : Form<GivenLinks>
{
    private static readonly Keys<Draft> Keys = new Keys<Draft>()
        .Key("system", new ChoiceForm<LinkSystem?>(("links", LinkSystem.Links), ("studs", LinkSystem.Studs)),
            draft => draft.System, (draft, value) => draft with { System = value },
            "Links that are bent round the top and bottom bars, or studs with two heads.")
        .Key("diameterMm", new NumberForm(5, 32), draft => draft.Size, (draft, value) => draft with { Size = value },
            "The diameter of a leg, in mm.")
        .Key("legs", new NumberForm(2, 200), draft => draft.Legs, (draft, value) => draft with { Legs = value },
            "The number of legs in each perimeter, evenly spread, as if there were no opening.")
        .Key("perimeters", new NumberForm(1, 20), draft => draft.Rows, (draft, value) => draft with { Rows = value },
            "The number of perimeters of legs.")
        .Key("firstMm", new NumberForm(10, 1000), draft => draft.First, (draft, value) => draft with { First = value },
            "From the support's face to the first perimeter, in mm.")
        .Key("spacingMm", new NumberForm(20, 1000), draft => draft.Step, (draft, value) => draft with { Step = value },
            "From one perimeter to the next, in mm.");

    public override GivenLinks Read(JToken token)
    {
        var draft = Keys.Read(token, new Draft());
        return new GivenLinks(
            draft.System ?? LinkSystem.Links,
            Needed(draft.Size, "diameterMm"),
            Count(draft.Legs, "legs"),
            Count(draft.Rows, "perimeters"),
            Needed(draft.First, "firstMm"),
            Needed(draft.Step, "spacingMm"));

        double Needed(double? value, string key) => value ?? throw new BadValueException(token, $"\"{key}\" is missing");

        int Count(double? value, string key) =>
            Needed(value, key) % 1 == 0
                ? (int)value!.Value
                : throw new BadValueException(token, $"\"{key}\" must be a whole number");
    }

    public override JToken Write(GivenLinks value, bool prompts) => Keys.Write(
        new Draft(value.System, value.DiameterMm, value.Legs, value.Perimeters, value.FirstMm, value.SpacingMm), prompts);

    public override JObject Schema() => Keys.Schema(nullable: true);

    private sealed record Draft(
        LinkSystem? System = null,
        double? Size = null,
        double? Legs = null,
        double? Rows = null,
        double? First = null,
        double? Step = null);
}

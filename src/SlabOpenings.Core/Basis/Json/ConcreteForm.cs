using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>A strength class, in any notation that has only one meaning.</summary>
internal sealed class ConcreteForm : Form<ConcreteClass>
{
    private readonly ChoiceForm<ConcreteClass> classes = new([.. ConcreteClass.All.Select(known => (known.ToString(), known))]);

    public override ConcreteClass Read(JToken token)
    {
        var text = token.Type == JTokenType.String ? ((string)token!).Trim() : "";
        if (ConcreteGrade.In(text) is not { Weakest: { } weakest } grade || grade.Text != text)
            return classes.Read(token);
        return grade.AsCylinder is not { } stronger ? weakest : throw new BadValueException(
            token,
            $"the meaning of \"{text}\" differs between countries; write \"{weakest}\" if it is the strength of a cube, "
                + $"or \"{stronger}\" if it is that of a cylinder");
    }

    public override JToken Write(ConcreteClass value, bool prompts) => classes.Write(value, prompts);

    public override JObject Schema() => classes.Schema();
}

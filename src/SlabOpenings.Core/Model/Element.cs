namespace SlabOpenings.Core.Model;

/// <summary>The identity of something in the model. All of it is the user's text.</summary>
/// <param name="Id">The IFC GlobalId, or a stable derived id. Unique within a run.</param>
/// <param name="Name">Empty where the model has none, as are the other texts.</param>
/// <param name="Type">The name of the element's type.</param>
/// <param name="Storey">The name of the storey that holds it.</param>
/// <param name="Source">Where to find it, such as <c>office.ifc #357</c>.</param>
internal sealed record Element(string Id, string Name, string Type = "", string Storey = "", string Source = "")
{
    /// <summary>What to call the element in a sentence.</summary>
    public string Label => Name.Length > 0 ? Name : Id;

    /// <summary>
    /// The element with its kind: <c>column B2</c>, whether it is named <c>B2</c> or <c>Column B2</c>. Of Revit's
    /// <c>family:type:number</c> only the number is kept, which is what its users search for.
    /// </summary>
    public string Called(string noun)
    {
        var name = Label.Split(':') is [_, _, .., var number] && number.Length > 3 && number.All(char.IsDigit) ? number : Label;
        return name.StartsWith(noun + " ", StringComparison.OrdinalIgnoreCase) ? noun + name[noun.Length..] : $"{noun} {name}";
    }
}

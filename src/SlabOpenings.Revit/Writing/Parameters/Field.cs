using Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Writing.Parameters;

internal enum FieldKind
{
    Text,
    Number,
    YesNo,
}

/// <summary>A shared parameter of ours. Its value is a string, a double or a bool, and null where it has none.</summary>
internal sealed record Field(string Name, Guid Guid, FieldKind Kind, string Description)
{
    public ForgeTypeId DataType => Kind switch
    {
        FieldKind.Number => SpecTypeId.Number,
        FieldKind.YesNo => SpecTypeId.Boolean.YesNo,
        _ => SpecTypeId.String.Text,
    };

    public SharedParameterElement? In(Document document) => SharedParameterElement.Lookup(document, Guid);

    public object? Read(Element element) =>
        element.get_Parameter(Guid) is not { HasValue: true } parameter ? null
        : Kind == FieldKind.Number ? parameter.AsDouble()
        : Kind == FieldKind.YesNo ? parameter.AsInteger() != 0
        : parameter.AsString() is { Length: > 0 } text ? text
        : null;

    /// <returns>False if the element would not take the value.</returns>
    public bool Write(Element element, object? value) =>
        Equals(Read(element), value)
        || (element.get_Parameter(Guid) is { IsReadOnly: false } parameter && value switch
        {
            string text => parameter.Set(text),
            double number => parameter.Set(number),
            bool yes => parameter.Set(yes ? 1 : 0),
            _ => Clear(parameter, element.Document),
        });

    /// <summary>
    /// Revit clears only a parameter that hides when empty. One that came into the project with a user's tag may not.
    /// </summary>
    private bool Clear(Parameter parameter, Document document) =>
        In(document)?.ShouldHideWhenNoValue() == true ? parameter.ClearValue() : Kind == FieldKind.Text && parameter.Set("");
}

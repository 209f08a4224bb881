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
}

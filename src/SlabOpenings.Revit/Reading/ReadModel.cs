using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Revit.Reading;

/// <summary>Finds an element again. Wrappers and element ids do not last; unique ids do.</summary>
/// <param name="UniqueId">Within its own document.</param>
/// <param name="LinkUniqueId">The link instance in the host document through which it is seen; null for the host's own.</param>
internal sealed record ElementKey(string UniqueId, string? LinkUniqueId = null)
{
    /// <summary>The unique id of what stands for it in the host: itself, or its link.</summary>
    public string InHost => LinkUniqueId ?? UniqueId;
}

/// <summary>
/// A document as the core takes it, in mm and Revit's internal axes. It holds no Revit object, so any thread may use it.
/// </summary>
/// <param name="Model">The elements.</param>
/// <param name="Keys">By the id of each element of the model.</param>
internal sealed record ReadModel(BuildingModel Model, IReadOnlyDictionary<string, ElementKey> Keys)
{
    /// <summary>What the model was made from, so that a part of it can be read again.</summary>
    public Findings Findings { get; init; } = new(CancellationToken.None);

    /// <summary>The elements that an opening stands for. A sketch loop has none, and a service is not its hole.</summary>
    public IEnumerable<ElementKey> KeysOf(Opening opening) =>
        opening.Aliases.Prepend(opening.Element).Select(element => element.Id)
            .Except(opening.Services.SelectMany(service => service.Elements).Select(element => element.Id))
            .Where(Keys.ContainsKey).Select(id => Keys[id]);
}

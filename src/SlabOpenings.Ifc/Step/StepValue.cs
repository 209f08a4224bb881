namespace SlabOpenings.Ifc.Step;

internal enum StepKind : byte
{
    Unset,
    Number,
    Text,
    Enumeration,
    Reference,
    List,
}

/// <summary>One attribute of an entity, or one item of a list.</summary>
/// <param name="Kind">Which of the other members holds the value.</param>
/// <param name="Number">A number, or the id that a reference points to.</param>
/// <param name="Text">A string, or an enumeration's name in capitals.</param>
/// <param name="Items">The items of a list.</param>
/// <param name="Type">The name that the value was wrapped in, as in <c>IFCBOOLEAN(.T.)</c>.</param>
internal readonly record struct StepValue(
    StepKind Kind, double Number = 0, string? Text = null, IReadOnlyList<StepValue>? Items = null, string? Type = null)
{
    /// <summary>The ids that a reference or a list of references points to.</summary>
    public IEnumerable<long> Ids =>
        (Items ?? [this]).Where(item => item.Kind == StepKind.Reference).Select(item => (long)item.Number);
}

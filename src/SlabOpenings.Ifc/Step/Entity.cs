using SlabOpenings.Core;

namespace SlabOpenings.Ifc.Step;

/// <summary>
/// One record of a file. Attributes are counted from zero, and one that an older schema lacks is unset.
/// What must be there and is not throws <see cref="BadEntityException"/>.
/// </summary>
internal sealed class Entity(StepFile file, long id, string type, int offset)
{
    public long Id => id;

    /// <summary>In capitals, such as <c>IFCSLAB</c>.</summary>
    public string Type => type;

    public string Place => $"{file.Name} #{id}";

    public int Count => Attributes.Length;

    private StepValue[] Attributes => field ??= file.AttributesOf(this, offset);

    public StepValue this[int index] => index >= 0 && index < Count ? Attributes[index] : default;

    /// <summary>A string or an enumeration's name; empty where unset.</summary>
    public string Text(int index) => this[index].Text?.Trim() ?? "";

    public bool? Flag(int index) => Text(index) switch { "T" or "TRUE" => true, "F" or "FALSE" => false, _ => null };

    public double Number(int index) => DecimalCommas.ShowIn(this, index) ? throw DecimalComma() : Number(this[index]);

    public double? OptionalNumber(int index) => this[index].Kind == StepKind.Unset ? null : Number(index);

    public double Number(StepValue value) =>
        value.Kind == StepKind.Number && Math.Abs(value.Number) < ReadLimits.Number ? value.Number : throw NoNumber(value);

    public StepValue[] Items(StepValue list) => list.Items ?? throw Fault("lacks a list");

    public double[] Numbers(StepValue list)
    {
        var items = Items(list);
        var numbers = new double[items.Length];
        for (var i = 0; i < numbers.Length; i++)
            numbers[i] = Number(items[i]);
        return numbers;
    }

    public Entity Child(int index) => OptionalChild(index) ?? throw Fault($"lacks attribute {index + 1}");

    public Entity? OptionalChild(int index) => this[index].Kind switch
    {
        StepKind.Unset => null,
        StepKind.Reference => Resolve((long)this[index].Number),
        _ => throw Fault($"has no reference as attribute {index + 1}"),
    };

    /// <summary>What a list of references points to. Anything else in it is a fault, since it may have been a hole.</summary>
    public List<Entity> Children(int index) => Resolve(ChildIds(index));

    public long[] ChildIds(int index)
    {
        var value = this[index];
        var ids = value.Ids;
        return ids.Length == (value.Items?.Length ?? (value.Kind == StepKind.Unset ? 0 : 1))
            ? ids
            : throw Fault($"has something other than references as attribute {index + 1}");
    }

    /// <summary>What the references in a list point to, whatever else it holds.</summary>
    public List<Entity> Mentioned(int index) => Resolve(this[index].Ids);

    /// <summary>The item that a one-based index in this entity points to.</summary>
    public T Pick<T>(IReadOnlyList<T> items, double number) =>
        number >= 1 && number <= items.Count ? items[(int)number - 1] : throw Fault("has an index beyond its list");

    public Entity Resolve(long other) => file.Find(other) ?? throw Fault($"refers to #{other}, which is not in the file");

    public BadEntityException Fault(string phrase) => new($"{type} #{id} {phrase}");

    public BadEntityException Unsupported() => Fault("is not supported");

    public BadInputException DecimalComma() => file.FaultAt(offset, $"{type} #{id} has too many numbers; {DecimalCommas.Advice}");

    private Exception NoNumber(StepValue value) =>
        value.Kind == StepKind.Number ? Fault("has a number that is beyond any coordinate")
        : value.Type is not null && DecimalCommas.ShowIn(value, 1) ? DecimalComma()
        : Fault("lacks a usable number");

    private List<Entity> Resolve(long[] ids)
    {
        List<Entity> entities = new(ids.Length);
        foreach (var other in ids)
            entities.Add(Resolve(other));
        return entities;
    }
}

namespace Autodesk.Revit.DB;

public enum StorageType
{
    None,
    Integer,
    Double,
    String,
    ElementId,
}

/// <summary>One value of one element. Reading it as the wrong type gives nothing, and no error.</summary>
public partial class Parameter
{
    private readonly Element element;
    private readonly object key;

    internal Parameter(Element element, object key, StorageType type) =>
        (this.element, this.key, StorageType) = (element, key, type);

    public StorageType StorageType { get; }

    public bool HasValue => Value is not null;

    public bool IsReadOnly { get; internal init; }

    internal bool HidesWhenEmpty { get; init; }

    private object? Value => element.Get<object?>(key, null);

    public double AsDouble() => Value as double? ?? 0;

    public int AsInteger() => Value as int? ?? 0;

    public string? AsString() => Value as string;

    public ElementId AsElementId() => Value as ElementId ?? ElementId.InvalidElementId;

    public bool Set(string value) => Store(StorageType.String, value);

    public bool Set(int value) => Store(StorageType.Integer, value);

    public bool Set(ElementId value) => Store(StorageType.ElementId, value);

    public bool Set(double value) =>
        double.IsFinite(value)
            ? Store(StorageType.Double, value)
            : throw new Exceptions.ArgumentException("The value is not finite.");

    public bool ClearValue() =>
        HidesWhenEmpty
            ? Store(StorageType, null)
            : throw new Exceptions.InvalidOperationException("Only a shared parameter that hides when empty can be cleared.");

    private bool Store(StorageType type, object? value)
    {
        if (IsReadOnly)
            throw new Exceptions.InvalidOperationException("The parameter is read-only.");
        if (type != StorageType)
            return false;
        if (element.Group is not null)
            element.Document.Post(FailureSeverity.Error, "Changes to groups are allowed only in group edit mode.");
        element.Set(key, value);
        return true;
    }
}

public partial class Element
{
    /// <summary>Null unless the element has the parameter: a test gives it one with <c>Set(parameterId, value)</c>.</summary>
    public Parameter? get_Parameter(BuiltInParameter parameterId) => Get<object?>(parameterId, null) switch
    {
        int => new Parameter(this, parameterId, StorageType.Integer),
        double => new Parameter(this, parameterId, StorageType.Double),
        string => new Parameter(this, parameterId, StorageType.String),
        ElementId => new Parameter(this, parameterId, StorageType.ElementId),
        _ => null,
    };
}

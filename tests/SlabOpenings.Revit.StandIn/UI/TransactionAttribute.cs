namespace Autodesk.Revit.Attributes;

public enum TransactionMode
{
    Manual = 1,
}

/// <summary>Revit refuses to run a command whose own class lacks it.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class TransactionAttribute(TransactionMode mode) : Attribute
{
    public TransactionMode Mode => mode;
}

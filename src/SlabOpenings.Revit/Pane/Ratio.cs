using SlabOpenings.Reports;

namespace SlabOpenings.Revit.Pane;

/// <summary>A utilisation, or null where nothing was checked. As in the report, a failing one is boxed as well as red.</summary>
internal sealed record Ratio(double? Value)
{
    public string Text => Value is { } value ? Numbers.Utilisation(value) : "";

    public bool Fails => Value is not (null or <= 1);

    public string Spoken => Value is null ? "" : $"utilisation {Text}{(Fails ? ", fails" : "")}";
}

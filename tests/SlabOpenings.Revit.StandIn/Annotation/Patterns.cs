namespace Autodesk.Revit.DB;

public enum FillPatternTarget
{
    Drafting,
    Model,
}

public enum LinePatternSegmentType
{
    Dash,
    Space,
}

public class FillPattern
{
    internal FillPattern()
    {
    }

    public bool IsSolidFill { get; internal init; }

    public FillPatternTarget Target { get; set; }
}

public class FillPatternElement : Element
{
    private readonly FillPattern pattern;

    internal FillPatternElement(FillPattern pattern) => this.pattern = pattern;

    public FillPattern GetFillPattern() => Read(pattern);
}

public class LinePatternSegment(LinePatternSegmentType type, double length)
{
    public LinePatternSegmentType Type => type;

    public double Length => length;
}

public class LinePattern(string name)
{
    public string Name => name;

    internal bool IsValid { get; private set; }

    /// <summary>Marks and spaces must come in pairs.</summary>
    public void SetSegments(IList<LinePatternSegment> lineSegs) =>
        IsValid = lineSegs.Count > 0
            && lineSegs.Chunk(2).All(pair =>
                pair is [{ Type: LinePatternSegmentType.Dash }, { Type: LinePatternSegmentType.Space }]);
}

public class LinePatternElement : Element
{
    private LinePatternElement()
    {
    }

    public static LinePatternElement Create(Document document, LinePattern linePattern) =>
        linePattern.IsValid
            ? document.Add(new LinePatternElement { Name = Names.Checked<LinePatternElement>(document, linePattern.Name) })
            : throw new Exceptions.ArgumentException("The line pattern is not valid.");
}

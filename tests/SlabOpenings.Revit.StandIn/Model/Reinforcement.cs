namespace Autodesk.Revit.DB.Structure;

public enum MultiplanarOption
{
    IncludeAllMultiplanarCurves,
}

public enum AreaReinforcementLayerType
{
    TopOrFrontMajor,
    TopOrFrontMinor,
    BottomOrBackMajor,
    BottomOrBackMinor,
}

public partial class RebarCoverType : ElementType
{
    internal RebarCoverType()
    {
    }

    public double CoverDistance { get; set; }
}

public partial class RebarBarType : ElementType
{
    public double BarNominalDiameter
    {
        get => Get(nameof(BarNominalDiameter), 1 / 24.0);
        set => Set(nameof(BarNominalDiameter), value);
    }
}

public partial class Rebar : Element
{
    internal Element? Host { get; init; }

    internal IReadOnlyList<Curve> Curves { get; init; } = [];

    public int NumberOfBarPositions { get; internal init; } = 1;

    /// <summary>From each bar to the next.</summary>
    internal XYZ Step { get; init; } = XYZ.Zero;

    internal HashSet<int> Excluded { get; } = [];

    public ElementId GetHostId() => Read(Host?.Id ?? ElementId.InvalidElementId);

    public bool DoesBarExistAtPosition(int barPosition) => !Excluded.Contains(barPosition);

    public IList<Curve> GetTransformedCenterlineCurves(
        bool adjustForSelfIntersection, bool suppressHooks, bool suppressBendRadius, MultiplanarOption multiplanarOption,
        int barPositionIndex) =>
        [.. Curves.Select(curve =>
            Line.CreateBound(curve.GetEndPoint(0) + Step * barPositionIndex, curve.GetEndPoint(1) + Step * barPositionIndex))];
}

public class AreaReinforcement : Element
{
    private readonly Element host;

    internal AreaReinforcement(Element host) => (this.host, Kind) = (host, BuiltInCategory.OST_AreaRein);

    public double AdditionalTopCoverOffset { get; set; }

    public double AdditionalBottomCoverOffset { get; set; }

    /// <summary>The lines of each active layer.</summary>
    internal Dictionary<AreaReinforcementLayerType, List<Line>> Layers { get; } = [];

    internal HashSet<(AreaReinforcementLayerType, int)> Excluded { get; } = [];

    public ElementId GetHostId() => Read(host.Id);

    public bool IsLayerActive(AreaReinforcementLayerType layer) => Layers.ContainsKey(layer);

    /// <summary>Excluded lines count.</summary>
    public int GetNumberOfLines(AreaReinforcementLayerType layer) => Active(layer).Count;

    public bool IsLineIncluded(AreaReinforcementLayerType layer, int linePositionIndex) =>
        !Excluded.Contains((layer, linePositionIndex));

    public Line GetLineFromLayerAtIndex(AreaReinforcementLayerType layer, int linePositionIndex) =>
        Active(layer)[linePositionIndex];

    private List<Line> Active(AreaReinforcementLayerType layer) =>
        Layers.GetValueOrDefault(layer) ?? throw new Exceptions.ArgumentException("The layer is not active.");
}

public class PathReinforcement : Element
{
    private readonly Element host;

    internal PathReinforcement(Element host) => (this.host, Kind) = (host, BuiltInCategory.OST_PathRein);

    public ElementId GetHostId() => Read(host.Id);
}

public class FabricSheet : Element
{
    private readonly Element host;

    internal FabricSheet(Element host) => (this.host, Kind) = (host, BuiltInCategory.OST_FabricReinforcement);

    public ElementId HostId => Read(host.Id);
}

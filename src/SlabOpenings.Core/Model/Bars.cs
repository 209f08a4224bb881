namespace SlabOpenings.Core.Model;

/// <summary>A layer of bars. X is the outer layer on both faces.</summary>
internal enum BarLayer
{
    BottomX,
    BottomY,
    TopX,
    TopY,
}

/// <summary>Evenly spaced bars. The default value is no bars at all.</summary>
internal readonly record struct Bars(double DiameterMm, double SpacingMm)
{
    public static Bars None => default;

    public bool IsNone => DiameterMm <= 0;

    public double AreaMm2PerM => IsNone ? 0 : AreaOfOne(DiameterMm) * 1000 / SpacingMm;

    public static double AreaOfOne(double diameterMm) => Math.PI * diameterMm * diameterMm / 4;

    public override string ToString() => IsNone ? "none" : FormattableString.Invariant($"{DiameterMm:0.#}/{SpacingMm:0.#}");
}

internal static class BarLayers
{
    public static IReadOnlyList<BarLayer> All { get; } = [BarLayer.BottomX, BarLayer.BottomY, BarLayer.TopX, BarLayer.TopY];

    /// <summary>The layers of the top face, X first.</summary>
    public static IReadOnlyList<BarLayer> Top { get; } = [BarLayer.TopX, BarLayer.TopY];

    /// <summary>The layers of the bottom face, X first.</summary>
    public static IReadOnlyList<BarLayer> Bottom { get; } = [BarLayer.BottomX, BarLayer.BottomY];

    public static bool IsTop(this BarLayer layer) => layer is BarLayer.TopX or BarLayer.TopY;

    public static bool IsX(this BarLayer layer) => layer is BarLayer.BottomX or BarLayer.TopX;

    public static BarLayer Of(bool top, bool x) => (BarLayer)((top ? 2 : 0) + (x ? 0 : 1));

    /// <summary>The layer in the same direction on the other face.</summary>
    public static BarLayer Opposite(this BarLayer layer) => Of(!layer.IsTop(), layer.IsX());

    /// <summary>As in a sentence: <c>bottom X</c>.</summary>
    public static string Label(this BarLayer layer) => (layer.IsTop() ? "top " : "bottom ") + (layer.IsX() ? "X" : "Y");
}

using System.Collections;

namespace Autodesk.Revit.DB;

public enum ViewDetailLevel
{
    Coarse = 1,
    Medium = 2,
    Fine = 3,
}

public sealed class Options : IDisposable
{
    public ViewDetailLevel DetailLevel { get; set; } = ViewDetailLevel.Medium;

    public void Dispose()
    {
    }
}

public class GeometryElement : GeometryObject, IEnumerable<GeometryObject>
{
    private readonly IReadOnlyList<GeometryObject> objects;

    internal GeometryElement(IReadOnlyList<GeometryObject> objects) => this.objects = objects;

    public IEnumerator<GeometryObject> GetEnumerator() => objects.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>The geometry of a family's type, as placed.</summary>
public class GeometryInstance : GeometryObject
{
    private readonly GeometryElement placed;

    internal GeometryInstance(IReadOnlyList<GeometryObject> placed) => this.placed = new GeometryElement(placed);

    public GeometryElement GetInstanceGeometry() => placed;
}

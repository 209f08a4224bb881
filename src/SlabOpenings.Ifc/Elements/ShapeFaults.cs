using NetTopologySuite.Geometries;
using NetTopologySuite.Utilities;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Elements;

/// <summary>Tells the faults that cost only one element from those that stop the run.</summary>
internal static class ShapeFaults
{
    /// <summary>The geometry library rejects a degenerate shape in any of the last three ways.</summary>
    public static bool Include(Exception error) =>
        error is BadEntityException or BrokenSolidException or TopologyException or AssertionFailedException or ArgumentException;

    /// <summary>A phrase that names the entity at fault.</summary>
    public static string Cause(Exception error, Entity element) =>
        (error as BadEntityException ?? element.Fault($"has a broken shape: {error.Message.TrimEnd('.')}")).Message;

    /// <summary>Null where it cannot be read.</summary>
    public static T? IfSound<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error) when (Include(error))
        {
            return null;
        }
    }
}

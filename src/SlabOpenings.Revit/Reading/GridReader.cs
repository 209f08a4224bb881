using SlabOpenings.Core.Model;
using DB = Autodesk.Revit.DB;

namespace SlabOpenings.Revit.Reading;

/// <summary>Reads the straight grid lines, from which openings are set out.</summary>
internal static class GridReader
{
    public const DB.BuiltInCategory Category = DB.BuiltInCategory.OST_Grids;

    /// <summary>Links mostly repeat the host's grid, so each name is taken from the first source that has it.</summary>
    public static IReadOnlyList<GridAxis> ReadAll(IEnumerable<Source> sources) =>
    [
        .. from source in sources
           from grid in source.Collect(Category).OfType<DB.Grid>()
           where !grid.IsCurved
           group new GridAxis(grid.Name, source.Line(grid.Curve)) by grid.Name into namesakes
           select namesakes.First(),
    ];
}

namespace SlabOpenings.Ifc;

/// <summary>
/// What bounds the time and memory that reading takes. Each is far above what a building needs. Past one, the file is refused
/// or the element is listed as unread.
/// </summary>
internal static class ReadLimits
{
    /// <summary>Of a file, unzipped. An array holds little more.</summary>
    public const long FileBytes = 2_000_000_000;

    /// <summary>IFC packs to about a tenth of its size.</summary>
    public const int ZipRatio = 200;

    /// <summary>Up to this size, any ratio will do.</summary>
    public const long FreelyUnzippedBytes = 100_000_000;

    /// <summary>No schema has a thousand.</summary>
    public const int EntityTypes = 10_000;

    /// <summary>So that a double holds an entity's number exactly.</summary>
    public const int IdDigits = 15;

    public const int ListDepth = 32;

    public const int ValuesOfEntity = 4_000_000;

    public const int PlacementDepth = 1000;

    /// <summary>Of definitions in terms of others, and of parts within wholes.</summary>
    public const int Depth = 200;

    /// <summary>The items, profiles and curves of one element. One that is used twice counts twice, here and below.</summary>
    public const int Definitions = 200_000;

    public const int Solids = 20_000;

    public const int Corners = 2_000_000;

    /// <summary>Of one element seen from above.</summary>
    public const int CornersInPlan = 100_000;

    /// <summary>At which one element has level faces. Each costs a section through the whole.</summary>
    public const int Levels = 1000;

    /// <summary>Of one element in plan.</summary>
    public const double WidthMm = 10_000_000;

    /// <summary>Beyond any coordinate, even a map's in mm, and well within what the geometry can square.</summary>
    public const double Number = 1e13;

    /// <summary>Of a unit of length to the millimetre, and of a mapped item to its source.</summary>
    public const double Scale = 1e7;

    /// <summary>A phrase such as <c>more than 20,000 solids</c>.</summary>
    public static string MoreThan(long limit, string things) => FormattableString.Invariant($"more than {limit:N0} {things}");
}

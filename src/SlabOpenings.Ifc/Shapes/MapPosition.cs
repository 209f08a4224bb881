using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>Where a file says that its axes lie on a map. The map's scale is not applied: a building keeps its size.</summary>
internal sealed record MapPosition(string MapName, Vec3 OriginMm, Vec XAxis)
{
    /// <summary>Null where the file states no map conversion.</summary>
    public static MapPosition? Of(StepFile file, Units units)
    {
        if (file.All("IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED").FirstOrDefault() is not { } conversion)
            return null;
        var map = conversion.OptionalChild(1);
        var unit = map?.Type == "IFCPROJECTEDCRS" ? map.OptionalChild(6) : null;
        var origin = new Vec3(conversion.Number(2), conversion.Number(3), conversion.Number(4));
        var x = new Vec(conversion.OptionalNumber(5) ?? 1, conversion.OptionalNumber(6) ?? 0);
        return new MapPosition(
            map?.Text(0).Replace(" ", "").ToUpperInvariant() ?? "",
            origin * (unit is null ? UnstatedUnitMm(conversion, units) : Units.Millimetres(unit)),
            x.Length > 0 ? x.Unit : new Vec(1, 0));
    }

    /// <summary>This file's axes in those of another on the same map.</summary>
    public Frame In(MapPosition other)
    {
        var shift = OriginMm - other.OriginMm;
        return Frame.Turned(Local(XAxis), Vec3.At(Local(shift.InPlan), shift.Z));

        Vec Local(Vec onMap) => new(onMap.Dot(other.XAxis), onMap.Dot(other.XAxis.Normal));
    }

    /// <summary>The file's own unit, unless the scale converts that to metres. Exporters write it either way round.</summary>
    private static double UnstatedUnitMm(Entity conversion, Units units)
    {
        var (scale, metres) = (conversion[7].Number, units.LengthMm / 1000);
        return Math.Abs(scale / metres - 1) < 0.01 || Math.Abs(scale * metres - 1) < 0.01 ? 1000 : units.LengthMm;
    }
}

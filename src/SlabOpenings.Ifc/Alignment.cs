using SlabOpenings.Core;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Elements;
using SlabOpenings.Ifc.Shapes;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc;

/// <summary>Brings each file of a run into the axes of the first, as far as their map conversions say how.</summary>
internal sealed class Alignment(ICollection<Notice> notices)
{
    private const string Advice = "check that the models line up";

    /// <summary>No site is wider, and map coordinates are many times larger.</summary>
    private const double SiteMm = 5_000_000;

    private Datum? first;

    public Frame AxesOf(StepFile file, Units units)
    {
        var own = Read(file, units);
        first ??= own;
        if (!Coincide(own.World, first.World))
            Say($"Its world coordinate system differs from that of {first.File} and is not applied; {Advice}.");
        if (own.Map is null && first.Map is null)
            return Frame.World;
        if ((own.Map ?? ImpliedMap(own, first)) is not { } ownMap || (first.Map ?? ImpliedMap(first, own)) is not { } firstMap
            || ownMap.MapName != firstMap.MapName)
        {
            Say($"It is not placed on the same map as {first.File}, so its coordinates are taken as they are; {Advice}.");
            return Frame.World;
        }

        var axes = ownMap.In(firstMap);
        if (Coincide(axes, Frame.World))
            return Frame.World;
        Say(own.Map is null || first.Map is null
            ? $"Of it and {first.File}, one has a map conversion and the other is in map coordinates, "
                + $"so it was moved into that file's axes; {Advice}."
            : $"Its map conversion differs from that of {first.File}, so it was moved into that file's axes.");
        return axes;

        void Say(string text) => notices.Add(new Notice(file.Name, text));
    }

    /// <summary>A file is in map coordinates if its storeys stand where the other's conversion puts the other's.</summary>
    private static MapPosition? ImpliedMap(Datum plain, Datum other) =>
        other is { Map: { } map, Storey.Length: < SiteMm } && map.OriginMm.InPlan.Length > 4 * SiteMm
        && plain.Storey?.DistanceTo(map.OriginMm.InPlan) < SiteMm
            ? map with { OriginMm = default, XAxis = new Vec(1, 0) }
            : null;

    private static bool Coincide(Frame a, Frame b) => (a.Origin - b.Origin).Length < 0.1 && (a.X - b.X).Length < 1e-7;

    private static Datum Read(StepFile file, Units units)
    {
        try
        {
            var context = file.All("IFCGEOMETRICREPRESENTATIONCONTEXT").FirstOrDefault(context => context[2].Number == 3);
            return new Datum(
                file.Name, MapPosition.Of(file, units), new Coordinates(units).Axes(context?.OptionalChild(4)),
                Landmarks.StoreysOf(file, units, Frame.World) is [var storey, ..] ? storey.Origin.InPlan : null);
        }
        catch (BadEntityException error)
        {
            throw new BadInputException(file.Path, "coordinate system", error.Message);
        }
    }

    private sealed record Datum(string File, MapPosition? Map, Frame World, Vec? Storey);
}

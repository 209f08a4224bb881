using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;
using Newtonsoft.Json.Linq;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Basis.Json;

/// <summary>A polygon as its corners, <c>[[x, y], ...]</c>, in the model's axes and in mm.</summary>
internal sealed class ZoneForm : Form<Polygon>
{
    // A zone below this was given in metres: a whole floor in metres comes to less.
    private const double LeastAreaMm2 = 100 * 100;

    // Reaches any point of a national grid.
    private static readonly NumberForm Ordinate = new(-1e11, 1e11);

    public override Polygon Read(JToken token)
    {
        if (token is not JArray { Count: >= 3 } corners)
            throw BadValueException.Expected("a list of at least three corners, such as [[0, 0], [3000, 0], [0, 3000]]", token);

        var zone = Plan.Polygon([.. corners.Bounded("corners").Select(CornerOf)]);
        if (new IsValidOp(zone).ValidationError is { } fault)
            throw new BadValueException(token, $"the zone's outline crosses or touches itself at {Vec.Of(fault.Coordinate)}");
        return zone.Area >= LeastAreaMm2
            ? zone
            : throw new BadValueException(token, "the zone is smaller than 100 by 100 mm; give its corners in mm");
    }

    public override JToken Write(Polygon value, bool prompts) =>
        new JArray(value.Shell.Coordinates.Take(value.Shell.NumPoints - 1)
            .Select(corner => new JArray(Ordinate.Write(corner.X, prompts), Ordinate.Write(corner.Y, prompts))));

    public override JObject Schema()
    {
        var schema = SchemaOf("array");
        schema["minItems"] = 3;
        schema["items"] = new JObject
        {
            ["type"] = "array",
            ["minItems"] = 2,
            ["maxItems"] = 2,
            ["items"] = new JObject { ["type"] = "number" },
        };
        return schema;
    }

    private static Vec CornerOf(JToken token) =>
        token is JArray { Count: 2 } corner
            ? new Vec(Ordinate.Read(corner[0])!.Value, Ordinate.Read(corner[1])!.Value)
            : throw BadValueException.Expected("a corner as [x, y] in mm", token);
}

using NetTopologySuite.Geometries;
using SlabOpenings.Core.Spatial;
using SlabOpenings.Core.Spatial.Solids;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>
/// A profile given by its dimensions, centred on its bounding box. The root radii and flange tapers of rolled sections
/// are left out: they change neither where a member is nor what it touches.
/// </summary>
internal sealed class StandardProfile(Entity profile, Coordinates coordinates)
{
    public Geometry Area() => profile.Type switch
    {
        "IFCRECTANGLEPROFILEDEF" => Rounded(Size(3), Size(4), 0),
        "IFCROUNDEDRECTANGLEPROFILEDEF" => Rounded(Size(3), Size(4), Optional(5)),
        "IFCRECTANGLEHOLLOWPROFILEDEF" =>
            Rounded(Size(3), Size(4), Optional(7)).Minus(Rounded(Size(3) - 2 * Size(5), Size(4) - 2 * Size(5), Optional(6))),
        "IFCCIRCLEPROFILEDEF" => Ellipse(Size(3), Size(3)),
        "IFCCIRCLEHOLLOWPROFILEDEF" => Ellipse(Size(3), Size(3)).Minus(Ellipse(Size(3) - Size(4), Size(3) - Size(4))),
        "IFCELLIPSEPROFILEDEF" => Ellipse(Size(3), Size(4)),
        "IFCISHAPEPROFILEDEF" => I(Size(4), Size(5), (Size(3), Size(6)), (Size(3), Size(6))),
        "IFCASYMMETRICISHAPEPROFILEDEF" => I(Size(4), Size(5), (Size(3), Size(6)), (Size(8), Optional(9, Size(6)))),
        "IFCTSHAPEPROFILEDEF" => I(Size(3), Size(5), (Size(5), Size(6)), (Size(4), Size(6))),
        "IFCLSHAPEPROFILEDEF" => L(Size(3), Optional(4, Size(3)), Size(5)),
        "IFCUSHAPEPROFILEDEF" => U(Size(3), Size(4), Size(5), Size(6)),
        "IFCCSHAPEPROFILEDEF" => C(Size(3), Size(4), Size(5), Size(6)),
        "IFCZSHAPEPROFILEDEF" => Z(Size(3), Size(4), Size(5), Size(6)),
        "IFCTRAPEZIUMPROFILEDEF" => Trapezium(Size(3), Size(4), Size(5), Optional(6)),
        _ => throw profile.Unsupported(),
    };

    private static Geometry Ellipse(double semiX, double semiY) =>
        semiX > 0 ? Rings.Area(Arcs.Ellipse(new Vec(semiX, semiY))) : Plan.Empty;

    private static Geometry Rounded(double width, double depth, double radius)
    {
        if (width <= 0 || depth <= 0)
            return Plan.Empty;
        if (radius <= 0)
            return Plan.Rectangle(default, width, depth);
        var (x, y) = (width / 2 - radius, depth / 2 - radius);
        Vec[] centres = [new(x, y), new(-x, y), new(-x, -y), new(x, -y)];
        return Rings.Area([.. centres.SelectMany((centre, i) => Arcs.Circular(centre, radius, i * Math.PI / 2, Math.PI / 2))]);
    }

    private static Geometry I(
        double depth, double web, (double Width, double Thickness) bottom, (double Width, double Thickness) top) =>
        Plan.Union(
        [
            Plan.Rectangle(default, web, depth),
            Plan.Box(-bottom.Width / 2, -depth / 2, bottom.Width / 2, bottom.Thickness - depth / 2),
            Plan.Box(-top.Width / 2, depth / 2 - top.Thickness, top.Width / 2, depth / 2),
        ]);

    private static Geometry L(double depth, double width, double thickness) =>
        Plan.Rectangle(default, width, depth).Minus(Plan.Box(thickness - width / 2, thickness - depth / 2, width, depth));

    private static Geometry U(double depth, double width, double web, double flange) =>
        Plan.Rectangle(default, width, depth).Minus(Plan.Box(web - width / 2, flange - depth / 2, width, depth / 2 - flange));

    private static Geometry C(double depth, double width, double wall, double lip) =>
        Rounded(width, depth, 0).Minus(Rounded(width - 2 * wall, depth - 2 * wall, 0))
            .Minus(Plan.Box(0, lip - depth / 2, width, depth / 2 - lip));

    private static Geometry Z(double depth, double width, double web, double flange) =>
        Plan.Union(
        [
            Plan.Rectangle(default, web, depth),
            Plan.Box(-web / 2, -depth / 2, width - web / 2, flange - depth / 2),
            Plan.Box(web / 2 - width, depth / 2 - flange, web / 2, depth / 2),
        ]);

    private static Geometry Trapezium(double bottom, double top, double depth, double topOffset)
    {
        var (left, y) = (topOffset - bottom / 2, depth / 2);
        return Plan.Polygon([new(-bottom / 2, -y), new(bottom / 2, -y), new(left + top, y), new(left, y)]);
    }

    private double Size(int index) => coordinates.Size(profile, index);

    private double Optional(int index, double otherwise = 0) =>
        profile.OptionalNumber(index) * coordinates.Units.LengthMm ?? otherwise;
}

namespace SlabOpenings.Core.Spatial.Solids;

/// <summary>Combines shapes that are already prisms. Where faces slope, combining solids loses less.</summary>
internal static class Bodies
{
    /// <summary>What is left of a body when others are taken out of it, or null where nothing is.</summary>
    public static Body? Minus(this Body body, IReadOnlyList<Body> cutters, CancellationToken cancellation)
    {
        if (ToSolid(body).Minus([.. cutters.Select(ToSolid)]).ToBody(cancellation) is not { } left)
            return null;
        if (body.IsExact && cutters.All(cutter => cutter.IsExact))
            return left;
        var untouched = body.Shadow.Minus(Plan.Union(cutters.Select(cutter => cutter.Shadow)));
        return new Body(left.Prisms, Plan.Union([left.Shadow, untouched]).Tidied(), IsExact: false);
    }

    private static Solid ToSolid(Body body) => Solid.Union([.. body.Prisms.Select(prism => new PrismSolid(prism))]);
}

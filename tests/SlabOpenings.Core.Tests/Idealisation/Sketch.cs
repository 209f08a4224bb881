using NetTopologySuite.Geometries;
using SlabOpenings.Core.Basis;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Tests.Idealisation;

/// <summary>
/// Builds small models. Unless a test says otherwise, a slab lies between 3000 and 3250 and members stand at 0.
/// </summary>
internal sealed class Sketch
{
    public const string Concrete = "Concrete C30/37";
    public const double SoffitMm = 3000;
    public const double TopMm = 3250;

    /// <summary>Ecm of C30/37 by EN 1992-1-1 Table 3.1, unrounded.</summary>
    public const double EcmMpa = 32_836.6;

    public static Polygon Bay { get; } = Plan.Box(0, 0, 12_000, 8000);

    public BuildingModel Model { get; private set; } = new();

    /// <summary>The slab "S" over <see cref="Bay"/> on six 400 mm columns, C00 to C21.</summary>
    public static Sketch FlatSlab(params Cutout[] cutouts) => new Sketch().Slab("S", Bay, cutouts: cutouts).Grid();

    public static Element Named(string id) => new(id, id, Storey: "Level 1");

    public static Cutout Cut(string id, Geometry plan, double bottomMm = SoffitMm - 100, double topMm = TopMm + 100) =>
        new(Named(id), Body.Upright(plan, bottomMm, topMm));

    public static Polygon Square(double x, double y, double sideMm) => Plan.Rectangle(new Vec(x, y), sideMm, sideMm);

    public static Body Stepped(params Prism[] prisms) => new(prisms, Plan.Union(prisms.Select(prism => prism.Plan)));

    public Sketch Grid(double bottomMm = 0, double topMm = SoffitMm, string prefix = "C")
    {
        for (var i = 0; i < 6; i++)
            Column($"{prefix}{i / 2}{i % 2}", Square(500 + 5500 * (i / 2), 500 + 7000 * (i % 2), 400), bottomMm, topMm);
        return this;
    }

    public Sketch Slab(
        string id, Geometry plan, double bottomMm = SoffitMm, double topMm = TopMm, string material = Concrete,
            Cutout[]? cutouts = null) =>
        With(new Slab(Named(id), Body.Upright(plan, bottomMm, topMm)) { Materials = [new(material)], Cutouts = cutouts ?? [] });

    public Sketch Column(string id, Geometry plan, double bottomMm = 0, double topMm = SoffitMm, string material = Concrete) =>
        Member(id, MemberKind.Column, Body.Upright(plan, bottomMm, topMm), material);

    public Sketch Wall(
        string id, Geometry plan, double bottomMm = 0, double topMm = SoffitMm, string material = Concrete,
        bool? bearing = null) =>
        With(new Member(Named(id), MemberKind.Wall, Body.Upright(plan, bottomMm, topMm))
        {
            Materials = [new(material)],
            LoadBearing = bearing,
        });

    public Sketch Member(string id, MemberKind kind, Body body, string material = Concrete) =>
        With(new Member(Named(id), kind, body) { Materials = [new(material)] });

    public Sketch Request(string id, Geometry plan, double bottomMm = SoffitMm - 100, double topMm = TopMm + 100) =>
        Changed(Model with { Requests = [.. Model.Requests, Cut(id, plan, bottomMm, topMm)] });

    public Sketch With(Slab slab) => Changed(Model with { Slabs = [.. Model.Slabs, slab] });

    public Sketch With(Member member) => Changed(Model with { Members = [.. Model.Members, member] });

    public Sketch With(UnreadElement unread) => Changed(Model with { Unread = [.. Model.Unread, unread] });

    public Structure Idealise(DesignBasis? basis = null) =>
        Idealiser.Idealise(Model, basis ?? DesignBasis.Empty, CancellationToken.None);

    public Floor Floor(DesignBasis? basis = null)
    {
        var structure = Idealise(basis);
        Assert.That(structure.Floors, Is.Not.Empty, string.Join("\n", structure.Slabs.Select(slab => slab.SkipReason)));
        return structure.Floors.Single(floor => floor.Id == "S");
    }

    private Sketch Changed(BuildingModel model)
    {
        Model = model;
        return this;
    }
}

internal static class Lookups
{
    public static SurveyedSlab Slab(this Structure structure, string id) => structure.Slabs.Single(slab => slab.Element.Id == id);

    public static Opening Opening(this Structure structure, string id) =>
        structure.Openings.Single(opening => opening.Element.Id == id);

    public static T Called<T>(this IEnumerable<T> supports, string id)
        where T : Support => supports.Single(support => support.Element.Id == id);

    public static IEnumerable<string> Ids(this IEnumerable<Support> supports) => supports.Select(support => support.Element.Id);
}

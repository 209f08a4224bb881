using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>
/// The utilisation that an opening would have anywhere on a floor, without solving the floor again. It is no check, and is safe
/// to share between threads.
/// </summary>
internal sealed class Estimate
{
    /// <summary>Stands for what only the full check can tell: too high to be free, and low enough for a long shot.</summary>
    public const double Unknown = 1.09;

    /// <summary>The moment in kNm/m for each kN on the hole's edge, of which the wide plate misses about this much.</summary>
    private const double NearDoubt = 0.05;

    /// <summary>The same further off, where the load's effect is not worked out at all.</summary>
    private const double FarDoubt = 0.1;

    private readonly FloorSurvey survey;
    private readonly Vec gyration;
    private readonly bool isCut;
    private readonly double takenKn;
    private readonly double areaM2;
    private readonly NearEdges edges;
    private readonly SpanEffects span;
    private readonly Lazy<(double RadiusMm, NearSections Near, FarSections Far)> plate;

    /// <summary>The shape is drawn around the origin, in the floor's axes.</summary>
    public Estimate(FloorSurvey survey, Geometry shape, Stage stage, double edgeLoadKnM, CancellationToken token)
    {
        var edgeLoadKn = edgeLoadKnM * shape.Length / 1000;
        (this.survey, Footprint, gyration) = (survey, new Footprint(shape), WidePlate.Gyration(shape));
        (isCut, areaM2) = (stage == Stage.Cut, shape.Area / Areas.Mm2PerM2);
        takenKn = areaM2 * survey.LeastLoadKnM2 - edgeLoadKn;
        (edges, span) = (new NearEdges(survey, shape, Footprint), new SpanEffects(survey, Footprint, isCut, edgeLoadKn));

        // Where punching alone rules a shape out, its plate is never solved.
        plate = new(() =>
        {
            var response = new HoleResponse(shape, survey.Floor.TypicalThicknessMm, isCut, token);
            return (
                response.RadiusMm,
                new NearSections(survey, response, isCut, NearDoubt * edgeLoadKn),
                new FarSections(survey, response, Footprint, isCut, FarDoubt * edgeLoadKn));
        });
    }

    public Footprint Footprint { get; }

    public bool IsWithin(double limit, Vec centre) => Between(limit, limit, centre) <= limit;

    /// <summary>
    /// With its centre at a point. It is never below the least, and above the most it is only sure to be so. The closer those
    /// two are, the fewer sections are worked out.
    /// </summary>
    [MethodImpl(Hardware.Hot)]
    public double Between(double least, double most, Vec centre)
    {
        var worst = least;
        foreach (var site in survey.Sites)
            worst = site.With(Footprint, centre, isCut) is var punching && punching > worst ? punching : worst;
        if (worst > most)
            return worst;
        if (Footprint.IsSmall)
            return Math.Max(worst, SmallHole.At(centre, Footprint.SizeMm, isCut, survey));
        var (gain, leavesBand) = edges.At(centre);
        worst = Math.Max(Math.Max(worst, leavesBand ? Unknown : 0), span.At(centre));
        if (worst > most)
            return worst;
        if (PlacedAt(centre, gain) is not { } hole)
            return double.PositiveInfinity;
        var (_, near, far) = plate.Value;
        worst = far.Bending(hole, near.Bending(hole, worst, most), most);
        return worst > most ? worst : near.Shear(hole, worst);
    }

    /// <summary>
    /// Under a point load P a plate's moments go as (1 + ν) P ln(R / r) / 4π, where R is about the distance to its supports. So
    /// the floor differs from the wide plate by an even moment.
    /// </summary>
    [MethodImpl(Hardware.Hot)]
    private Placing? PlacedAt(Vec centre, double gain)
    {
        var (sum, weights) = (default(Patterns), 0.0);
        for (var i = 0; i < 4; i++)
        {
            var gaussPoint = centre + new Vec(gyration.X * (i % 2 * 2 - 1), gyration.Y * (i / 2 * 2 - 1));
            weights += new Cell(survey, gaussPoint).AddTo(ref sum);
        }

        if (weights == 0)
            return null;
        var mean = default(Patterns);
        mean.Add(sum, 1 / weights);
        var radius = Math.Max(Footprint.RadiusMm, survey.ToSupportMm(centre));
        var even = (float)((1 + Materials.Poisson) * takenKn * Math.Log(plate.Value.RadiusMm / radius) / (4 * Math.PI));
        return new Placing(centre, mean, new Forces(new(even, even, 0, (float)(takenKn / areaM2)), default), gain);
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Assessment;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Checks.Service;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Placement.Estimates;

/// <summary>Reads a checked floor's sections for a survey, and notes those that have little to spare.</summary>
internal sealed class Surveyor(FloorChecks checks)
{
    /// <summary>As many as the check takes along a section.</summary>
    private const int Samples = 10;

    /// <summary>A face with this share of the other's moment may be in tension once the hole is there.</summary>
    private const double TensionShare = 0.1;

    /// <summary>Below this, a rise that makes a section fail is noticed whatever the other openings add.</summary>
    private const double NearlyFailing = 0.94;

    /// <summary>What storage adds to the quasi-permanent share, with its ψ2 of 0.8.</summary>
    private const double LastingInStores = 0.06;

    /// <summary>Typical of the characteristic and quasi-permanent moments over the ultimate one, and on the high side.</summary>
    private static readonly (double Characteristic, double QuasiPermanent) InService = (0.735, 0.62);

    private static readonly Strength Nothing = new(BendingCheck.Nothing, BendingCheck.Nothing, Bars.None, 0);

    private readonly SolvedFloor state = checks.Analysis.After;
    private readonly Vector4[] atNodes = AtNodes(checks.Analysis.After);
    private readonly Dictionary<(SlabInputs, Bars, Cast, bool IsTop), Strength> strengths = [];

    public List<TightSection> Tight { get; } = [];

    /// <summary>Null off the concrete.</summary>
    [MethodImpl(Hardware.Hot)]
    public Spot? SpotAt(Vec point)
    {
        if (Section.Through(point, Section.Axis(x: false), state.Perforation) is not { } acrossX
            || Section.Through(point, Section.Axis(x: true), state.Perforation) is not { } acrossY)
            return null;
        var (layers, isReferred) = (new LayerSpot[BarLayers.All.Count], Limits.SagsBeyondBelief(checks.Analysis, point));
        var (onX, onY) = (Means(acrossX), Means(acrossY));
        for (var layer = BarLayer.BottomX; layer <= BarLayer.TopY; layer++)
        {
            var own = layer.IsX() ? Read(acrossX, layer, onX) : Read(acrossY, layer, onY);
            layers[(int)layer] = isReferred ? own with { Strength = Nothing } : own;
        }

        var shear = new ShearCapacity(InShear(BarLayer.BottomX), InShear(BarLayer.BottomY));
        return new Spot(layers, Patterns.At(point, state), shear);

        double InShear(BarLayer bottom)
        {
            var (below, above) = (layers[(int)bottom], layers[(int)bottom.Opposite()]);
            return below.Elastic < TensionShare * above.Elastic ? above.Strength.ShearKnPerM
                : above.Elastic < TensionShare * below.Elastic ? below.Strength.ShearKnPerM
                : Math.Min(below.Strength.ShearKnPerM, above.Strength.ShearKnPerM);
        }
    }

    /// <summary>Moments peak between the points of the grid: over supports, where bars change and beside holes.</summary>
    public void ReadPeaks(double pitchMm)
    {
        var floor = checks.Analysis.Floor;
        var edges = checks.Bars.Edges.Concat(state.Perforation.Holes.SelectMany(hole => hole.Outline.Segments()));
        IEnumerable<Vec> peaks =
        [
            .. floor.SupportLines.Select(support => support.Line)
                .SelectMany(line => line.Every(pitchMm).Concat([line.Start, line.End])),
            .. floor.Columns.Select(column => column.Footprint.Centre()),
            .. floor.Columns.SelectMany(column => column.Footprint.Envelope.Segments()).Select(face => face.Middle),
            .. from edge in edges
               from point in edge.Every(pitchMm / 2)
               from side in (int[])[-5, 5]
               select point + edge.Direction.Normal * side,
        ];
        foreach (var (point, bottom) in peaks.SelectMany(point => BarLayers.Bottom.Select(layer => (point, layer))))
        {
            if (Section.Through(point, Section.Axis(!bottom.IsX()), state.Perforation) is not { } line)
                continue;
            var means = Means(line);
            Read(line, bottom, means);
            Read(line, bottom.Opposite(), means);
        }
    }

    /// <summary>The envelopes of bottom X, bottom Y, top X and top Y together, so that a point is located once for all.</summary>
    private static Vector4[] AtNodes(SolvedFloor state)
    {
        var (bottomX, bottomY) = (state.Moments(BarLayer.BottomX), state.Moments(BarLayer.BottomY));
        var (topX, topY) = (state.Moments(BarLayer.TopX), state.Moments(BarLayer.TopY));
        return [.. bottomX.Select((x, i) => new Vector4((float)x, (float)bottomY[i], (float)topX[i], (float)topY[i]))];
    }

    private static double Serviceable(StripSection strip, Cast cast, double resistance)
    {
        if (strip.Bars.IsNone || cast.Area < 1)
            return resistance;
        var face =
            new TensionFace(cast.ThicknessMm, cast.DepthMm, cast.BeneathMm, cast.DiameterMm, strip.Bars.SpacingMm, cast.Area);
        var lasting = InService.QuasiPermanent + (strip.Slab.Category.Value == UseCategory.E ? LastingInStores : 0);
        return BendingCheck.Nothing + Enumerable.Range(0, 80).Select(step => resistance * (1 - step / 100.0))
            .FirstOrDefault(moment =>
                ServiceLimits.AreMet(strip.Slab, face, InService.Characteristic * moment, lasting * moment));
    }

    [MethodImpl(Hardware.Hot)]
    private Vector4 Means(Segment line)
    {
        var (sum, found) = (Vector4.Zero, 0);
        for (var i = 0; i < Samples; i++)
        {
            if (state.Plate.Locator.Find(line.At((i + 0.5) / Samples)) is not { } at)
                continue;
            var (a, b, c) = state.Plate.Mesh.Triangles[at.Triangle];
            sum += atNodes[a] * (float)at.A + atNodes[b] * (float)at.B + atNodes[c] * (float)at.C;
            found++;
        }

        return sum / Math.Max(1, found);
    }

    [MethodImpl(Hardware.Hot)]
    private LayerSpot Read(Segment line, BarLayer layer, Vector4 means)
    {
        var check = checks.Bending(line, layer);
        double elastic = layer.IsTop() ? layer.IsX() ? means.Z : means.W : layer.IsX() ? means.X : means.Y;
        var demand = check.Strip.Slab.Redistribution.Value < 1 ? check.After.Demand : elastic;
        var spot = new LayerSpot(demand, elastic, StrengthOf(check));
        if (Math.Max(demand, elastic) > TightSection.From * spot.Capacity)
        {
            var raised = checks.Analysis.Before == state || Math.Max(demand, elastic) < NearlyFailing * spot.Capacity
                ? 0
                : check.After.Utilisation - check.Before.Utilisation;
            Tight.Add(new TightSection(line, layer, spot, Math.Max(0, raised)));
        }

        return spot;
    }

    [MethodImpl(Hardware.Hot)]
    private Strength StrengthOf(BendingCheck check)
    {
        var (strip, cast) = (check.Strip, check.Strip.In(state, Additions.None));
        var key = (strip.Slab, strip.Bars, cast, check.Layer.IsTop());
        if (strengths.TryGetValue(key, out var known))
            return known;
        var d = cast.ThicknessMm - cast.BeneathMm - Math.Max(12, cast.DiameterMm) / 2;
        return strengths[key] = new Strength(
            Serviceable(strip, cast, check.After.Resistance),
            d * Shear.ConcreteResistance(strip.Slab.Materials, d, cast.Area / (1000 * d), ""),
            strip.Bars,
            strip.AnchorageMm);
    }
}

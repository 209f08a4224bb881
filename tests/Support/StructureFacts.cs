using NetTopologySuite.Geometries;
using SlabOpenings.Core.Idealisation;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Tests;

/// <summary>All that a structure says, as words and figures that can be compared after a <see cref="Motion"/>.</summary>
internal static class StructureFacts
{
    public static IEnumerable<string> Differences(Structure original, Structure moved, Motion motion)
    {
        var (before, after) = (Of(original, Motion.None).ToList(), Of(moved, motion).ToList());
        var pairs = before.Zip(after).ToList();
        if (before.Count != after.Count || pairs.Any(pair => pair.First.Text != pair.Second.Text))
            return [.. pairs.Where(pair => pair.First.Text != pair.Second.Text).Take(1)
                .Select(pair => $"{pair.First.Text} <> {pair.Second.Text}"), $"{before.Count} facts, then {after.Count}"];
        return from pair in pairs
               from figures in pair.First.Figures.Zip(pair.Second.Figures)
               where !(Math.Abs(figures.First - figures.Second) <= 0.1 + 1e-4 * Math.Abs(figures.First))
               select $"{pair.First.Text}: {figures.First} <> {figures.Second}";
    }

    /// <summary>What the analysis relies on in every floor.</summary>
    public static IEnumerable<string> Faults(Floor floor)
    {
        var reach = floor.Outline.Grown(0.1);
        var axes = floor.Walls.SelectMany(wall => wall.Axis).Concat(floor.Beams.SelectMany(beam => beam.Axis));
        var supports = floor.Supports.ToList();
        (string Rule, bool Holds)[] rules =
        [
            ("the outline is one valid plate", floor.Outline is { IsValid: true, NumGeometries: 1 }),
            ("the parts are valid", floor.Parts.All(part => part.Plan.IsValid && reach.Covers(part.Plan))),
            ("the parts tile the outline", Math.Abs(floor.Parts.Sum(part => part.Plan.Area) / floor.Outline.Area - 1) < 1e-6),
            ("axes lie in the outline", axes.All(line => reach.Covers(Plan.Line(line)))),
            ("columns stand in the outline", floor.Columns.All(column => reach.Covers(column.Footprint.Centroid))),
            ("openings lie in the outline", floor.Openings.All(opening => opening.Plan.IsValid && reach.Covers(opening.Plan))),
            ("supports have footprints", supports.All(support => !support.Footprint.IsEmpty)),
            ("support ids are unique", supports.DistinctBy(support => support.Element.Id).Count() == supports.Count),
            ("supports are stiff", floor.Columns.Select(c => c.AxialNPerMm).Concat(floor.Walls.Select(w => w.AxialNPerMm2))
                .All(k => k is > 0 and < 1e12)),
        ];
        return rules.Where(rule => !rule.Holds).Select(rule => $"{floor.Name}: not so that {rule.Rule}");
    }

    private static IEnumerable<(string Text, double[] Figures)> Of(Structure structure, Motion motion)
    {
        double[] Shape(Geometry shape) =>
            shape.IsEmpty ? [0, 0, 0] : [Math.Sqrt(shape.Area), motion.Undo(shape).Centroid.X, motion.Undo(shape).Centroid.Y];

        foreach (var notice in structure.Notices)
            yield return (notice.Text, []);
        foreach (var slab in structure.Slabs)
            yield return ($"slab {slab.Element.Id} {slab.SkipReason}",
                [.. Shape(slab.Plan), slab.ThicknessMm, 1000 * (slab.ModelledFinishesKnM2 ?? 0)]);
        foreach (var o in structure.Openings)
            yield return ($"opening {o.Element.Id} {o.SlabId} {o.Form} {o.Stage} {o.IsFilled} {o.Hits} {o.ReferReason}",
                [.. Shape(o.Plan), o.Recess?.DepthMm ?? 0]);
        foreach (var floor in structure.Floors)
        {
            var doubled = Vec.AtAngle(motion.UndoDeg(floor.MainSpanDeg) * Math.PI / 90) * 1000;
            yield return ($"floor {floor.Id} {floor.Name} {string.Join(' ', floor.Notes.Concat(floor.ToConfirm))}",
                [.. Shape(floor.Outline), doubled.X, doubled.Y]);
            foreach (var part in floor.Parts)
                yield return ($"part {part.Slab.Element.Id}", [.. Shape(part.Plan), part.ThicknessMm]);
            foreach (var c in floor.Columns)
                yield return ($"column {c.Element.Id} {c.Note}",
                    [.. Shape(c.Footprint), c.AxialNPerMm, c.Rotation.AlongNmm, c.Rotation.AcrossNmm]);
            foreach (var w in floor.Walls)
                yield return ($"wall {w.Element.Id} {w.Note}",
                    [.. Shape(w.Footprint), w.Axis.Sum(line => line.Length), w.AxialNPerMm2, w.RotationalN]);
            foreach (var b in floor.Beams)
                yield return ($"beam {b.Element.Id}",
                    [.. Shape(b.Footprint), b.Axis.Sum(line => line.Length), b.BendingNmm2, b.WeightKnM]);
            foreach (var load in floor.Standing)
                yield return ($"load {load.Element.Id} {load.CarriesUnknownLoad}", [.. Shape(load.Footprint), load.PermanentKn]);
        }
    }
}

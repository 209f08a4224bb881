using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Checks.Reinforcement;
using SlabOpenings.Core.Checks.Sections;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Model;
using SlabOpenings.Core.Spatial;

namespace SlabOpenings.Core.Remedies.Retrofits.Beams;

/// <summary>What the proof at the beams' least share does not show of the slab.</summary>
internal static class SlabOverBeams
{
    /// <summary>The hogging and shear that the beams add once the slab leans on them.</summary>
    public static IEnumerable<Check> Leaning(CutOpenings cut, SizedFrame sized)
    {
        var (softened, perforation) = (sized.SolveSoftened(), cut.Checks.Analysis.After.Perforation);
        List<Vec> packs = [.. sized.Least.Packs.Select(pack => sized.Frame.Packs[pack].At)];
        var reach = Plan.Union(packs.Select(Plan.Point).Select(point => point.Buffer(1, 1)))
            .Bounds(cut.Checks.Analysis.Bays.SpanAt(packs[0]));
        var overPacks =
            from at in packs
            from layer in BarLayers.Top
            let line = Section.Through(at, layer.Across(), perforation)
            where line is not null
            select cut.Checks.Bending(line.Value, layer);
        var raised = cut.Checks.All
            .Where(check => reach.Contains(check.At.X, check.At.Y) && IsUpward(check))
            .Concat(overPacks)
            .Where(check => check.UtilisationWith(softened) - check.After.Utilisation > Verification.Noticeable);
        var remark = new Step(
            "k", "the slab's stiffness is divided by 2 (1 + φ), for cracks and creep", "", sized.Softened, "", "");
        return OpeningGroup.Governing(raised, softened).Select(check => check with
        {
            Kind = check.Unit == "kN/m" ? "beam-slab-shear" : "beam-hogging",
            Title = $"{check.Title} over the beams",
            Steps = [remark, .. check.Steps],
        });
    }

    /// <summary>
    /// Load on the spans next door can lift the slab off its packs. The beams then do nothing for the hogging of its own span or
    /// for the sagging of theirs.
    /// </summary>
    public static IEnumerable<Check> Lifted(CutOpenings cut, SizedFrame sized)
    {
        var (after, main) = (cut.Checks.Analysis.After, sized.Frame.Beams[0].Line);
        if (sized.Least.Forces.All(force => after.Envelope.Greatest([.. force.Select(n => -n)]) <= 0))
            return [];
        var unaided = cut.Failing.OfType<SectionCheck>().Where(check => check.Layer.IsTop()
            ? Lasting(check.Line, check.Layer.Opposite()) > Lasting(check.Line, check.Layer)
            : !main.Extent(main.Direction).Contains(check.At.Dot(main.Direction)));
        return OpeningGroup.Governing(unaided, Additions.None)
            .Select(check => check with { Kind = "beam-lift-off", Title = $"{check.Title} with the slab lifted off its packs" });

        double Lasting(Segment line, BarLayer layer) => after.MeanMoment(line, layer, Situation.Unloaded);
    }

    private static bool IsUpward(Verification check) =>
        check is ShearCheck || (check is BendingCheck bending && bending.Layer.IsTop());
}

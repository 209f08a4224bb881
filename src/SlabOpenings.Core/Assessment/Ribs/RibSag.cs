using SlabOpenings.Core.Analysis.Floors;
using SlabOpenings.Core.Checks;
using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1990;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Remedies;

namespace SlabOpenings.Core.Assessment.Ribs;

/// <summary>
/// The long-term sag of a rib by 7.4.3: the plate's elastic deflection, scaled by the flexibility of the rib's most cracked
/// section, and shrinkage over a simple span. Both lean to the safe side.
/// </summary>
internal sealed class RibSag(FloorAnalysis analysis, RibField field, Rib rib)
{
    /// <summary>
    /// Where the floor sags beyond its limit without the openings, it may not sag noticeably more. Null without stations.
    /// </summary>
    public Check? Check(BarRows added)
    {
        if (rib.Stations.Count == 0)
            return null;
        var working = new Working();
        var (before, after) = (Sag(isAfter: false, 0, null), Sag(isAfter: true, added.AreaMm2, working));
        var ratio = field.Slab.DeflectionRatio.Value;
        var limit = rib.Span.Length / ratio;
        working.Add("w_lim", "the span over the ratio", $"{rib.Span.Length:0} / {ratio:0}", limit, "mm", "7.4.1(4)");
        var allowed = Math.Max(limit, before * (1 + Verification.Noticeable));
        if (allowed > limit)
            working.Take("w_0", $"by this estimate it sags more without the openings, and may gain 2 % on that", allowed, "mm");
        return after <= 0
            ? null
            : new Check("deflection", "Long-term deflection of a rib beside it", after, allowed, "mm", "7.4.3", working.Steps)
            {
                UtilisationBefore = before / allowed,
            };
    }

    private double Sag(bool isAfter, double addedMm2, Working? working)
    {
        var (state, slab) = (isAfter ? analysis.After : analysis.Before, field.Slab);
        var station = rib.Stations.OrderByDescending(each => each.In(isAfter).SaggingKnm).First();
        var section = field.SectionOf(rib.Set, rib.Set.SpacingMm);
        var (area, d) = (rib.Bottom(station).Value + addedMm2, rib.Depth(addedMm2 > 0));
        var (permanent, imposed) = (state.Solution.AppliedLoad[0], LoadEnvelope.Imposed(state.Solution.AppliedLoad));
        var lasting = state.Loading.In(Situation.QuasiPermanent)[0].Of(permanent, imposed) / (permanent + imposed);
        var rare = station.In(isAfter).SaggingKnm * (permanent + imposed) / state.Envelope.Heaviest.Of(permanent, imposed);
        var crackingKnm = slab.Materials.Fctm * section.InertiaMm4 / (section.DepthMm - section.CentroidMm) / 1e6;
        var zeta = Cracking.CrackedShare(rare, crackingKnm);

        // 2 A_c / u, with both faces and the rib's sides drying.
        var notional = section.AreaMm2 / (rib.Set.SpacingMm + field.DepthMm);
        var modulus = slab.LongTermModulus(notional);
        var (x, cracked) = section.Cracked(Materials.Es / modulus, area, d);
        var softening = slab.Materials.Ecm / modulus * (zeta * section.InertiaMm4 / cracked + 1 - zeta);
        var elastic = rib.Stations.Max(each => state.DeflectionAt(rib.Set.Point(each.AtMm, rib.AcrossMm)))
            * (isAfter ? station.Gathered : 1);
        var curvature = slab.AgeingOf(notional).Shrinkage() * Materials.Es / modulus * area
            * (zeta * (d - x) / cracked + (1 - zeta) * (d - section.CentroidMm) / section.InertiaMm4);
        var shrinkage = curvature * rib.Span.Length * rib.Span.Length / 8;
        working?.Take("w_el", $"of the uncracked plate, under the quasi-permanent load", elastic * lasting, "mm");
        working?.Take("ζ", $"at the greatest sagging moment", zeta, "", "(7.19)");
        working?.Take("k", $"E_cm / E_c,eff (ζ I_I / I_II + 1 − ζ), with {area:0} mm² of bars", softening, "", "(7.18)");
        var sag = softening * elastic * lasting + shrinkage;
        working?.Add(
            "w", "k w_el + l^2 / (8 r_cs)", $"{softening:0.00} × {elastic * lasting:0.0} + {shrinkage:0.0}", sag, "mm", "(7.21)");
        return sag;
    }
}

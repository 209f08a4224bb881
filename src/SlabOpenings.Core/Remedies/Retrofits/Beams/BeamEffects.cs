namespace SlabOpenings.Core.Remedies.Retrofits.Beams;

/// <summary>The greatest effects in one beam. The sag is times EI, in Nmm³, and under characteristic load.</summary>
internal sealed record BeamEffects(FrameBeam Beam, double MomentKnm, double ShearKn, double Sag)
{
    public static BeamEffects Of(FrameBeam beam, IEnumerable<PointLoad> ultimate, IEnumerable<PointLoad> characteristic)
    {
        List<PointLoad> loads = [.. ultimate.Where(load => load.Beam == beam)];
        List<PointLoad> service = [.. characteristic.Where(load => load.Beam == beam)];
        return new BeamEffects(
            beam,
            loads.Max(under => loads.Sum(load => load.MomentAt(under.AtMm))) / 1e6,
            Math.Max(loads.Sum(load => load.OnStart), loads.Sum(load => load.OnEnd)) / 1000,
            Enumerable.Range(8, 5).Max(twentieth => service.Sum(load => load.SagAt(beam.SpanMm * twentieth / 20))));
    }
}

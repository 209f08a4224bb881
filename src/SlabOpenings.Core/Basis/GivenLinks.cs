using SlabOpenings.Core.Codes;

namespace SlabOpenings.Core.Basis;

/// <summary>The punching reinforcement that a support was built or drawn with: equal perimeters of upright legs.</summary>
/// <param name="System">Links or studs.</param>
/// <param name="DiameterMm">Of a leg.</param>
/// <param name="Legs">In each perimeter, evenly spread, as if there were no opening.</param>
/// <param name="Perimeters">How many there are.</param>
/// <param name="FirstMm">From the support's face to the first.</param>
/// <param name="SpacingMm">From one to the next.</param>
internal sealed record GivenLinks(
    LinkSystem System, double DiameterMm, int Legs, int Perimeters, double FirstMm, double SpacingMm)
{
    public string Noun => System == LinkSystem.Studs ? "studs" : "links";

    public override string ToString() => FormattableString.Invariant(
        $"{Noun}, {Perimeters} × {Legs} Ø{DiameterMm}, the first {FirstMm} mm from the face, then at {SpacingMm} mm");
}

using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Analysis.Floors;

/// <summary>What the bottom and the top bars of one direction must carry, in kNm/m.</summary>
internal readonly record struct FaceMoments(double Sagging, double Hogging)
{
    public double Of(BarLayer layer) => layer.IsTop() ? Hogging : Sagging;
}

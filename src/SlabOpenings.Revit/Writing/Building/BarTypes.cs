using Autodesk.Revit.DB.Structure;
using SlabOpenings.Reports;
using SlabOpenings.Revit.Storage;
using SlabOpenings.Revit.Writing.Drawing;

namespace SlabOpenings.Revit.Writing.Building;

/// <summary>The project's own bar type of each diameter, or else one of ours.</summary>
internal sealed class BarTypes(Stock stock)
{
    /// <summary>Tight enough to tell a 16 mm bar from an American No. 5.</summary>
    private const double SameMm = 0.05;

    /// <summary>Within a step.</summary>
    public RebarBarType Of(double diameterMm) =>
        stock.All<RebarBarType>().FirstOrDefault(type => Math.Abs(Feet.ToMm(type.BarNominalDiameter) - diameterMm) < SameMm)
        ?? Ours.Claim(Create(diameterMm), new Tag(Role.BarType));

    private RebarBarType Create(double diameterMm)
    {
        var type = RebarBarType.Create(stock.Document);
        type.Name = stock.FreeName<RebarBarType>($"{Styles.Prefix}Ø{Numbers.Short(diameterMm)}");

        // The least mandrel of table 8.1N. Revit wants bends wider than the bar at every moment, so they are widened first.
        var mandrel = Feet.FromMm((diameterMm <= 16 ? 4 : 7) * diameterMm);
        SetBends(Math.Max(mandrel, 2 * type.BarModelDiameter));
        type.BarNominalDiameter = type.BarModelDiameter = Feet.FromMm(diameterMm);
        SetBends(mandrel);
        return type;

        void SetBends(double diameter) =>
            type.StandardBendDiameter = type.StandardHookBendDiameter = type.StirrupTieBendDiameter = diameter;
    }
}

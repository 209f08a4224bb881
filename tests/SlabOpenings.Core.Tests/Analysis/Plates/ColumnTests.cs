using SlabOpenings.Core.Analysis.Plates;
using SlabOpenings.Core.Spatial;
using static SlabOpenings.Core.Tests.Analysis.Plates.TestPlate;

namespace SlabOpenings.Core.Tests.Analysis.Plates;

public sealed class ColumnTests
{
    private static readonly PlateSection Rigid = new(2000, 3e7, 0.2);
    private static readonly PlateModel Table = Meshed(Plan.Box(0, 0, 3000, 2000), Rigid, 230);
    private const double Weight = Pressure * 3000 * 2000;

    [Test]
    public void One_column_takes_the_load_at_its_eccentricity_and_tilts_by_its_stiffnesses()
    {
        const double Axial = 1e5, Along = 2e10, Across = 5e10;
        var angle = Plan.Box(1000, 500, 1600, 1100).Minus(Plan.Box(1200, 700, 1700, 1200)).Minus(Plan.Box(1050, 550, 1150, 650));
        var centre = angle.Centre();
        var plate = UnderPressure(Table with { Patches = [new(angle, Axial, new(0, 1), Along, Across)] });

        using var all = Assert.EnterMultipleScope();
        Near("force", plate.Solution.PatchForce(0)[0], Weight, 1e-3);
        Near("moment in x", plate.Solution.PatchMomentX(0)[0], Weight * (1500 - centre.X), 1e-3);
        Near("moment in y", plate.Solution.PatchMomentY(0)[0], Weight * (1000 - centre.Y), 1e-3);
        Near("settlement", plate.W(centre.X, centre.Y), Weight / Axial, 0.01);
        Near("slope in x", (plate.W(3000, 0) - plate.W(0, 0)) / 3000, Weight * (1500 - centre.X) / Across, 0.01);
        Near("slope in y", (plate.W(0, 2000) - plate.W(0, 0)) / 2000, Weight * (1000 - centre.Y) / Along, 0.01);
    }

    [Test]
    public void A_pin_half_under_the_plate_acts_at_the_centre_of_that_half()
    {
        var plate = UnderPressure(Table with
        {
            Patches = [Pin(Plan.Rectangle(new(0, 1000), 400, 400)), Pin(Plan.Rectangle(new(-5000, 0), 400, 400))],
            Lines = [Hinged(Line(3000, 0, 3000, 2000))],
        });

        var force = Weight * 1500 / 2900;
        Near("force", plate.Solution.PatchForce(0)[0], force, 1e-3);
        Near("moment", plate.Solution.PatchMomentX(0)[0], force * 100, 1e-3);
        Assert.That(plate.Solution.PatchForce(1)[0], Is.Zero, "a column beside the plate");
    }
}

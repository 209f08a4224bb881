using SlabOpenings.Core;
using SlabOpenings.Core.Model;
using SlabOpenings.Ifc.Step;

namespace SlabOpenings.Ifc.Shapes;

/// <summary>What one of a file's lengths and angles is worth.</summary>
internal sealed record Units(double LengthMm, double AngleRadians)
{
    public static Units Of(StepFile file, ICollection<Notice> notices)
    {
        try
        {
            var assignment = file.All("IFCPROJECT").FirstOrDefault()?.OptionalChild(8)
                ?? file.All("IFCUNITASSIGNMENT").FirstOrDefault();
            var units = assignment?.Mentioned(0) ?? [];
            var length = units.Find(unit => unit.Text(1) == "LENGTHUNIT");
            var angle = units.Find(unit => unit.Text(1) == "PLANEANGLEUNIT");
            if (length is null)
                notices.Add(new Notice(file.Name, "The file states no unit of length, so metres are assumed."));
            return new Units(length is null ? 1000 : Millimetres(length), angle is null ? 1 : Radians(angle));
        }
        catch (BadEntityException error)
        {
            throw new BadInputException(file.Path, "units", error.Message);
        }
    }

    public static double Millimetres(Entity lengthUnit) =>
        1000 * InSi(lengthUnit, new Budget()) is > 1 / ReadLimits.Scale and < ReadLimits.Scale and var mm
            ? mm
            : throw lengthUnit.Fault("is far from any unit of length");

    private static double Radians(Entity angleUnit) =>
        InSi(angleUnit, new Budget()) is > 1 / ReadLimits.Scale and < ReadLimits.Scale and var radians
            ? radians
            : throw angleUnit.Fault("is far from any unit of angle");

    private static double InSi(Entity unit, Budget budget) => unit.Type switch
    {
        "IFCSIUNIT" => Prefix(unit),
        "IFCCONVERSIONBASEDUNIT" or "IFCCONVERSIONBASEDUNITWITHOFFSET" =>
            budget.Within(unit, () => Measure(unit.Child(3), budget)),
        _ => throw unit.Unsupported(),
    };

    private static double Measure(Entity measure, Budget budget) =>
        measure.Number(0) > 0 ? measure.Number(0) * InSi(measure.Child(1), budget) : throw measure.Fault("is not positive");

    private static double Prefix(Entity unit) => unit.Text(2) switch
    {
        "" => 1,
        "MICRO" => 1e-6,
        "MILLI" => 1e-3,
        "CENTI" => 1e-2,
        "DECI" => 1e-1,
        "DECA" => 1e1,
        "HECTO" => 1e2,
        "KILO" => 1e3,
        var prefix => throw unit.Fault($"has the prefix {prefix}, which is not supported"),
    };
}

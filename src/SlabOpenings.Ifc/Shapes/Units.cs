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
            var units = assignment?.Children(0) ?? [];
            var length = units.Find(unit => unit.Text(1) == "LENGTHUNIT");
            var angle = units.Find(unit => unit.Text(1) == "PLANEANGLEUNIT");
            if (length is null)
                notices.Add(new Notice(file.Name, "The file states no unit of length, so metres are assumed."));
            return new Units(length is null ? 1000 : Millimetres(length), angle is null ? 1 : InSi(angle, new Nesting()));
        }
        catch (BadEntityException error)
        {
            throw new BadInputException(file.Path, "units", error.Message);
        }
    }

    public static double Millimetres(Entity lengthUnit) => 1000 * InSi(lengthUnit, new Nesting());

    private static double InSi(Entity unit, Nesting nesting) => unit.Type switch
    {
        "IFCSIUNIT" => Prefix(unit),
        "IFCCONVERSIONBASEDUNIT" or "IFCCONVERSIONBASEDUNITWITHOFFSET" =>
            nesting.Within(unit, () => Measure(unit.Child(3), nesting)),
        _ => throw unit.Unsupported(),
    };

    private static double Measure(Entity measure, Nesting nesting) =>
        measure.Number(0) > 0 ? measure.Number(0) * InSi(measure.Child(1), nesting) : throw measure.Fault("is not positive");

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

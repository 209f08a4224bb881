using SlabOpenings.Core.Codes;
using SlabOpenings.Core.Codes.En1992.Edition2004;
using SlabOpenings.Core.Model;

namespace SlabOpenings.Core.Basis;

/// <summary>What is assumed where neither the basis nor the model says.</summary>
internal static class Defaults
{
    public const double AggregateMm = 16;

    public const double FykMpa = 500;
    public const double CoverMm = 30;
    /// <summary>A thin plank cannot have more.</summary>
    public const double FiligreeCoverMm = 20;

    public const double FinishesKnM2 = 1.5;

    /// <summary>Ceilings and services, on top of finishes that are modelled.</summary>
    public const double ServicesKnM2 = 0.5;

    public const UseCategory Category = UseCategory.B;

    /// <summary>Indoors.</summary>
    public const Exposure Exposure = Codes.En1992.Edition2004.Exposure.XC1;

    public const double HumidityPercent = 50;

    public const double LoadedAtDays = 28;

    /// <summary>EN 1992-1-1, 7.4.1(4).</summary>
    public const double DeflectionRatio = 250;

    public const double FireMinutes = 60;

    /// <summary>S235.</summary>
    public const double SteelFyMpa = 235;

    public const double ServiceClearanceMm = 25;

    /// <summary>A narrower band of concrete cannot be reinforced.</summary>
    public const double ServiceMergeMm = 100;

    public const double ServiceStepMm = 50;

    public static ConcreteClass Concrete { get; } = new(25, 30);

    /// <summary>EN 1991-1-1 Tables 6.2, 6.4, 6.8 and 6.10: the highest recommended value of the category, in kN/m².</summary>
    public static double ImposedKnM2(UseCategory category) => category switch
    {
        UseCategory.A => 2.0,
        UseCategory.B => 3.0,
        UseCategory.C or UseCategory.D or UseCategory.G => 5.0,
        UseCategory.E => 7.5,
        UseCategory.F => 2.5,
        _ => 0.4,
    };
}

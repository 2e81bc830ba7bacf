using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks the size and the course of an ideal-gas heat capacity against what a molecule can have.</summary>
internal static class HeatCapacityPlausibility
{
    // A bound that is missed by this factor is an error, not a warning.
    private const double ErrorFactor = 2;

    // A noble gas has cp0/R = 5/2 exactly. This leaves room for a file that has two different gas constants.
    private const double Monatomic = 2.5;
    private const double MonatomicTolerance = 3e-4;

    private const int Samples = 12;

    // A fit may waver by this much.
    private const double GreatestFallOfFit = 0.05;

    // An atom or a pair of atoms may have a low electronic level, which gives cp0 a peak. That of nitric oxide falls by 7 % beyond it.
    private const double GreatestElectronicFall = 0.15;

    // In kg/mol. The rotation of hydrogen and its isotopes, up to tritium, is so coarsely quantized that cp0 passes through a peak.
    private const double HeaviestHydrogen = 6.1e-3;

    /// <summary>The first fault of an equation that has an ideal gas.</summary>
    public static Diagnostic? Check(EquationUnderTest tested)
    {
        HeatCapacityBounds bounds = HeatCapacityBounds.Of(tested.Fluid.Identity, tested.Equation.MolarMass);
        Diagnostic? gross = CheckBounds(tested, bounds, tested.NominalCriticalTemperature)
            ?? CheckBounds(tested, bounds, tested.Evaluator.Domain.MinTemperature);

        // Without a stated limit, the heat capacity need not hold at the temperatures that the other checks would use.
        if (gross is not null || tested.Equation.Range.MaxTemperature is not (> 0 and double hottest))
        {
            return gross;
        }

        if (ChemicalFormula.Of(tested.Fluid.Identity) is { IsNobleGas: true })
        {
            bounds = new HeatCapacityBounds(Monatomic * (1 - MonatomicTolerance), Monatomic * (1 + MonatomicTolerance));
        }

        // The limit may be the number that is wrong, so a fault that shows only there is no error.
        double value = tested.IdealHeatCapacity(hottest);
        if (!bounds.Contains(value))
        {
            return CaloricFaults.OutOfBounds(hottest, value, NearestBound(bounds, value), factor: null, isError: false);
        }

        return CheckRise(tested);
    }

    private static Diagnostic? CheckBounds(EquationUnderTest tested, HeatCapacityBounds bounds, double temperature)
    {
        double value = tested.IdealHeatCapacity(temperature);
        if (bounds.Contains(value))
        {
            return null;
        }

        double r = tested.Equation.GasConstant;
        double gramsPerMole = 1000 * tested.Equation.MolarMass;
        (string Name, double Value)[] unitFactors =
            [("R", r), ("1/R", 1 / r), ("R/M, with M in g/mol", r / gramsPerMole), ("1000", 1000), ("1/1000", 1e-3)];
        string? factor = unitFactors.FirstOrDefault(each => bounds.Contains(value / each.Value)).Name;
        bool isNearBounds = value > bounds.Lowest / ErrorFactor && value < bounds.Highest * ErrorFactor;
        return CaloricFaults.OutOfBounds(temperature, value, NearestBound(bounds, value), factor, isError: !isNearBounds);
    }

    private static double NearestBound(HeatCapacityBounds bounds, double value) => value > bounds.Highest ? bounds.Highest : bounds.Lowest;

    // Heating excites more of a molecule's vibrations, and none of them gives up what it holds.
    private static Diagnostic? CheckRise(EquationUnderTest tested)
    {
        if (tested.Equation.MolarMass < HeaviestHydrogen)
        {
            return null;
        }

        bool mayHavePeak = ChemicalFormula.Of(tested.Fluid.Identity) is { AtomCount: <= 2 };
        double greatestFall = mayHavePeak ? GreatestElectronicFall : GreatestFallOfFit;
        double coldest = tested.Evaluator.Domain.MinTemperature;
        double ratio = tested.Evaluator.Domain.MaxTemperature / coldest;
        double peakTemperature = coldest;
        double peak = 0;
        for (int i = 0; i < Samples; i++)
        {
            double temperature = coldest * Math.Pow(ratio, i / (Samples - 1.0));
            double value = tested.IdealHeatCapacity(temperature);
            if (value < (1 - greatestFall) * peak)
            {
                return CaloricFaults.Falls(peakTemperature, peak, temperature, value);
            }

            if (value > peak)
            {
                peak = value;
                peakTemperature = temperature;
            }
        }

        return null;
    }
}

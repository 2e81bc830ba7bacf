using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Checks the two stated points of the vapour-pressure curve, the normal boiling point and the acentric factor.</summary>
internal static class VaporPressureChecks
{
    /// <summary>The T/Tc at which Pitzer defined ω = −1 − log₁₀(p/pc).</summary>
    public const double PitzerTemperature = 0.7;

    // A sublimation temperature is taken to be at least this fraction of the triple point's. Carbon dioxide's is 0.9.
    private const double LowestSublimation = 0.5;

    public static IEnumerable<CheckResult> Run(EquationUnderTest tested)
    {
        if (!tested.DescribesLiquid || tested.Equation.IsPseudoPure)
        {
            yield break;
        }

        if (tested.FindStated(stated => stated.NormalBoilingTemperature) is (string boilingRecord, > 0 and double boiling))
        {
            yield return CheckBoilingPoint(tested, $"{boilingRecord}.normalBoilingTemperature", boiling);
        }

        if (tested.FindStated(stated => stated.AcentricFactor) is (string acentricRecord, not 0 and double acentric))
        {
            yield return CheckAcentricFactor(tested, $"{acentricRecord}.acentricFactor", acentric);
        }
    }

    private static CheckResult CheckBoilingPoint(EquationUnderTest tested, string path, double stated)
    {
        StatedNumber number =
            new(StatedFaults.Boiling, path, "normal boiling point", stated, Quantity.Temperature, Tolerances.BoilingTemperature);
        if (IsSublimationPoint(tested, stated))
        {
            return CheckResult.Of(number, stated);
        }

        double computed = tested.BoilingTemperature(PhysicalConstants.StandardAtmosphere);
        return CheckResult.Of(number, computed) with { Basis = CheckBasis.BoilingPoint };
    }

    // Authors compute it with the equation's own critical point or with the stated one.
    private static CheckResult CheckAcentricFactor(EquationUnderTest tested, string path, double stated)
    {
        StatedNumber number =
            new(StatedFaults.Acentric, path, "acentric factor", stated, Quantity.None, Tolerances.AcentricFactor) { Scale = 1 };
        StatedState? critical = tested.StatedCritical;
        double fromOwn = AcentricFactor(tested, tested.Critical.Temperature, tested.Critical.Pressure);
        double fromStated = AcentricFactor(tested, critical?.Temperature ?? double.NaN, critical?.Pressure ?? double.NaN);

        // A cubic equation is built from the acentric factor.
        CheckBasis? basis = tested.Equation is PengRobinsonEquation ? null : CheckBasis.AcentricFactor;
        return CheckResult.Of(number, fromOwn, fromStated) with { Basis = basis };
    }

    // Carbon dioxide has no liquid at 101325 Pa, and its files give the sublimation temperature instead.
    private static bool IsSublimationPoint(EquationUnderTest tested, double temperature) =>
        tested.TripleTemperature is { } triple
        && temperature / triple is > LowestSublimation and < 1
        && tested.Saturation(triple).Pressure > PhysicalConstants.StandardAtmosphere;

    private static double AcentricFactor(EquationUnderTest tested, double criticalTemperature, double criticalPressure) =>
        -1 - Math.Log10(tested.Saturation(PitzerTemperature * criticalTemperature).Pressure / criticalPressure);
}

using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Conversion;

/// <summary>Coexisting phases, in K, Pa and mol/m³. For a pseudo-pure fluid, the pressure is the bubble pressure.</summary>
internal sealed record SaturationPoint(double Temperature, double Pressure, double LiquidDensity, double VaporDensity)
{
    /// <summary>
    /// Solves directly, for the few temperatures that do not repay building the expansions. Null where there is no solution.
    /// </summary>
    public static SaturationPoint? Solve(Evaluator evaluator, double temperature)
    {
        if (evaluator.Equation.IsPseudoPure)
        {
            return evaluator.TrySaturationAtTemperature(temperature, out Saturation curves, out _)
                ? new SaturationPoint(temperature, curves.Pressure, curves.LiquidDensity, curves.VaporDensity)
                : null;
        }

        return evaluator.TrySolveSaturation(temperature, out Coexistence phases)
            ? new SaturationPoint(temperature, phases.Pressure, phases.LiquidDensity, phases.VaporDensity)
            : null;
    }

    public double ValueOf(CorrelatedProperty property) => property switch
    {
        CorrelatedProperty.SaturatedLiquidDensity => LiquidDensity,
        CorrelatedProperty.SaturatedVaporDensity => VaporDensity,
        CorrelatedProperty.VaporPressure or CorrelatedProperty.BubblePressure or CorrelatedProperty.DewPressure => Pressure,
        _ => throw new ArgumentOutOfRangeException(nameof(property), property, "This is no property of the saturation curve."),
    };
}

using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Validation.Physics;

/// <summary>Measures how much a typo changes an equation. The values that show the typo may change far less.</summary>
internal static class TypoEffects
{
    // As shares of the way from the lowest temperature to the critical one. Near that, the least change has a large effect.
    private static readonly double[] LiquidShares = [0, 0.4, 0.8];

    /// <summary>The greatest relative error in cp0. NaN for an equation without an ideal gas.</summary>
    public static double OnIdealGas(EquationUnderTest typed, EquationUnderTest repaired) => IdealGasChecks.Temperatures(typed)
        .Max(temperature => Math.Abs((typed.IdealHeatCapacity(temperature) / repaired.IdealHeatCapacity(temperature)) - 1));

    /// <summary>The greatest relative error that the residual part makes in the density or the cv of the saturated liquid.</summary>
    public static double OnLiquid(EquationUnderTest typed, EquationUnderTest repaired)
    {
        double greatest = 0;
        foreach (double share in LiquidShares)
        {
            double temperature = double.Lerp(repaired.Evaluator.Domain.MinTemperature, repaired.NominalCriticalTemperature, share);
            Coexistence phases = repaired.Saturation(temperature);
            Point right = repaired.Surface.At(temperature, phases.LiquidDensity);
            Point wrong = repaired.Surface.At(temperature, phases.LiquidDensity, typed.Surface.Residual(temperature, phases.LiquidDensity));

            // One Newton step turns the error in the pressure into that in the density.
            double inDensity = (wrong.A01 - right.A01) / right.Stiffness;
            double inHeatCapacity = (wrong.ReducedCv / right.ReducedCv) - 1;
            greatest = double.MaxNumber(greatest, double.MaxNumber(Math.Abs(inDensity), Math.Abs(inHeatCapacity)));
        }

        return greatest;
    }
}

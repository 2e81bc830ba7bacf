using FluidFiles.Evaluation;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Diff;

/// <summary>Compares the residual parts of two equations by value, whatever their kinds. It needs no phase equilibrium.</summary>
internal static class ResidualDeviation
{
    // As multiples of the first equation's reducing values.
    private static readonly double[] Temperatures = [0.5, 0.7, 0.9, 0.97, 1.01, 1.05, 1.2, 1.6, 2.5];
    private static readonly double[] Densities = [0.01, 0.2, 0.5, 0.8, 1.02, 1.3, 1.8, 2.3, 2.8];

    /// <summary>
    /// The largest difference in αr and its derivatives, over the larger of one and their size. Zero within rounding, and null if either
    /// equation cannot be evaluated.
    /// </summary>
    public static double? Between(EquationUnderTest? left, EquationUnderTest? right)
    {
        if (left is null || right is null)
        {
            return null;
        }

        double? largest = null;
        foreach (double temperature in Temperatures.Select(reduced => reduced * left.Equation.ReducingTemperature))
        {
            foreach (double density in Densities.Select(reduced => reduced * left.Equation.ReducingDensity))
            {
                if (density < left.Surface.MaxDensity || density < right.Surface.MaxDensity)
                {
                    Jet first = left.Surface.Residual(temperature, density);
                    double difference = Difference(first, right.Surface.Residual(temperature, density));
                    largest = double.IsNaN(difference) ? largest : Math.Max(largest ?? 0, difference);
                }
            }
        }

        return largest <= DiffLog.Tolerance ? 0 : largest;
    }

    // NaN where neither has a value.
    private static double Difference(in Jet left, in Jet right)
    {
        double[] first = [left.A00, left.A10, left.A01, left.A20, left.A11, left.A02];
        double[] second = [right.A00, right.A10, right.A01, right.A20, right.A11, right.A02];
        if (first.All(double.IsFinite) != second.All(double.IsFinite))
        {
            return 1;
        }

        double size = Math.Max(1, first.Concat(second).Max(Math.Abs));
        return first.All(double.IsFinite) ? first.Zip(second, (one, other) => Math.Abs(one - other)).Max() / size : double.NaN;
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FluidFiles.Evaluation.Numerics;

/// <summary>Four functions on one interval, each interpolated at the Chebyshev-Lobatto nodes, and evaluated together.</summary>
internal sealed class ChebyshevSeries
{
    public const int Degree = 10;

    private readonly Vector256<double>[] coefficients = new Vector256<double>[Degree + 1];
    private readonly double middle;
    private readonly double inverseHalfWidth;

    /// <summary>Interpolates the values that the functions have at each <see cref="Node"/>.</summary>
    public ChebyshevSeries(double from, double to, ReadOnlySpan<Vector256<double>> values)
    {
        middle = 0.5 * (from + to);
        inverseHalfWidth = 2 / (to - from);

        // The transform is taken of differences, whose rounding errors are smaller than those of the values.
        Vector256<double> centre = values[Degree / 2];
        for (int k = 0; k <= Degree; k++)
        {
            for (int node = 0; node <= Degree; node++)
            {
                double weight = 2 * EndWeight(k) * EndWeight(node) * double.CosPi((double)(k * (Degree - node)) / Degree) / Degree;
                coefficients[k] += (values[node] - centre) * weight;
            }
        }

        coefficients[0] += centre;
    }

    /// <summary>The size of the last two coefficients, which estimates the error of each function.</summary>
    public Vector256<double> Tail => Vector256.Abs(coefficients[Degree]) + Vector256.Abs(coefficients[Degree - 1]);

    /// <summary>The nodes rise from the start of the interval, at 0, to its end, at <see cref="Degree"/>.</summary>
    public static double Node(double from, double to, int index) =>
        double.Lerp(from, to, 0.5 - (0.5 * double.CosPi((double)index / Degree)));

    /// <summary>Evaluates by Clenshaw's recurrence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> At(double x)
    {
        Vector256<double>[] c = coefficients;
        Vector256<double> y = Vector256.Create((x - middle) * inverseHalfWidth);
        Vector256<double> twice = y + y;
        Vector256<double> next = c[Degree];
        Vector256<double> afterNext = Vector256<double>.Zero;
        for (int k = Degree - 1; k > 0; k--)
        {
            Vector256<double> current = Vector256.MultiplyAddEstimate(twice, next, c[k] - afterNext);
            afterNext = next;
            next = current;
        }

        return Vector256.MultiplyAddEstimate(y, next, c[0] - afterNext);
    }

    private static double EndWeight(int index) => index is 0 or Degree ? 0.5 : 1;
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FluidFiles.Evaluation.Numerics;

/// <summary>Four functions on one interval, each interpolated at the Chebyshev-Lobatto nodes, and evaluated together.</summary>
internal sealed class ChebyshevSeries
{
    public const int Degree = 10;

    // The same polynomials in powers of y, which runs from −1 to 1.
    private readonly Coefficients powers;
    private readonly double middle;
    private readonly double inverseHalfWidth;

    /// <summary>Interpolates the values that the functions have at each <see cref="Node"/>.</summary>
    public ChebyshevSeries(double from, double to, ReadOnlySpan<Vector256<double>> values)
    {
        middle = 0.5 * (from + to);
        inverseHalfWidth = 2 / (to - from);

        // The transform is taken of differences, whose rounding errors are smaller than those of the values.
        Coefficients coefficients = default;
        Vector256<double> centre = values[Degree / 2];
        for (int k = 0; k <= Degree; k++)
        {
            for (int node = 0; node <= Degree; node++)
            {
                double weight = 2 * EndWeight(k) * EndWeight(node) * double.CosPi((double)(k * (Degree - node)) / Degree) / Degree;
                coefficients[k] += (values[node] - centre) * weight;
            }
        }

        Tail = Vector256.Abs(coefficients[Degree]) + Vector256.Abs(coefficients[Degree - 1]);
        powers = ToPowers(coefficients);
        powers[0] += centre;
    }

    /// <summary>The size of the last two coefficients, which estimates the error of each function.</summary>
    public Vector256<double> Tail { get; }

    /// <summary>The nodes rise from the start of the interval, at 0, to its end, at <see cref="Degree"/>.</summary>
    public static double Node(double from, double to, int index) =>
        double.Lerp(from, to, 0.5 - (0.5 * double.CosPi((double)index / Degree)));

    /// <summary>Evaluates by Estrin's scheme, whose steps do not wait for each other as those of Clenshaw's recurrence do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> At(double x)
    {
        ref readonly Coefficients c = ref powers;
        Vector256<double> y = Vector256.Create((x - middle) * inverseHalfWidth);
        Vector256<double> y2 = y * y;
        Vector256<double> y4 = y2 * y2;
        Vector256<double> low = Line(Line(c[1], c[2], y), Line(c[3], c[4], y), y2);
        Vector256<double> high = Line(Line(c[5], c[6], y), Line(c[7], c[8], y), y2);
        return Line(c[0], Line(low, Line(high, Line(c[9], c[10], y), y4), y4), y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Line(Vector256<double> constant, Vector256<double> slope, Vector256<double> x) =>
        Vector256.MultiplyAddEstimate(slope, x, constant);

    // Tₖ = 2y Tₖ₋₁ − Tₖ₋₂, applied from the top down, moves each coefficient to lower degrees and one more power of y. The coefficients
    // of a series that fits fall much faster than the factors of 2 grow, so no digits are lost.
    private static Coefficients ToPowers(Coefficients c)
    {
        for (int power = 0; power < Degree - 1; power++)
        {
            for (int k = Degree; k > power + 1; k--)
            {
                c[k - 2] -= c[k];
                c[k] += c[k];
            }
        }

        return c;
    }

    private static double EndWeight(int index) => index is 0 or Degree ? 0.5 : 1;

    [InlineArray(Degree + 1)]
    private struct Coefficients
    {
        private Vector256<double> first;
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FluidFiles.Fitting;

/// <summary>The derivatives J of residuals by parameters, with the products that the normal equations need.</summary>
/// <remarks>
/// Rows are padded to whole vectors and added up in their order, so a sum never depends on where an array lies in memory.
/// </remarks>
internal sealed class Jacobian(int rows, int columns)
{
    private readonly int stride = Padded(columns);
    private readonly double[] entries = new double[rows * Padded(columns)];

    public Span<double> Row(int row) => entries.AsSpan(row * stride, columns);

    /// <summary>The lower triangle of JᵀWJ, row by row. A row of J that has no weight is not read.</summary>
    /// <param name="weights">The diagonal of W.</param>
    /// <param name="earlier">A matrix to which the product is added. It is not changed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] Gram(double[] weights, double[][]? earlier = null)
    {
        double[][] gram = new double[columns][];
        for (int i = 0; i < columns; i++)
        {
            gram[i] = earlier is null ? new double[Padded(i + 1)] : [.. earlier[i]];
        }

        for (int row = 0; row < rows; row++)
        {
            ReadOnlySpan<double> derivatives = entries.AsSpan(row * stride, stride);
            for (int i = 0; i < columns && weights[row] > 0; i++)
            {
                AddScaled(gram[i], weights[row] * derivatives[i], derivatives);
            }
        }

        return gram;
    }

    /// <summary>JᵀW r. An element of r that is not finite counts as zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Project(double[] weights, double[] residuals)
    {
        double[] sums = new double[stride];
        for (int row = 0; row < rows; row++)
        {
            if (weights[row] > 0 && double.IsFinite(residuals[row]))
            {
                AddScaled(sums, weights[row] * residuals[row], entries.AsSpan(row * stride, stride));
            }
        }

        return sums[..columns];
    }

    /// <summary>Writes J v: the change of each residual over a step, to the first order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Multiply(double[] step, double[] changes)
    {
        double[] padded = new double[stride];
        step.CopyTo(padded, 0);
        ReadOnlySpan<Vector<double>> factors = MemoryMarshal.Cast<double, Vector<double>>(padded);
        for (int row = 0; row < rows; row++)
        {
            ReadOnlySpan<Vector<double>> derivatives = MemoryMarshal.Cast<double, Vector<double>>(entries.AsSpan(row * stride, stride));
            Vector<double> sum = Vector<double>.Zero;
            for (int i = 0; i < factors.Length; i++)
            {
                sum += factors[i] * derivatives[i];
            }

            changes[row] = Vector.Sum(sum);
        }
    }

    private static int Padded(int count) => (count + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScaled(Span<double> sums, double factor, ReadOnlySpan<double> values)
    {
        Span<Vector<double>> target = MemoryMarshal.Cast<double, Vector<double>>(sums);
        ReadOnlySpan<Vector<double>> source = MemoryMarshal.Cast<double, Vector<double>>(values)[..target.Length];
        for (int i = 0; i < target.Length; i++)
        {
            target[i] += source[i] * factor;
        }
    }
}

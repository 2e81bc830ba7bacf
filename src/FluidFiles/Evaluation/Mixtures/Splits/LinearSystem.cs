namespace FluidFiles.Evaluation.Mixtures;

/// <summary>Solves the small dense systems of Newton's method in place. Matrices are stored row by row.</summary>
internal static class LinearSystem
{
    // What is first added to the diagonal of a matrix that is not positive definite, and by how much that grows. Both are empirical.
    private const double FirstShift = 1e-9;
    private const double ShiftGrowth = 6;
    private const int MaxShifts = 20;

    /// <summary>Factors a matrix by Gaussian elimination with partial pivoting. A singular one gives numbers that are not finite.</summary>
    public static void Factor(Span<double> matrix, Span<int> pivots)
    {
        int n = pivots.Length;
        for (int k = 0; k < n; k++)
        {
            int best = k;
            for (int i = k + 1; i < n; i++)
            {
                if (Math.Abs(matrix[(i * n) + k]) > Math.Abs(matrix[(best * n) + k]))
                {
                    best = i;
                }
            }

            pivots[k] = best;
            Span<double> pivotRow = matrix.Slice(k * n, n);
            if (best != k)
            {
                Swap(pivotRow, matrix.Slice(best * n, n));
            }

            double reciprocal = 1 / pivotRow[k];
            for (int i = k + 1; i < n; i++)
            {
                Span<double> row = matrix.Slice(i * n, n);
                double factor = row[k] * reciprocal;
                row[k] = factor;
                for (int j = k + 1; j < row.Length; j++)
                {
                    row[j] -= factor * pivotRow[j];
                }
            }
        }
    }

    /// <summary>Replaces the right-hand side by the solution, given the results of <see cref="Factor"/>.</summary>
    public static void Solve(ReadOnlySpan<double> factors, ReadOnlySpan<int> pivots, Span<double> vector)
    {
        int n = pivots.Length;
        for (int i = 0; i < n; i++)
        {
            double value = vector[pivots[i]];
            vector[pivots[i]] = vector[i];
            vector[i] = value - Dot(factors.Slice(i * n, i), vector);
        }

        for (int i = n - 1; i >= 0; i--)
        {
            ReadOnlySpan<double> row = factors.Slice(i * n, n);
            vector[i] = (vector[i] - Dot(row[(i + 1)..], vector[(i + 1)..])) / row[i];
        }
    }

    /// <summary>
    /// Replaces a gradient by Newton's step towards a minimum. Where the Hessian is not positive definite its diagonal is raised until it
    /// is, so the step always leads downhill.
    /// </summary>
    /// <param name="hessian">Has the Hessian, scaled to a diagonal near 1, in its upper triangle. The lower one is overwritten.</param>
    /// <param name="vector">The gradient, and then the step.</param>
    public static bool TryDescend(Span<double> hessian, Span<double> vector)
    {
        int n = vector.Length;
        Span<double> diagonal = stackalloc double[n];
        double shift = 0;
        for (int shifts = 0; !TryCholesky(hessian, diagonal, shift); shifts++)
        {
            if (shifts == MaxShifts)
            {
                return false;
            }

            shift = Math.Max(FirstShift, ShiftGrowth * shift);
        }

        for (int i = 0; i < n; i++)
        {
            vector[i] = (-vector[i] - Dot(hessian.Slice(i * n, i), vector)) / diagonal[i];
        }

        for (int i = n - 1; i >= 0; i--)
        {
            vector[i] /= diagonal[i];
            for (int j = 0; j < i; j++)
            {
                vector[j] -= hessian[(i * n) + j] * vector[i];
            }
        }

        return true;
    }

    /// <summary>The scalar product, over the length of the first.</summary>
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    /// <summary>The largest magnitude; NaN if there is a NaN.</summary>
    public static double Largest(ReadOnlySpan<double> vector)
    {
        double largest = 0;
        foreach (double value in vector)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return largest;
    }

    private static bool TryCholesky(Span<double> matrix, Span<double> diagonal, double shift)
    {
        int n = diagonal.Length;
        for (int i = 0; i < n; i++)
        {
            Span<double> row = matrix.Slice(i * n, n);
            for (int j = 0; j < i; j++)
            {
                row[j] = (matrix[(j * n) + i] - Dot(matrix.Slice(j * n, j), row)) / diagonal[j];
            }

            double square = row[i] + shift - Dot(row[..i], row);
            if (!(square > 0))
            {
                return false;
            }

            diagonal[i] = Math.Sqrt(square);
        }

        return true;
    }

    private static void Swap(Span<double> first, Span<double> second)
    {
        for (int j = 0; j < first.Length; j++)
        {
            (first[j], second[j]) = (second[j], first[j]);
        }
    }
}

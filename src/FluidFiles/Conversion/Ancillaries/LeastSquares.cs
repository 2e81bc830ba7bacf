namespace FluidFiles.Conversion;

/// <summary>Linear least squares for a handful of columns, by modified Gram-Schmidt.</summary>
internal static class LeastSquares
{
    /// <summary>The x for which Σ xⱼ columnⱼ comes closest to the target, and the sum of the squared residuals.</summary>
    public static (double[] Solution, double Misfit) Solve(IEnumerable<double[]> columns, double[] target)
    {
        // The target is treated as a last column: what is left of it after orthogonalization is the residual.
        double[][] q = [.. columns.Append(target).Select(column => column.ToArray())];
        int count = q.Length - 1;
        double[,] r = new double[count, count + 1];
        for (int j = 0; j < count; j++)
        {
            double square = Dot(q[j], q[j]);
            for (int k = j + 1; k <= count; k++)
            {
                r[j, k] = Dot(q[j], q[k]) / square;
                for (int i = 0; i < target.Length; i++)
                {
                    q[k][i] -= r[j, k] * q[j][i];
                }
            }
        }

        double[] solution = new double[count];
        for (int j = count - 1; j >= 0; j--)
        {
            solution[j] = r[j, count];
            for (int k = j + 1; k < count; k++)
            {
                solution[j] -= r[j, k] * solution[k];
            }
        }

        return (solution, Dot(q[count], q[count]));
    }

    private static double Dot(double[] left, double[] right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }
}

using NumFlat;

namespace FluidFiles.Fitting;

/// <summary>A symmetric positive definite system, factored once and solved for several right sides.</summary>
internal sealed class NormalEquations
{
    private readonly CholeskyDecompositionDouble factors;

    private NormalEquations(CholeskyDecompositionDouble factors) => this.factors = factors;

    /// <summary>Factors a matrix, given by its lower triangle, plus a diagonal. Null if the sum is not positive definite.</summary>
    public static NormalEquations? Factor(double[][] gram, double[] diagonal)
    {
        Mat<double> matrix = new(diagonal.Length, diagonal.Length);
        for (int i = 0; i < diagonal.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                matrix[i, j] = gram[i][j];
                matrix[j, i] = gram[i][j];
            }

            matrix[i, i] = gram[i][i] + diagonal[i];
        }

        try
        {
            return new NormalEquations(matrix.Cholesky());
        }
        catch (MatrixFactorizationException)
        {
            return null;
        }
    }

    public double[] Solve(double[] right) => [.. factors.Solve(new Vec<double>(right))];
}

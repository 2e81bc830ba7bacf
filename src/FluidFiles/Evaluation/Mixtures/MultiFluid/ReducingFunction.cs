namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// The reducing temperature or volume of a mixture: Y = Σ x_i² Y_i + Σ(i&lt;j) 2 β γ Y_ij x_i x_j (x_i + x_j)/(β² x_i + x_j). It is
/// immutable.
/// </summary>
internal sealed class ReducingFunction
{
    private readonly double[] pure;
    private readonly Cross[] crosses;

    private ReducingFunction(double[] pure, IEnumerable<Cross> crosses)
    {
        this.pure = pure;
        this.crosses = [.. crosses];
    }

    /// <summary>The temperature, with T_ij = √(T_i T_j).</summary>
    public static ReducingFunction OfTemperature(double[] temperatures, IEnumerable<PairParameters> pairs) => new(
        temperatures,
        pairs.Select(pair => Cross.Of(pair, pair.Rule.BetaT, pair.Rule.GammaT, Math.Sqrt(temperatures[pair.I] * temperatures[pair.J]))));

    /// <summary>The volume, with v_ij = (∛v_i + ∛v_j)³/8.</summary>
    public static ReducingFunction OfVolume(double[] volumes, IEnumerable<PairParameters> pairs) => new(
        volumes,
        pairs.Select(pair => Cross.Of(pair, pair.Rule.BetaV, pair.Rule.GammaV, MeanVolume(volumes[pair.I], volumes[pair.J]))));

    public double At(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < pure.Length; i++)
        {
            sum += x[i] * x[i] * pure[i];
        }

        foreach (ref readonly Cross cross in crosses.AsSpan())
        {
            double xi = x[cross.I];
            double xj = x[cross.J];
            if (xi > 0 && xj > 0)
            {
                sum += cross.Factor * xi * xj * (xi + xj) / ((cross.BetaSquared * xi) + xj);
            }
        }

        return sum;
    }

    /// <summary>Gives ∂Y/∂x_i, and adds a multiple of ∂²Y/∂x_i∂x_j to the upper triangle of a matrix. All x are independent.</summary>
    public void Differentiate(ReadOnlySpan<double> x, Span<double> first, Span<double> matrix, double multiple)
    {
        int n = pure.Length;
        for (int i = 0; i < n; i++)
        {
            first[i] = 2 * x[i] * pure[i];
            matrix[(i * n) + i] += 2 * multiple * pure[i];
        }

        foreach (ref readonly Cross cross in crosses.AsSpan())
        {
            (int i, int j, double betaSquared, double factor) = cross;
            double denominator = (betaSquared * x[i]) + x[j];
            if (denominator == 0)
            {
                continue;
            }

            // The pair's term is x_i x_j s, and the derivatives of s by x_i and x_j are p and q over the denominator.
            double a = x[i] / denominator;
            double b = x[j] / denominator;
            double s = a + b;
            double p = 1 - (betaSquared * s);
            double q = 1 - s;
            first[i] += factor * x[j] * (s + (a * p));
            first[j] += factor * x[i] * (s + (b * q));
            double scale = multiple * factor;
            matrix[(i * n) + i] += scale * 2 * b * b * p;
            matrix[(j * n) + j] += scale * 2 * betaSquared * a * a * q;
            matrix[(i * n) + j] += scale * (s + (a * p) + (b * q) - (a * b * (p + (betaSquared * q))));
        }
    }

    private static double MeanVolume(double first, double second) => Math.Pow(Math.Cbrt(first) + Math.Cbrt(second), 3) / 8;

    private readonly record struct Cross(int I, int J, double BetaSquared, double Factor)
    {
        public static Cross Of(PairParameters pair, double beta, double gamma, double mean) =>
            new(pair.I, pair.J, beta * beta, 2 * beta * gamma * mean);
    }
}

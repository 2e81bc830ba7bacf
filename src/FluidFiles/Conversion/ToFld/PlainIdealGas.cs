using FluidFiles.Diagnostics;

namespace FluidFiles.Conversion;

/// <summary>Restates an ideal-gas part with powers of T and Planck-Einstein terms alone, keeping α0 as it is.</summary>
internal static class PlainIdealGas
{
    private const int LongestSeries = 40;
    private const double Negligible = 1e-17;

    /// <summary>Where an equation states no highest temperature, it is taken as this multiple of the reducing one.</summary>
    private const double AssumedMaxReducedTemperature = 5;

    /// <summary>Why there is no plain form, as the end of a sentence; null if there is one.</summary>
    public static string? WhyUnsupported(IdealGas idealGas, EquationOfState equation)
    {
        if (idealGas.Terms.FirstOrDefault(term => Restate(term, equation) is null) is not { } unsupported)
        {
            return null;
        }

        return unsupported is GeneralizedPlanckEinsteinTerm
            ? "no sum of Planck-Einstein terms equals its generalized ideal-gas term to rounding error over its range"
            : ConversionNotes.NoCounterpart("an ideal-gas term", unsupported.Kind);
    }

    /// <summary>The plain form, or null if a term has none.</summary>
    public static IdealGas? From(IdealGas idealGas, EquationOfState equation)
    {
        double a1 = 0;
        double a2 = 0;
        List<IdealGasTerm> terms = [];
        foreach (IdealGasTerm term in idealGas.Terms)
        {
            if (Restate(term, equation) is not { } plain)
            {
                return null;
            }

            a1 += plain.A1;
            a2 += plain.A2;
            terms.AddRange(plain.Terms);
        }

        return idealGas with
        {
            Terms = [.. terms.OrderBy(term => term is not HeatCapacityTerm)],
            Constants = idealGas.Constants is { } given ? new IntegrationConstants(given.A1 + a1, given.A2 + a2) : null,
        };
    }

    // Null for a series that does not converge, and for a kind of term that is not listed here.
    private static PlainTerms? Restate(IdealGasTerm term, EquationOfState equation)
    {
        if (term is HeatCapacityTerm power)
        {
            (double a1, double a2) = power.LowerLimit(equation.ReducingTemperature);
            return new PlainTerms([power with { IntegratedFrom = null }], a1, a2);
        }

        if (term is GeneralizedPlanckEinsteinTerm generalized)
        {
            return Expand(generalized, equation);
        }

        return term is PlanckEinsteinTerm ? new PlainTerms([term], 0, 0) : null;
    }

    // n ln(c + d e^(−θ/T)) = n ln c + n ln(1 + (d/c) e^(−θ/T)). For θ < 0, the growing exponential is factored out first.
    private static PlainTerms? Expand(GeneralizedPlanckEinsteinTerm term, EquationOfState equation)
    {
        double leading = term.Theta < 0 ? term.D : term.C;
        double other = term.Theta < 0 ? term.C : term.D;
        double maxTemperature = equation.Range.MaxTemperature ?? AssumedMaxReducedTemperature * equation.ReducingTemperature;
        if (leading <= 0 || Series(term.N, Math.Abs(term.Theta), other / leading, maxTemperature) is not { } series)
        {
            return null;
        }

        return new PlainTerms(series, term.N * Math.Log(leading), term.N * Math.Max(0, -term.Theta) / equation.ReducingTemperature);
    }

    // ln(1 + r q) = Σ m(k) ln(1 − q^k) with q = e^(−θ/T). Equating powers of q gives Σ(j | k) j m(j) = (−r)^k, which is solved
    // for each k in turn. For r = ±1 the series ends after two terms.
    private static List<PlanckEinsteinTerm>? Series(double n, double theta, double ratio, double maxTemperature)
    {
        double u = theta / maxTemperature;
        double[] weights = new double[LongestSeries + 1];
        List<PlanckEinsteinTerm> terms = [];
        for (int k = 1; k <= LongestSeries && theta > 0; k++)
        {
            // What the k-th term could add to cp0/R, up to a factor near one.
            double size = k * u * u * Math.Pow(Math.Max(1, Math.Abs(ratio)) * Math.Exp(-u), k);
            if ((Math.Abs(ratio) == 1 && k > 2) || (k > 2 && size < Negligible))
            {
                return terms;
            }

            weights[k] = Math.Pow(-ratio, k) - Enumerable.Range(1, k - 1).Where(j => k % j == 0).Sum(j => weights[j]);
            if (weights[k] != 0)
            {
                terms.Add(new PlanckEinsteinTerm(n * weights[k] / k, k * theta));
            }
        }

        return null;
    }

    /// <summary>The terms and the a1 + a2 τ that together equal one term of the source.</summary>
    private sealed record PlainTerms(IReadOnlyList<IdealGasTerm> Terms, double A1, double A2);
}

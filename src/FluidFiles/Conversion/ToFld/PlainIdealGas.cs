namespace FluidFiles.Conversion;

/// <summary>Restates an ideal-gas part with powers of T and Planck-Einstein terms alone, keeping α0 as it is.</summary>
internal static class PlainIdealGas
{
    private const int LongestSeries = 40;
    private const double Negligible = 1e-17;

    /// <summary>Where an equation states no highest temperature, it is taken as this multiple of the reducing one.</summary>
    private const double AssumedReach = 5;

    /// <summary>The plain form, or null if a series for it does not converge up to the equation's highest temperature.</summary>
    public static IdealGas? From(IdealGas idealGas, EquationOfState equation)
    {
        double reducing = equation.ReducingTemperature;
        (double a1, double a2) = (0, 0);
        List<IdealGasTerm> terms = [];
        foreach (IdealGasTerm term in idealGas.Terms)
        {
            switch (term)
            {
                case HeatCapacityTerm power:
                    (double entropy, double enthalpy) = power.LowerLimit(reducing);
                    (a1, a2) = (a1 + entropy, a2 + enthalpy);
                    terms.Add(power with { IntegratedFrom = null });
                    break;
                case GeneralizedPlanckEinsteinTerm(double n, double theta, double c, double d):
                    // n ln(c + d e^(−θ/T)) = n ln c + n ln(1 + (d/c) e^(−θ/T)). For θ < 0, the growing exponential is drawn out first.
                    (double lead, double other) = theta < 0 ? (d, c) : (c, d);
                    if (
                        lead <= 0
                        || Series(n, Math.Abs(theta), other / lead, equation.Range.MaxTemperature ?? AssumedReach * reducing)
                            is not { } series)
                    {
                        return null;
                    }

                    (a1, a2) = (a1 + (n * Math.Log(lead)), a2 + (n * Math.Max(0, -theta) / reducing));
                    terms.AddRange(series);
                    break;
                default:
                    terms.Add(term);
                    break;
            }
        }

        return idealGas with
        {
            Terms = [.. terms.OrderBy(term => term is not HeatCapacityTerm)],
            Constants = idealGas.Constants is { } given ? new IntegrationConstants(given.A1 + a1, given.A2 + a2) : null,
        };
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
            double reach = k * u * u * Math.Pow(Math.Max(1, Math.Abs(ratio)) * Math.Exp(-u), k);
            if ((Math.Abs(ratio) == 1 && k > 2) || (k > 2 && reach < Negligible))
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
}

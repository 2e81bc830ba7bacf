namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// Splits a feed at a given temperature and pressure by minimizing the Gibbs energy of two phases (Michelsen, Fluid Phase Equilib. 9, 21,
/// 1982). It is slower than <see cref="TwoPhaseSystem"/>, but every step leads downhill, so the start may be poor.
/// </summary>
internal sealed class GibbsMinimizer(Feed feed, double temperature, double pressure)
{
    private const int MaxSteps = 100;
    private const double Tolerance = 1e-12;
    private const double GradientNoise = 1e-10;
    private const double GibbsNoise = 1e-12;
    private const double ShortestShare = 1e-3;

    // The most that the logarithm of an amount falls in a step.
    private const double LongestFall = 3;

    // Phases that end closer than this have merged.
    private const double LeastSeparation = 1e-4;

    private readonly MixturePhase first = new(feed.Model);
    private readonly MixturePhase second = new(feed.Model);

    // The unknowns: the logarithm of each component's amount in the second phase over that in the first. So no amount turns negative.
    private readonly double[] logRatios = new double[feed.X.Length];
    private readonly double[] gradient = new double[feed.X.Length];
    private readonly double[] hessian = new double[feed.X.Length * feed.X.Length];
    private double firstAmount;
    private double secondAmount;

    /// <summary>The Gibbs energy over RT, without the terms that do not depend on the split.</summary>
    public double Gibbs { get; private set; }

    /// <summary>Finds a split whose Gibbs energy is below that of the state which a stability test has refuted.</summary>
    /// <param name="kept">A phase of that state.</param>
    /// <param name="test">The test, with the phase that would form.</param>
    /// <param name="ceiling">The Gibbs energy of that state.</param>
    public Split? Minimize(MixturePhase kept, StabilityTest test, double ceiling)
    {
        double[] logK = new double[logRatios.Length];
        for (int i = 0; i < logK.Length; i++)
        {
            logK[i] = Math.Log(test.Trial.X[i] / kept.X[i]) - test.Distance;
        }

        // A small enough amount of the new phase is sure to lower the Gibbs energy of a single phase.
        double estimate = Volatility.FindShare(feed.X, logK) ?? 0.5;
        for (double share = estimate; share > ShortestShare * estimate; share /= 4)
        {
            Copy(kept, first);
            Copy(test.Trial, second);
            for (int i = 0; i < logK.Length; i++)
            {
                logRatios[i] = logK[i] + Math.Log(share / (1 - share));
            }

            Split? found = TryEvaluate() ? Descend() : null;
            if (found is not null && Gibbs < ceiling + GibbsNoise)
            {
                return found;
            }
        }

        return null;
    }

    private static void Copy(MixturePhase from, MixturePhase to)
    {
        to.SetComposition(from.X);
        to.Evaluate(from.Temperature, from.Density);
    }

    // ln(1 + change), continued so that a step which would empty a phase only shrinks it.
    private static double LogGrowth(double change) =>
        change > -0.5 ? Math.Log(1 + change) : Math.Max(Math.Log(0.5) + 1 + (2 * change), -LongestFall);

    private Split? Descend()
    {
        Span<double> step = stackalloc double[gradient.Length];
        double lastError = double.PositiveInfinity;
        for (int i = 0; i < MaxSteps; i++)
        {
            double error = LinearSystem.Largest(gradient);
            if (error < Tolerance || (error < GradientNoise && error >= lastError))
            {
                Split split = Split.Of(first, second, pressure, secondAmount);
                return split.Separation > LeastSeparation ? split : null;
            }

            lastError = error;
            if (!TryNewtonStep(step) || !TryMove(step))
            {
                return null;
            }
        }

        return null;
    }

    private bool TryEvaluate()
    {
        int n = gradient.Length;
        Span<double> inFirst = stackalloc double[n];
        Span<double> inSecond = stackalloc double[n];
        for (int i = 0; i < n; i++)
        {
            double ratio = Math.Exp(logRatios[i]);
            inFirst[i] = feed.X[i] / (1 + ratio);
            inSecond[i] = ratio * inFirst[i];
        }

        firstAmount = first.SetComposition(inFirst);
        secondAmount = second.SetComposition(inSecond);
        if (!DensitySolver.TryFollowing(first, temperature, pressure) || !DensitySolver.TryFollowing(second, temperature, pressure))
        {
            return false;
        }

        first.Differentiate();
        second.Differentiate();
        Gibbs = 0;
        for (int i = 0; i < n; i++)
        {
            double ofFirst = first.LogFugacity(i);
            double ofSecond = second.LogFugacity(i);
            gradient[i] = ofSecond - ofFirst;
            Gibbs += (inFirst[i] * ofFirst) + (inSecond[i] * ofSecond);
        }

        return double.IsFinite(Gibbs);
    }

    // Gives the amount of each component to move into the second phase. The scales make the ideal part of the Hessian's diagonal 1.
    private bool TryNewtonStep(Span<double> step)
    {
        int n = step.Length;
        Span<double> scales = stackalloc double[n];
        for (int j = 0; j < n; j++)
        {
            scales[j] = Math.Sqrt(firstAmount * first.X[j] * secondAmount * second.X[j] / feed.X[j]);
            step[j] = scales[j] * gradient[j];
            for (int i = 0; i <= j; i++)
            {
                double both = (first.IsobaricHessian(i, j) / firstAmount) + (second.IsobaricHessian(i, j) / secondAmount);
                hessian[(i * n) + j] = scales[i] * scales[j] * both;
            }

            hessian[(j * n) + j] += 1;
        }

        bool found = LinearSystem.TryDescend(hessian, step);
        for (int i = 0; i < n; i++)
        {
            step[i] *= scales[i];
        }

        return found;
    }

    // Takes as much of the step as lowers the Gibbs energy.
    private bool TryMove(ReadOnlySpan<double> step)
    {
        int n = step.Length;

        // The rounding error of a density weighs the more, the stiffer the phase is.
        double ceiling = Gibbs + (GibbsNoise * (1 + first.Stiffness + second.Stiffness));
        Span<double> start = stackalloc double[n];
        Span<double> gain = stackalloc double[n];
        Span<double> loss = stackalloc double[n];
        logRatios.CopyTo(start);
        for (int i = 0; i < n; i++)
        {
            gain[i] = step[i] / (secondAmount * second.X[i]);
            loss[i] = step[i] / (firstAmount * first.X[i]);
        }

        for (double share = 1; share > ShortestShare * ShortestShare; share /= 3)
        {
            for (int i = 0; i < n; i++)
            {
                logRatios[i] = start[i] + LogGrowth(share * gain[i]) - LogGrowth(-share * loss[i]);
            }

            if (TryEvaluate() && Gibbs < ceiling)
            {
                return true;
            }
        }

        return false;
    }
}

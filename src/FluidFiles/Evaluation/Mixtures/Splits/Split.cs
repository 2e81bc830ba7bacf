namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// The unknowns of a feed that has split into a first and a second phase: ln T, ln p, the second phase's molar share β, ln ρ of each
/// phase, and ln K_i = ln(y_i/x_i), with x the first phase's mole fractions and y the second's.
/// </summary>
/// <remarks>Solvers change a split that they own. One that is part of a result or of the envelope is never changed.</remarks>
internal readonly struct Split(double[] values)
{
    // The positions of the unknowns.
    public const int LogTemperature = 0;
    public const int LogPressure = 1;
    public const int Share = 2;
    public const int LogFirstDensity = 3;
    public const int LogSecondDensity = 4;
    public const int FirstLogK = 5;

    public double[] Values => values;

    public Span<double> LogK => values.AsSpan(FirstLogK);

    public double Temperature => Math.Exp(values[LogTemperature]);

    public double Pressure => Math.Exp(values[LogPressure]);

    /// <summary>How far the phases are from being the same. It is zero at a critical point.</summary>
    public double Separation => Math.Sqrt(SeparationProduct(this));

    private double LogDensityRatio => values[LogSecondDensity] - values[LogFirstDensity];

    public ref double this[int index] => ref values[index];

    public static Split Create(int components) => new(new double[FirstLogK + components]);

    /// <summary>The split of two evaluated phases.</summary>
    public static Split Of(MixturePhase first, MixturePhase second, double pressure, double share)
    {
        Split split = Create(first.X.Length);
        split[LogTemperature] = Math.Log(first.Temperature);
        split[LogPressure] = Math.Log(pressure);
        split[Share] = share;
        split[LogFirstDensity] = Math.Log(first.Density);
        split[LogSecondDensity] = Math.Log(second.Density);
        for (int i = 0; i < first.X.Length; i++)
        {
            split.LogK[i] = Math.Log(second.X[i] / first.X[i]);
        }

        return split;
    }

    /// <summary>The split that lies a share of the way between two others.</summary>
    public static Split Between(Split from, Split to, double share)
    {
        double[] between = new double[from.Values.Length];
        for (int i = 0; i < between.Length; i++)
        {
            between[i] = double.Lerp(from[i], to[i], share);
        }

        return new Split(between);
    }

    /// <summary>The scalar product of the differences between the phases, (ln K, ln(ρ₂/ρ₁)), in this split and in another.</summary>
    public double SeparationProduct(Split other) => LinearSystem.Dot(LogK, other.LogK) + (LogDensityRatio * other.LogDensityRatio);

    /// <summary>The gradient of <see cref="SeparationProduct"/> by the other split.</summary>
    public double[] SeparationGradient()
    {
        Split gradient = Create(LogK.Length);
        LogK.CopyTo(gradient.LogK);
        gradient[LogFirstDensity] = -LogDensityRatio;
        gradient[LogSecondDensity] = LogDensityRatio;
        return gradient.Values;
    }

    /// <summary>The same state, with the two phases exchanged.</summary>
    public Split Swapped()
    {
        Split swapped = new([.. values]);
        swapped[Share] = 1 - values[Share];
        swapped[LogFirstDensity] = values[LogSecondDensity];
        swapped[LogSecondDensity] = values[LogFirstDensity];
        foreach (ref double logK in swapped.LogK)
        {
            logK = -logK;
        }

        return swapped;
    }

    /// <summary>Gives the mole fractions of both phases, by the balance of each component. At a solution each set sums to 1.</summary>
    public void Compositions(ReadOnlySpan<double> feed, Span<double> first, Span<double> second)
    {
        double share = values[Share];
        for (int i = 0; i < feed.Length; i++)
        {
            double k = Math.Exp(values[FirstLogK + i]);
            first[i] = feed[i] / (1 - share + (share * k));
            second[i] = k * first[i];
        }
    }
}

namespace FluidFiles.Validation.Correlations;

/// <summary>The least and the greatest ratio of a sound model's value to its estimate.</summary>
internal readonly record struct Band(double Low, double High);

/// <summary>How far published models lie from the <see cref="FluidEstimates"/>, with a margin beyond the furthest.</summary>
/// <remarks>Each row holds a value of the variable and the band there. Bands are linear between rows, and constant beyond them.</remarks>
internal static class Scatter
{
    // For a fluid that may be of any family, only a wrong power of ten shows.
    private static readonly Band Wide = new(0.25, 4);

    /// <summary>By T/Tc. A gas below half its critical temperature has hardly any pressure, so models are extrapolated there.</summary>
    public static Band OfGasViscosity(FluidFamily family, double reducedTemperature) => family switch
    {
        FluidFamily.Ordinary => At(reducedTemperature, [(0.3, 0.55, 2.0), (0.55, 0.72, 1.38)]),
        FluidFamily.Associating => At(reducedTemperature, [(0.3, 0.55, 2.0), (0.55, 0.68, 1.5)]),
        FluidFamily.Quantum => new Band(0.7, 1.55),
        FluidFamily.Unknown => Wide,
    };

    /// <summary>By T/Tc. Strong dipoles hinder the transport of internal energy, which Eucken's relation leaves out.</summary>
    public static Band OfGasConductivity(FluidFamily family, double reducedTemperature) => family switch
    {
        FluidFamily.Ordinary => At(reducedTemperature, [(0.37, 0.38, 1.6), (0.5, 0.62, 1.5), (0.7, 0.7, 1.45)]),
        FluidFamily.Associating => At(reducedTemperature, [(0.37, 0.38, 1.6), (0.7, 0.55, 1.6)]),
        FluidFamily.Quantum => new Band(0.65, 1.55),
        FluidFamily.Unknown => Wide,
    };

    /// <summary>By scaled entropy. Towards a glass the viscosity rises faster than the entropy tells, by orders of magnitude.</summary>
    public static Band OfDenseViscosity(FluidFamily family, double scaledEntropy) => family switch
    {
        FluidFamily.Ordinary => At(
            scaledEntropy,
            [(1, 0.6, 1.45), (2.5, 0.6, 1.7), (5.5, 0.55, 1.75), (6.3, 0.5, 4), (7, 0.4, 12), (9, 0.3, 50), (11, 0.3, 1e5)]),
        FluidFamily.Associating => At(
            scaledEntropy, [(3, 0.5, 1.7), (4, 0.45, 2.5), (5, 0.4, 10), (6, 0.4, 50), (8, 0.3, 1e3), (11, 0.3, 1e6)]),
        FluidFamily.Quantum => At(scaledEntropy, [(0.5, 0.6, 2.8), (1.5, 0.6, 5)]),
        FluidFamily.Unknown => Wide with { High = 1e6 },
    };

    /// <summary>By scaled entropy. Hydrogen bonds take entropy from a liquid, and add less to its conductivity than packing.</summary>
    public static Band OfDenseConductivity(FluidFamily family, double scaledEntropy) => family switch
    {
        FluidFamily.Ordinary => At(scaledEntropy, [(1, 0.7, 1.45), (3, 0.6, 1.5), (5, 0.68, 1.65), (9, 0.65, 1.65), (11, 0.3, 1.8)]),
        FluidFamily.Associating => At(scaledEntropy, [(2, 0.55, 1.95), (5, 0.36, 1.5)]),
        FluidFamily.Quantum => new Band(0.65, 1.6),
        FluidFamily.Unknown => Wide,
    };

    /// <summary>By T/Tc. Near the critical point there are few measurements, and fits with several terms go their own ways.</summary>
    public static Band OfSurfaceTension(FluidFamily family, double reducedTemperature) => family switch
    {
        FluidFamily.Ordinary => At(reducedTemperature, [(0.85, 0.64, 1.33), (0.93, 0.62, 1.45), (0.98, 0.48, 1.75)]),
        FluidFamily.Associating => At(reducedTemperature, [(0.7, 0.36, 1.2), (0.9, 0.5, 1.25), (0.98, 0.55, 1.7)]),
        FluidFamily.Quantum => At(reducedTemperature, [(0.8, 0.52, 1.15), (0.93, 0.6, 1.4), (0.98, 0.6, 1.9)]),
        FluidFamily.Unknown => Wide,
    };

    private static Band At(double variable, ReadOnlySpan<(double Variable, double Low, double High)> rows)
    {
        int next = 1;
        while (next < rows.Length - 1 && variable > rows[next].Variable)
        {
            next++;
        }

        (double from, double lowBefore, double highBefore) = rows[next - 1];
        (double to, double lowAfter, double highAfter) = rows[next];
        double share = Math.Clamp((variable - from) / (to - from), 0, 1);
        return new Band(double.Lerp(lowBefore, lowAfter, share), double.Lerp(highBefore, highAfter, share));
    }
}

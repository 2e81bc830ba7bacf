namespace FluidFiles.Conversion;

/// <summary>How far one correlation lies from another, as shares of the other's values.</summary>
/// <param name="Average">The mean of the absolute deviations outside the critical region.</param>
/// <param name="Largest">The largest of them.</param>
/// <param name="LargestNearCritical">The largest inside the critical region.</param>
/// <param name="States">The number of states outside it.</param>
internal sealed record Deviation(double Average, double Largest, double LargestNearCritical, int States)
{
    public const double LargestAllowed = 0.05;

    public static double AverageAllowed(CorrelatedProperty property) => property == CorrelatedProperty.Viscosity ? 0.01 : 0.02;

    /// <summary>Compares a function with samples. A state at which it has no value deviates without limit.</summary>
    public static Deviation Of(Func<double, double, double?> function, IReadOnlyList<Sample> samples)
    {
        double Relative(Sample sample) =>
            function(sample.Temperature, sample.Density) is { } value ? Math.Abs((value / sample.Value) - 1) : double.PositiveInfinity;

        double[] outside = [.. samples.Where(sample => !sample.IsNearCritical).Select(Relative).DefaultIfEmpty(double.PositiveInfinity)];
        double inside = samples.Where(sample => sample.IsNearCritical).Select(Relative).DefaultIfEmpty().Max();
        return new(outside.Average(), outside.Max(), inside, outside.Length);
    }

    public bool IsAllowed(CorrelatedProperty property) => Average <= AverageAllowed(property) && Largest <= LargestAllowed;
}

/// <summary>The value of a correlation at a temperature in K and a density in mol/m³.</summary>
internal readonly record struct Sample(double Temperature, double Density, double Value, bool IsNearCritical);

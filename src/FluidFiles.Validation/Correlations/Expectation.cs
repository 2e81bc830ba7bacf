namespace FluidFiles.Validation.Correlations;

/// <summary>Where a state lies in the range of a correlation.</summary>
internal enum StateRegion
{
    /// <summary>Where there are measurements as a rule, so that two published models agree.</summary>
    WellKnown,

    /// <summary>The coldest fluid, the hottest dense fluid, or the end of a curve. Fits are often extrapolated there.</summary>
    Edge,

    /// <summary>Where the critical enhancement is much of the conductivity.</summary>
    NearCritical,

    /// <summary>Not known, because the file gives too little for an estimate.</summary>
    Unknown,
}

/// <summary>The values that a sound correlation may give at one state.</summary>
/// <param name="Temperature">In K.</param>
/// <param name="Density">In mol/m³: zero for the dilute gas, and null for a property of the temperature alone.</param>
/// <param name="Low">The least value, in SI units.</param>
/// <param name="High">The greatest.</param>
/// <param name="Source">What the bounds come from, as a message names it.</param>
internal sealed record Expectation(double Temperature, double? Density, double Low, double High, string Source)
{
    /// <summary>The value around which the bounds lie; null where they are mere bounds.</summary>
    public double? Estimate { get; init; }

    /// <summary>In Pa, where the equation gives it.</summary>
    public double? Pressure { get; init; }

    public StateRegion Region { get; init; } = StateRegion.Unknown;

    /// <summary>The factor by which a value lies beyond the bounds: at most 1 within them, and infinite unless it is positive.</summary>
    public double Excess(double value)
    {
        if (value is not (> 0 and < double.PositiveInfinity))
        {
            return double.PositiveInfinity;
        }

        // A bound is NaN if the file lacks the constants for it, and then holds nothing.
        return double.MaxNumber(0, double.MaxNumber(Low / value, value / High));
    }
}

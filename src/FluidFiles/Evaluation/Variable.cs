namespace FluidFiles.Evaluation;

/// <summary>What a flash holds to a given value.</summary>
internal enum Variable
{
    Temperature,
    Pressure,

    /// <summary>The molar volume, which mixes linearly as the density does not.</summary>
    Volume,
    Enthalpy,
    Entropy,
    InternalEnergy,
    Quality,
}

/// <summary>A variable at a state, with its derivatives by T at constant ρ and by ln ρ at constant T.</summary>
internal readonly record struct Gradient(double Value, double ByTemperature, double ByLogDensity)
{
    /// <summary>The value after a small change of the state.</summary>
    public double After(double temperatureChange, double logDensityChange) =>
        Value + (ByTemperature * temperatureChange) + (ByLogDensity * logDensityChange);
}

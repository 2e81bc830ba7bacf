namespace FluidFiles.Evaluation;

/// <summary>What a flash holds to a given value, beside the input that defines its path.</summary>
internal enum Variable
{
    Pressure,

    /// <summary>The molar volume, which mixes linearly as the density does not.</summary>
    Volume,
    Enthalpy,
    Entropy,
    InternalEnergy,
    Quality,
}

/// <summary>A variable at a state, with its derivatives by T at constant ρ and by ln ρ at constant T.</summary>
internal readonly record struct Gradient(double Value, double ByTemperature, double ByLogDensity);

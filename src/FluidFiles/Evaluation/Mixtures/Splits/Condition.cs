namespace FluidFiles.Evaluation.Mixtures;

/// <summary>One of the two equations that choose a state among all splits of a feed.</summary>
internal readonly record struct Condition
{
    public double Value { get; private init; }

    /// <summary>The position of the unknown that has the value, if there is neither a normal nor an overall variable.</summary>
    public int Unknown { get; private init; }

    /// <summary>The vector whose scalar product with the unknowns has the value.</summary>
    public double[]? Normal { get; private init; }

    /// <summary>The volume, the enthalpy or the entropy of both phases together, which has the value.</summary>
    public Variable? Overall { get; private init; }

    public static Condition Temperature(double temperature) => new() { Unknown = Split.LogTemperature, Value = Math.Log(temperature) };

    public static Condition Pressure(double pressure) => new() { Unknown = Split.LogPressure, Value = Math.Log(pressure) };

    public static Condition Share(double share) => new() { Unknown = Split.Share, Value = share };

    public static Condition Plane(double[] normal, Split through) =>
        new() { Normal = normal, Value = LinearSystem.Dot(normal, through.Values) };

    public static Condition Of(Variable overall, double value) => new() { Overall = overall, Value = value };

    /// <summary>Gives a held unknown its exact value, which rounding in a Newton step would miss.</summary>
    public void Impose(Split split)
    {
        if (Normal is null && Overall is null)
        {
            split[Unknown] = Value;
        }
    }
}

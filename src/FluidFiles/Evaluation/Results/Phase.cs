namespace FluidFiles;

/// <summary>The phase of a <see cref="State"/>.</summary>
public enum Phase
{
    /// <summary>The phase was not looked for, as in <see cref="Evaluator.Homogeneous(double, double)"/>, or cannot be known.</summary>
    Undetermined,

    /// <summary>A liquid below the critical temperature, at any pressure. The saturated liquid is one.</summary>
    Liquid,

    /// <summary>A gas below the critical pressure, at any temperature. The saturated vapour is one.</summary>
    Vapor,

    /// <summary>Liquid and vapour in equilibrium, with a quality above 0 and below 1.</summary>
    TwoPhase,

    /// <summary>A fluid at or above both the critical temperature and the critical pressure.</summary>
    Supercritical,
}

namespace FluidFiles;

/// <summary>
/// The curves on which a real fluid behaves in one respect as an ideal gas. Their shapes test how an equation extrapolates.
/// </summary>
public enum IdealCurve
{
    /// <summary>Z = 1.</summary>
    Classical,

    /// <summary>∂Z/∂ρ = 0 at constant T.</summary>
    Boyle,

    /// <summary>∂Z/∂T = 0 at constant p.</summary>
    JouleThomsonInversion,

    /// <summary>∂Z/∂T = 0 at constant ρ.</summary>
    JouleInversion,
}

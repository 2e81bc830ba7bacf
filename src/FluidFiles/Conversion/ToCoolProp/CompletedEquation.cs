namespace FluidFiles.Conversion;

/// <summary>An equation with all that CoolProp requires of it.</summary>
/// <param name="Equation">The equation.</param>
/// <param name="Stated">For the main equation, the fluid's critical and triple points.</param>
internal sealed record CompletedEquation(EquationOfState Equation, StatedValues Stated)
{
    /// <summary>Whether its states were solved anew, so that it has not been known to work in CoolProp before.</summary>
    public bool WasSolved { get; init; }

    /// <summary>How its stored anchor disagreed with it, which shows an edit made after that and all other derived data.</summary>
    public AnchorMismatch Mismatch { get; init; }
}

/// <summary>What of a stored anchor an equation does not give.</summary>
internal enum AnchorMismatch
{
    None,

    /// <summary>Enthalpy or entropy alone, so the phase boundary stands.</summary>
    Caloric,
    Pressure,
}

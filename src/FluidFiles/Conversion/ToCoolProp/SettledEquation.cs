namespace FluidFiles.Conversion;

/// <summary>An equation with all that CoolProp requires of it.</summary>
/// <param name="Equation">The equation.</param>
/// <param name="Stated">For the main equation, the fluid's critical and triple points.</param>
internal sealed record SettledEquation(EquationOfState Equation, StatedValues Stated)
{
    /// <summary>Whether its states were solved anew, so that it has not been known to work in CoolProp before.</summary>
    public bool WasSolved { get; init; }

    /// <summary>Whether its stored states showed that it had been edited since they, and any other derived data, were made.</summary>
    public bool WasEdited { get; init; }
}

using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>A number that a file gives although it follows from the equation.</summary>
/// <param name="Kind">The diagnostic for a number that the equation does not reproduce.</param>
/// <param name="Path">The field.</param>
/// <param name="Name">What a message calls it.</param>
/// <param name="Value">The number, in SI molar units.</param>
/// <param name="Quantity">What it measures.</param>
/// <param name="Tolerance">The deviation that is accepted whatever the digits, as a fraction of the scale.</param>
internal sealed record StatedNumber(DiagnosticKind Kind, string Path, string Name, double Value, Quantity Quantity, double Tolerance)
{
    /// <summary>What deviations are measured against, where that is not the value itself: RT for an enthalpy, R for an entropy.</summary>
    public double? Scale { get; init; }
}

using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>A number that a file states although it follows from the equation.</summary>
/// <param name="Kind">The diagnostic that a miss draws.</param>
/// <param name="Path">The field.</param>
/// <param name="Name">What a message calls it.</param>
/// <param name="Stated">Its value.</param>
/// <param name="Quantity">What it measures.</param>
/// <param name="Floor">The deviation that is passed over whatever the digits, as a share of the scale.</param>
internal sealed record Claim(DiagnosticKind Kind, string Path, string Name, double Stated, Quantity Quantity, double Floor)
{
    /// <summary>What deviations are measured against, where that is not the value itself: RT for an enthalpy, R for an entropy.</summary>
    public double? Scale { get; init; }

    public Diagnostic Missed(double computed) => StatedFaults.Missed(this, computed);
}

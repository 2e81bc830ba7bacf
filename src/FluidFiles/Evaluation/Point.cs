using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation;

/// <summary>
/// A state as solvers see it, in SI molar units. Enthalpy and entropy lack the reference state's <see cref="Offsets"/>, and what does
/// not exist is NaN. In two phases the derivatives are those of the phases in equilibrium, for solvers and for partial derivatives.
/// </summary>
internal struct Point
{
    public double Temperature;
    public double Density;
    public double Pressure;
    public double Enthalpy;
    public double Entropy;

    /// <summary>cv/R.</summary>
    public double ReducedCv;
    public double Quality;

    // The residual derivatives.
    public double A00;
    public double A01;
    public double A02;
    public double A11;
    public Phase Phase;

    /// <summary>Whether the derivatives came from the caller rather than from the equation.</summary>
    public bool IsFromGivenDerivatives;

    /// <summary>Whether the stable phase was asked for, but there was no saturation curve to tell it by.</summary>
    public bool MayBeMetastable;

    /// <summary>Whether a pseudo-pure fluid has no state with the inputs, so that this one is its equation's as a pure fluid.</summary>
    public bool IsInGapAtTop;

    // At a critical point the stiffness is zero. The computed one is usually below the first of these, and never above the second.
    private const double RoundingError = 1e-12;
    private const double CriticalTolerance = 1e-8;

    /// <summary>Whether the stiffness is lost in its rounding error, so that all that is divided by it is infinite.</summary>
    public readonly bool HasZeroStiffness => Math.Abs(Stiffness) < RoundingError;

    /// <summary>Whether the fluid is mechanically unstable, by more than a critical point can seem to be.</summary>
    public readonly bool IsUnstable => !(Stiffness > -CriticalTolerance);

    /// <inheritdoc cref="Relations{T}.Stiffness"/>
    public readonly double Stiffness => Relations<Scalar>.Stiffness(A01, A02).Value;

    /// <inheritdoc cref="Relations{T}.ThermalPressure"/>
    public readonly double ThermalPressure => Relations<Scalar>.ThermalPressure(A01, A11).Value;

    /// <inheritdoc cref="Relations{T}.Cp"/>
    public readonly double ReducedCp => Relations<Scalar>.Cp(ReducedCv, Stiffness, ThermalPressure).Value;

    /// <inheritdoc cref="Relations{T}.IsentropicStiffness"/>
    public readonly double IsentropicStiffness => Relations<Scalar>.IsentropicStiffness(ReducedCv, Stiffness, ThermalPressure).Value;
}

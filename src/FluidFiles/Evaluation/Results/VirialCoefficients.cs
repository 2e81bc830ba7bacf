using System.Diagnostics.CodeAnalysis;

namespace FluidFiles;

/// <summary>The coefficients of Z = 1 + Bρ + Cρ² + Dρ³ + … at one temperature, as exact limits at zero density.</summary>
/// <remarks>
/// A coefficient that does not exist, as after a fractional power of density, throws an <see cref="EvaluationException"/>.
/// </remarks>
[SuppressMessage("Performance", "CA1815", Justification = "Computed values are compared within a tolerance, not for equality.")]
public readonly struct VirialCoefficients
{
    private readonly State gas;

    internal VirialCoefficients(in State gas) => this.gas = gas;

    /// <summary>B, in m³/mol.</summary>
    public double Second => gas.Get(StateProperty.SecondVirialCoefficient);

    /// <summary>C, in m⁶/mol².</summary>
    public double Third => gas.Get(StateProperty.ThirdVirialCoefficient);

    /// <summary>D, in m⁹/mol³.</summary>
    public double Fourth => gas.Get(StateProperty.FourthVirialCoefficient);

    /// <summary>βa of w² = w0² (1 + βa ρ + …), in m³/mol. It needs the ideal-gas part.</summary>
    public double Acoustic => gas.Get(StateProperty.AcousticVirialCoefficient);
}

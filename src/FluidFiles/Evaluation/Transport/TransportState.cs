using System.Diagnostics.CodeAnalysis;

namespace FluidFiles.Evaluation.Transport;

/// <summary>
/// One state of a fluid, with what the equation of state gives there. Each value is computed when it is first needed, and then serves
/// the conductivity, its enhancement and the viscosity within that. So it is passed by reference, and lives for one evaluation.
/// </summary>
internal struct TransportState(TransportContext context, double temperature, double density)
{
    private Point point;
    private bool hasPoint;
    private double warmTemperature;
    private double warmSlope;
    private EquationOfState? referenceEquation;
    private (double Temperature, double Density)? conformal;

    /// <summary>A state for which the context's equation has been evaluated already.</summary>
    public TransportState(TransportContext context, in Point known)
        : this(context, known.Temperature, known.Density)
    {
        point = known;
        hasPoint = true;
    }

    public readonly TransportContext Context => context;

    /// <summary>In K.</summary>
    public readonly double Temperature => temperature;

    /// <summary>In mol/m³.</summary>
    public readonly double Density => density;

    /// <summary>The homogeneous fluid. Its heat capacity is NaN if the equation has no ideal-gas part.</summary>
    [UnscopedRef]
    public ref readonly Point Point
    {
        get
        {
            if (!hasPoint)
            {
                context.Surface.Evaluate(temperature, density, out point);
                hasPoint = true;
            }

            return ref point;
        }
    }

    /// <summary>(∂p/∂ρ) at constant T, in J/mol.</summary>
    public double PressureSlope => context.GasConstant * temperature * Point.Stiffness;

    /// <summary><see cref="PressureSlope"/> at the same density and another temperature.</summary>
    public double PressureSlopeAt(double other)
    {
        if (other != warmTemperature)
        {
            warmSlope = context.PressureSlope(other, density);
            warmTemperature = other;
        }

        return warmSlope;
    }

    /// <summary>The corresponding state of a reference fluid; null if it has none.</summary>
    public (double Temperature, double Density)? Conformal(TransportContext reference)
    {
        if (!ReferenceEquals(reference.Surface.Equation, referenceEquation))
        {
            conformal = ConformalState.Solve(context, reference, Point);
            referenceEquation = reference.Surface.Equation;
        }

        return conformal;
    }
}

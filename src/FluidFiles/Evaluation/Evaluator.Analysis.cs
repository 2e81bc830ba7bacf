using FluidFiles.Evaluation;

namespace FluidFiles;

// What the authors of an equation judge it by.
public sealed partial class Evaluator
{
    /// <summary>The virial coefficients at a temperature.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="EvaluationException">The temperature is impossible.</exception>
    public VirialCoefficients VirialsAt(double temperature) => new(Homogeneous(temperature, 0));

    /// <summary>The residual Helmholtz energy of the homogeneous fluid, with its derivatives.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="density">In mol/m³.</param>
    /// <exception cref="EvaluationException">An input is impossible, or a derivative is not finite there.</exception>
    public ResidualDerivatives ResidualDerivativesAt(double temperature, double density)
    {
        bool valid = IsValid(temperature, density);
        Jet a = valid ? Surface.Residual(temperature, density) : double.NaN;
        return double.IsFinite(a.A00 + a.A10 + a.A01 + a.A20 + a.A11 + a.A02) && density < Surface.MaxDensity
            ? new ResidualDerivatives(a.A00, a.A10, a.A01, a.A20, a.A11, a.A02)
            : throw StateError(valid ? SolverStatus.Unphysical : SolverStatus.InvalidInput, temperature, density);
    }

    /// <summary>
    /// The state that has given residual derivatives, such as a molecular simulation's, together with this equation's ideal gas. It lacks
    /// the properties that need third derivatives.
    /// </summary>
    /// <param name="temperature">In K.</param>
    /// <param name="density">In mol/m³.</param>
    /// <param name="residual">What takes the place of the equation's residual part.</param>
    /// <exception cref="EvaluationException">An input is impossible.</exception>
    public State FromDerivatives(double temperature, double density, ResidualDerivatives residual)
    {
        (double a00, double a10, double a01, double a20, double a11, double a02) = residual;
        if (!IsValid(temperature, density))
        {
            throw StateError(SolverStatus.InvalidInput, temperature, density);
        }

        if (!double.IsFinite(a00 + a10 + a01 + a20 + a11 + a02))
        {
            throw new EvaluationException(EvaluationFaults.ImpossibleDerivatives());
        }

        Point point = Surface.At(temperature, density, new Jet(a00, a10, a01, a20, a11, a02));
        return ToState(point with { IsFromGivenDerivatives = true });
    }

    /// <summary>
    /// States along an ideal curve, by rising density: from its end at zero density until it meets the saturation curve or the lowest
    /// temperature. Most lie outside the stated range, which is what the curves are for.
    /// </summary>
    /// <param name="curve">Which curve.</param>
    /// <exception cref="EvaluationException">The equation does not have the curve, which is a verdict on how it extrapolates.</exception>
    public IReadOnlyList<State> TraceIdealCurve(IdealCurve curve)
    {
        if (!Enum.IsDefined(curve))
        {
            throw new ArgumentOutOfRangeException(nameof(curve), curve, "There is no such curve.");
        }

        List<Point> points = new IdealCurveTracer(Diagram.AsPure, curve).Trace(LowestTemperature);
        return points.Count > 0 ? [.. points.Select(ToState)] : throw new EvaluationException(EvaluationFaults.NoIdealCurve(curve));
    }
}

using System.Diagnostics.CodeAnalysis;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles;

// The saturation curve.
public sealed partial class Evaluator
{
    /// <summary>The cold end of the saturation curve within the stated range, or within a likely one if none is stated.</summary>
    internal double LowestTemperature => Math.Max(Domain.MinTemperature, Diagram.Boundary?.MinTemperature ?? 0);

    /// <summary>The saturated liquid and vapour at a temperature. Below the triple point they are extrapolated and flagged.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="EvaluationException">The temperature is beyond an end of the curve, or the equation has no curve.</exception>
    public Saturation SaturationAtTemperature(double temperature) =>
        TrySaturationAtTemperature(temperature, out Saturation found, out Diagnostic? reason)
            ? found
            : throw new EvaluationException(reason);

    /// <summary>The saturated liquid and vapour at a pressure. Below the triple point they are extrapolated and flagged.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <exception cref="EvaluationException">The pressure is beyond an end of the curve, or the equation has no curve.</exception>
    public Saturation SaturationAtPressure(double pressure) =>
        TrySaturationAtPressure(pressure, out Saturation found, out Diagnostic? reason) ? found : throw new EvaluationException(reason);

    /// <summary>As <see cref="SaturationAtTemperature"/>, but a failure is returned rather than thrown.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="saturation">The two phases.</param>
    /// <param name="reason">Why there are none.</param>
    public bool TrySaturationAtTemperature(double temperature, out Saturation saturation, [NotNullWhen(false)] out Diagnostic? reason)
    {
        Coexistence ends = default;
        SolverStatus status = IsValid(temperature, 0)
            ? Diagram.SaturationAtTemperature(Diagram.RoundToTopTemperature(temperature), out ends)
            : SolverStatus.InvalidInput;
        saturation = status == SolverStatus.Solved ? new Saturation(this, ends) : default;
        reason = status == SolverStatus.Solved ? null : EvaluationFaults.NoSaturation(this, status, StateProperty.Temperature, temperature);
        return reason is null;
    }

    /// <summary>As <see cref="SaturationAtPressure"/>, but a failure is returned rather than thrown.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="saturation">The two phases.</param>
    /// <param name="reason">Why there are none.</param>
    public bool TrySaturationAtPressure(double pressure, out Saturation saturation, [NotNullWhen(false)] out Diagnostic? reason)
    {
        Coexistence ends = default;
        SolverStatus status = StateInputs.Allows(StateProperty.Pressure, pressure)
            ? Diagram.SaturationAtPressure(Diagram.RoundToTopPressure(pressure), out ends)
            : SolverStatus.InvalidInput;
        saturation = status == SolverStatus.Solved ? new Saturation(this, ends) : default;
        reason = status == SolverStatus.Solved ? null : EvaluationFaults.NoSaturation(this, status, StateProperty.Pressure, pressure);
        return reason is null;
    }

    /// <summary>Solves the Maxwell condition at one temperature and builds no expansion, which is cheaper for a few states.</summary>
    internal bool TrySolveSaturation(double temperature, out Coexistence found)
    {
        found = default;
        return Diagram.Trace is { } trace && temperature <= trace.CriticalTemperature && temperature >= trace.Knots[^1].State.Temperature
            && trace.TrySolve(temperature, out found);
    }
}

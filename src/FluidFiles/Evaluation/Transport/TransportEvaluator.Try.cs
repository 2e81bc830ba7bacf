using System.Diagnostics.CodeAnalysis;
using FluidFiles.Diagnostics;

namespace FluidFiles;

// The forms that return a failure instead of throwing it.
public sealed partial class TransportEvaluator
{
    /// <summary>As <see cref="Viscosity"/>, but a failure is returned rather than thrown.</summary>
    /// <param name="state">A state in one phase.</param>
    /// <param name="value">The value, or NaN.</param>
    /// <param name="reason">Why there is no value.</param>
    public bool TryViscosity(in State state, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(CorrelatedProperty.Viscosity, state, out value, out reason);

    /// <summary>As <see cref="ThermalConductivity"/>, but a failure is returned rather than thrown.</summary>
    /// <inheritdoc cref="TryViscosity" path="/param"/>
    public bool TryThermalConductivity(in State state, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(CorrelatedProperty.ThermalConductivity, state, out value, out reason);

    /// <summary>As <see cref="DielectricConstant"/>, but a failure is returned rather than thrown.</summary>
    /// <inheritdoc cref="TryViscosity" path="/param"/>
    public bool TryDielectricConstant(in State state, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(CorrelatedProperty.DielectricConstant, state, out value, out reason);

    /// <summary>As <see cref="SurfaceTension"/>, but a failure is returned rather than thrown.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="value">The value, or NaN.</param>
    /// <param name="reason">Why there is no value.</param>
    public bool TrySurfaceTension(double temperature, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(static (self, at) => self.SurfaceTension(at), temperature, out value, out reason);

    /// <summary>As <see cref="MeltingPressure"/>, but a failure is returned rather than thrown.</summary>
    /// <inheritdoc cref="TrySurfaceTension" path="/param"/>
    public bool TryMeltingPressure(double temperature, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(static (self, at) => self.MeltingPressure(at), temperature, out value, out reason);

    /// <summary>As <see cref="MeltingTemperature"/>, but a failure is returned rather than thrown.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <param name="value">The value, or NaN.</param>
    /// <param name="reason">Why there is no value.</param>
    public bool TryMeltingTemperature(double pressure, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(static (self, at) => self.MeltingTemperature(at), pressure, out value, out reason);

    /// <summary>As <see cref="SublimationPressure"/>, but a failure is returned rather than thrown.</summary>
    /// <inheritdoc cref="TrySurfaceTension" path="/param"/>
    public bool TrySublimationPressure(double temperature, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(static (self, at) => self.SublimationPressure(at), temperature, out value, out reason);

    private bool Try(CorrelatedProperty property, in State state, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(static (self, at) => self.Compute(at.Property, at.State), (Property: property, State: state), out value, out reason);

    // A missing model, two phases and a formula without a value come back as results. The other failures are thrown, and caught here.
    private bool Try<TInput>(
        Func<TransportEvaluator, TInput, Result<double>> evaluate, TInput input, out double value,
        [NotNullWhen(false)] out Diagnostic? reason)
    {
        try
        {
            if (evaluate(this, input).TryGet(out value, out reason))
            {
                return true;
            }
        }
        catch (EvaluationException failure)
        {
            reason = failure.Diagnostic;
        }

        value = double.NaN;
        return false;
    }
}

using System.Diagnostics.CodeAnalysis;

namespace FluidFiles;

// The forms that return a failure instead of throwing it.
public sealed partial class TransportEvaluator
{
    /// <summary>As <see cref="Viscosity"/>, but a failure is returned rather than thrown.</summary>
    /// <param name="state">A state in one phase.</param>
    /// <param name="value">The value, or NaN.</param>
    /// <param name="reason">Why there is no value.</param>
    public bool TryViscosity(in State state, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(static (self, at) => self.Viscosity(at), state, out value, out reason);

    /// <summary>As <see cref="ThermalConductivity"/>, but a failure is returned rather than thrown.</summary>
    /// <inheritdoc cref="TryViscosity" path="/param"/>
    public bool TryThermalConductivity(in State state, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(static (self, at) => self.ThermalConductivity(at), state, out value, out reason);

    /// <summary>As <see cref="DielectricConstant"/>, but a failure is returned rather than thrown.</summary>
    /// <inheritdoc cref="TryViscosity" path="/param"/>
    public bool TryDielectricConstant(in State state, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        Try(static (self, at) => self.DielectricConstant(at), state, out value, out reason);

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

    // The models report a failure by throwing from deep inside, so a failed call costs as much here as in the throwing form.
    private bool Try<TInput>(
        Func<TransportEvaluator, TInput, double> evaluate, TInput input, out double value, [NotNullWhen(false)] out Diagnostic? reason)
    {
        try
        {
            value = evaluate(this, input);
            reason = null;
            return true;
        }
        catch (EvaluationException failure)
        {
            value = double.NaN;
            reason = failure.Diagnostic;
            return false;
        }
    }
}

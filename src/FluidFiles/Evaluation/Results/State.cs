using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles;

/// <summary>One state of a fluid, in SI molar units. It is immutable, and comes from an <see cref="Evaluator"/>.</summary>
/// <remarks>
/// No property is ever NaN or infinite. One that does not exist here, such as cp in two phases, or that the file cannot supply, throws an
/// <see cref="EvaluationException"/> that says why; <c>TryGet</c> does not throw.
/// </remarks>
[SuppressMessage("Performance", "CA1815", Justification = "Computed states are compared within a tolerance, not for equality.")]
public readonly struct State
{
    private readonly Evaluator? source;
    private readonly Point point;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal State(Evaluator source, in Point point)
    {
        this.source = source;
        this.point = point;
    }

    /// <inheritdoc cref="StateProperty.Temperature"/>
    public double Temperature => point.Temperature;

    /// <inheritdoc cref="StateProperty.Pressure"/>
    public double Pressure => point.Pressure;

    /// <inheritdoc cref="StateProperty.Density"/>
    public double Density => point.Density;

    /// <inheritdoc cref="StateProperty.Enthalpy"/>
    public double Enthalpy => Get(StateProperty.Enthalpy);

    /// <inheritdoc cref="StateProperty.Entropy"/>
    public double Entropy => Get(StateProperty.Entropy);

    /// <inheritdoc cref="StateProperty.InternalEnergy"/>
    public double InternalEnergy => Checked(StateFormulas.InternalEnergy(Source, point), StateProperty.InternalEnergy);

    /// <inheritdoc cref="StateProperty.GibbsEnergy"/>
    public double GibbsEnergy => Get(StateProperty.GibbsEnergy);

    /// <inheritdoc cref="StateProperty.HelmholtzEnergy"/>
    public double HelmholtzEnergy => Get(StateProperty.HelmholtzEnergy);

    /// <inheritdoc cref="StateProperty.IsochoricHeatCapacity"/>
    public double IsochoricHeatCapacity => Get(StateProperty.IsochoricHeatCapacity);

    /// <inheritdoc cref="StateProperty.IsobaricHeatCapacity"/>
    public double IsobaricHeatCapacity => Get(StateProperty.IsobaricHeatCapacity);

    /// <inheritdoc cref="StateProperty.SpeedOfSound"/>
    public double SpeedOfSound => Get(StateProperty.SpeedOfSound);

    /// <inheritdoc cref="StateProperty.CompressibilityFactor"/>
    public double CompressibilityFactor => Get(StateProperty.CompressibilityFactor);

    /// <inheritdoc cref="StateProperty.Quality"/>
    public double Quality => Get(StateProperty.Quality);

    /// <inheritdoc cref="StateProperty.ResidualHelmholtzEnergy"/>
    public double ResidualHelmholtzEnergy => Get(StateProperty.ResidualHelmholtzEnergy);

    /// <inheritdoc cref="StateProperty.PhaseIdentificationParameter"/>
    public double PhaseIdentificationParameter => Get(StateProperty.PhaseIdentificationParameter);

    /// <inheritdoc cref="StateProperty.GruneisenParameter"/>
    public double GruneisenParameter => Get(StateProperty.GruneisenParameter);

    /// <inheritdoc cref="StateProperty.FundamentalDerivative"/>
    public double FundamentalDerivative => Get(StateProperty.FundamentalDerivative);

    /// <inheritdoc cref="StateProperty.JouleThomsonCoefficient"/>
    public double JouleThomsonCoefficient => Get(StateProperty.JouleThomsonCoefficient);

    /// <inheritdoc cref="StateProperty.IsothermalCompressibility"/>
    public double IsothermalCompressibility => Get(StateProperty.IsothermalCompressibility);

    /// <inheritdoc cref="StateProperty.IsobaricExpansivity"/>
    public double IsobaricExpansivity => Get(StateProperty.IsobaricExpansivity);

    /// <inheritdoc cref="StateProperty.Fugacity"/>
    public double Fugacity => Get(StateProperty.Fugacity);

    /// <inheritdoc cref="StateProperty.IdealGasHelmholtzEnergy"/>
    public double IdealGasHelmholtzEnergy => Get(StateProperty.IdealGasHelmholtzEnergy);

    /// <inheritdoc cref="StateProperty.IdealGasHeatCapacity"/>
    public double IdealGasHeatCapacity => Get(StateProperty.IdealGasHeatCapacity);

    /// <summary>The phase.</summary>
    public Phase Phase => point.Phase;

    /// <summary>Whether the state lies outside the range that the file states for its equation, or beyond the melting line.</summary>
    public bool IsExtrapolated => Source.Domain.ViolatedLimit(point.Temperature, point.Pressure, point.Density) != Limit.None;

    /// <summary>A reason to doubt the state, such as the limit that it breaks; null if there is none.</summary>
    public Diagnostic? Warning => EvaluationWarnings.About(Source, point);

    internal EquationOfState Equation => Source.Equation;

    [UnscopedRef]
    internal ref readonly Point Point => ref point;

    private Evaluator Source => source ?? throw new InvalidOperationException("This is a default State, which no evaluator made.");

    /// <summary>Gives a property.</summary>
    /// <param name="property">Which one.</param>
    /// <exception cref="EvaluationException">It does not exist at this state, or the file cannot supply it.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Get(StateProperty property) => Checked(StateFormulas.Compute(Source, point, property), property);

    /// <summary>Gives a property, or the reason that there is none.</summary>
    /// <param name="property">Which one.</param>
    /// <param name="value">Its value, or NaN.</param>
    /// <param name="reason">Why there is no value.</param>
    public bool TryGet(StateProperty property, out double value, [NotNullWhen(false)] out Diagnostic? reason) =>
        TryGet(PropertyTable.Of(property), out value, out reason);

    /// <summary>The first partial derivative (∂X/∂Y) at constant Z, in SI molar units.</summary>
    /// <remarks>
    /// X, Y and Z may be any of T, p, ρ, h, s, u, g, a, Z, cv, cp and w. In two phases of a pure fluid the derivative is that of the
    /// phases in equilibrium. For a saturated liquid or vapour it is that of the single phase.
    /// </remarks>
    /// <param name="of">X.</param>
    /// <param name="by">Y.</param>
    /// <param name="atConstant">Z.</param>
    /// <exception cref="ArgumentException">A property is none of those twelve.</exception>
    /// <exception cref="EvaluationException">The derivative does not exist at this state, or the file cannot supply it.</exception>
    public double Derivative(StateProperty of, StateProperty by, StateProperty atConstant) =>
        TryDerivative(of, by, atConstant, out double value, out Diagnostic? reason) ? value : throw new EvaluationException(reason);

    /// <summary>As <see cref="Derivative"/>, but a derivative that does not exist is a returned failure.</summary>
    /// <param name="of">X.</param>
    /// <param name="by">Y.</param>
    /// <param name="atConstant">Z.</param>
    /// <param name="value">(∂X/∂Y) at constant Z, or NaN.</param>
    /// <param name="reason">Why there is no value.</param>
    /// <exception cref="ArgumentException">A property is not one that derivatives are taken of.</exception>
    public bool TryDerivative(
        StateProperty of, StateProperty by, StateProperty atConstant, out double value, [NotNullWhen(false)] out Diagnostic? reason)
    {
        FluidProperty x = PropertyTable.Of(of);
        FluidProperty y = PropertyTable.Of(by);
        FluidProperty z = PropertyTable.Of(atConstant);
        value = PartialDerivatives.Compute(Source, point, x, y, z);
        if (double.IsFinite(value))
        {
            reason = null;
            return true;
        }

        value = double.NaN;
        reason = PropertyFaults.NoDerivative(Source, point, x, y, z);
        return false;
    }

    /// <summary>Gives the phase, the temperature, the pressure and the density.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{Phase}: T = {Temperature:G7} K, p = {Pressure:G7} Pa, rho = {Density:G7} mol/m3");

    internal bool TryGet(FluidProperty property, out double value, [NotNullWhen(false)] out Diagnostic? reason)
    {
        value = property.Compute(Source, point);
        if (double.IsFinite(value))
        {
            reason = null;
            return true;
        }

        value = double.NaN;
        reason = PropertyFaults.NoValue(Source, point, property);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Checked(double value, StateProperty property) => double.IsFinite(value) ? value : throw Missing(property);

    private EvaluationException Missing(StateProperty property) => new(PropertyFaults.NoValue(Source, point, PropertyTable.Of(property)));
}

using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Mixtures;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles;

/// <summary>
/// The properties of one state, or of one point of the saturation curve, by name. Each is computed when it is asked for. It comes from
/// a <see cref="PropertyEvaluator"/>, and is immutable.
/// </summary>
[SuppressMessage("Performance", "CA1815", Justification = "Computed states are compared within a tolerance, not for equality.")]
public readonly struct PropertySet
{
    private readonly PropertyEvaluator? source;
    private readonly Origin origin;

    // From an equation of state: the state or the saturated liquid, and the saturated vapour.
    private readonly State state;
    private readonly State vapor;

    // From correlations: the temperature, which may itself be extrapolated, and the pressure of the liquid.
    private readonly CurveValue temperature;
    private readonly double pressure;

    private readonly bool isOutsideEquation;

    // Of a mixture, this alone gives the values.
    private readonly MixtureProperties? mixture;

    internal PropertySet(PropertyEvaluator source, in State state)
    {
        this.source = source;
        this.state = state;
        origin = Origin.State;
        temperature = new CurveValue(state.Temperature, IsExtrapolated: false);
        isOutsideEquation = state.IsExtrapolated;
        Phase = state.Phase;
    }

    internal PropertySet(PropertyEvaluator source, in Saturation saturation)
        : this(source, saturation.Liquid)
    {
        origin = Origin.Saturation;
        vapor = saturation.Vapor;
        Phase = Phase.Undetermined;
    }

    internal PropertySet(PropertyEvaluator source, MixtureProperties mixture)
        : this(source, mixture.State.Overall)
    {
        this.mixture = mixture;
        origin = mixture.IsSaturation ? Origin.Saturation : Origin.State;
        Phase = mixture.IsSaturation ? Phase.Undetermined : Phase;
    }

    private PropertySet(PropertyEvaluator source, Origin origin, CurveValue temperature, double pressure, Phase phase)
    {
        this.source = source;
        this.origin = origin;
        this.temperature = temperature;
        this.pressure = pressure;
        Phase = phase;
    }

    private enum Origin
    {
        State,
        Saturation,
        LiquidCurve,
        SaturationCurves,
    }

    /// <summary>The phase of a state. For a point of the saturation curve, which has two, it is undetermined.</summary>
    public Phase Phase { get; }

    /// <summary>A reason to doubt what the equation of state gave, such as the limit that it breaks; null if there is none.</summary>
    public Diagnostic? Warning => mixture?.Warning ?? (origin is Origin.State or Origin.Saturation ? state.Warning : null);

    private PropertyEvaluator Source => source ?? throw new InvalidOperationException("This is a default PropertySet, which is empty.");

    private bool IsSaturation => origin is Origin.Saturation or Origin.SaturationCurves;

    private double DewPressure => SaturatedPhase(Phase.Vapor).state.Pressure;

    /// <summary>Gives a property by its name.</summary>
    /// <param name="property">Any name that <see cref="FluidProperty.Find"/> knows.</param>
    /// <exception cref="ArgumentException">There is no property of that name.</exception>
    /// <exception cref="EvaluationException">It does not exist here, or the file cannot supply it.</exception>
    public PropertyValue Get(string property) => Get(FluidProperty.Named(property));

    /// <summary>Gives a property.</summary>
    /// <param name="property">Which one.</param>
    /// <exception cref="EvaluationException">It does not exist here, or the file cannot supply it.</exception>
    public PropertyValue Get(FluidProperty property) =>
        TryGet(property, out PropertyValue value, out Diagnostic? reason) ? value : throw new EvaluationException(reason);

    /// <summary>Gives a property, or the reason that there is none.</summary>
    /// <param name="property">Which one.</param>
    /// <param name="value">Its value, or NaN.</param>
    /// <param name="reason">Why there is no value.</param>
    public bool TryGet(FluidProperty property, out PropertyValue value, [NotNullWhen(false)] out Diagnostic? reason)
    {
        ArgumentNullException.ThrowIfNull(property);
        Result<PropertyValue> result;
        try
        {
            result = Compute(property);
        }
        catch (EvaluationException failure)
        {
            result = failure.Diagnostic;
        }

        if (result.TryGet(out value, out reason))
        {
            return true;
        }

        value = new PropertyValue(property, double.NaN, Source.MolarMass);
        return false;
    }

    internal static PropertySet OfLiquidCurve(PropertyEvaluator source, double temperature, double pressure) =>
        new(source, Origin.LiquidCurve, new CurveValue(temperature, IsExtrapolated: false), pressure, Phase.Liquid);

    internal static PropertySet OfSaturationCurves(PropertyEvaluator source, CurveValue temperature) =>
        new(source, Origin.SaturationCurves, temperature, double.NaN, Phase.Undetermined);

    /// <summary>Of a point of the saturation curve, the liquid or the vapour alone.</summary>
    internal PropertySet SaturatedPhase(Phase phase)
    {
        if (mixture is not null && mixture.FindPhase(phase).TryGet(out MixtureState point, out _))
        {
            return new PropertySet(Source, new MixtureProperties(point));
        }

        if (origin == Origin.SaturationCurves)
        {
            return new PropertySet(Source, origin, temperature, pressure, phase);
        }

        return new PropertySet(Source, phase == Phase.Vapor ? vapor : state);
    }

    /// <summary>Whether the liquid and the vapour have the same value. Where a blend's do not, it is the bubble point's.</summary>
    internal static bool IsSharedByPhases(FluidProperty property) =>
        property == PropertyTable.Temperature || property == PropertyTable.Pressure || property.DependsOnTemperatureAlone;

    private Result<PropertyValue> Compute(FluidProperty property)
    {
        if (property == PropertyTable.Glide && origin == Origin.Saturation && state.Pressure != DewPressure)
        {
            Result<PropertySet> isobaric = Source.SolveSaturation(PropertyTable.Pressure, state.Pressure);
            return isobaric.TryGet(out PropertySet atPressure, out Diagnostic? reason) ? atPressure.Compute(property) : reason;
        }

        if (mixture is not null)
        {
            return mixture.Compute(property);
        }

        if (property.Needs(Requires.Saturation) && !IsSaturation)
        {
            return PropertyFaults.NeedsSaturation(property);
        }

        if (property.OfSaturatedPhase is { } side)
        {
            return SaturatedPhase(side.Phase).Compute(side.Property);
        }

        if (property.OfVaporization is { } changing)
        {
            return ChangeOnVaporization(property, changing);
        }

        if (IsSaturation && Phase == Phase.Undetermined && !IsSharedByPhases(property))
        {
            return PropertyFaults.NeedsPhase(property);
        }

        if (property is { Correlation: { } correlation, DependsOnTemperatureAlone: true })
        {
            return FromCorrelation(property, Source.Transport.AtTemperature(correlation, temperature.Value));
        }

        return origin switch
        {
            Origin.State or Origin.Saturation => ComputeAtState(property),
            Origin.LiquidCurve or Origin.SaturationCurves => ComputeFromCurves(property),
            _ => throw new UnreachableException($"No property is computed from {origin}."),
        };
    }

    private Result<PropertyValue> ChangeOnVaporization(FluidProperty property, FluidProperty changing)
    {
        if (!SaturatedPhase(Phase.Liquid).Compute(changing).TryGet(out PropertyValue ofLiquid, out Diagnostic? reason)
            || !SaturatedPhase(Phase.Vapor).Compute(changing).TryGet(out PropertyValue ofVapor, out reason))
        {
            return reason;
        }

        return new PropertyValue(property, ofVapor.Value - ofLiquid.Value, Source.MolarMass) { IsExtrapolated = isOutsideEquation };
    }

    private Result<PropertyValue> ComputeAtState(FluidProperty property)
    {
        if (property.Correlation is { } correlation)
        {
            TransportEvaluator transport = Source.Transport;
            CurveValue correlated = new(transport.At(correlation, state), transport.IsExtrapolated(correlation, state));
            return FromCorrelation(property, correlated);
        }

        return state.TryGet(property, out double value, out Diagnostic? reason)
            ? new PropertyValue(property, value, Source.MolarMass) { IsExtrapolated = isOutsideEquation }
            : reason;
    }

    private Result<PropertyValue> ComputeFromCurves(FluidProperty property)
    {
        if (property == PropertyTable.Temperature)
        {
            return FromCorrelation(property, temperature);
        }

        if (origin == Origin.LiquidCurve && property == PropertyTable.Pressure)
        {
            return new PropertyValue(property, pressure, Source.MolarMass);
        }

        CurveValue? value = origin == Origin.LiquidCurve
            ? property.FromLiquidCurve?.Invoke(Source.Curves, temperature.Value, pressure)
            : property.FromSaturationCurve?.Invoke(Source.Curves, temperature.Value, Phase);
        return value is { } found ? FromCorrelation(property, found) : EvaluationFaults.NoEquation(Source.Fluid, 0);
    }

    private PropertyValue FromCorrelation(FluidProperty property, CurveValue value) =>
        new(property, value.Value, Source.MolarMass) { IsExtrapolated = value.IsExtrapolated, IsFromCorrelation = true };
}

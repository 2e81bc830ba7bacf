using System.Diagnostics.CodeAnalysis;
using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Mixtures;
using FluidFiles.Evaluation.Models;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Units;

namespace FluidFiles;

/// <summary>
/// Gives any property of a fluid by name and in any unit, from whichever model has it: the equation of state, a transport model or, in a
/// fluid without an equation, its correlations. Create one with <see cref="FluidEvaluation.CreatePropertyEvaluator"/>, or for a mixture
/// with <see cref="MixtureEvaluator.CreatePropertyEvaluator"/>.
/// </summary>
/// <remarks>The commands <c>eval</c>, <c>sat</c> and <c>compare</c> get their values here. It is safe to share between threads.</remarks>
public sealed class PropertyEvaluator
{
    private readonly TransportOptions options;
    private TransportEvaluator? transport;

    /// <param name="fluid">The fluid.</param>
    /// <param name="equation">The evaluator of its equation of state; null for a fluid of correlations alone.</param>
    /// <param name="options">The choice among its transport models.</param>
    internal PropertyEvaluator(Fluid fluid, Evaluator? equation, TransportOptions options)
    {
        this.options = options;
        Fluid = fluid;
        Equation = equation;
        Curves = new CurveEvaluator(fluid);
        MolarMass = equation?.Equation.MolarMass ?? Curves.MolarMass;

        // A code that the fluid lacks is refused at once. Otherwise transport waits until it is needed, which keeps the start quick.
        if (options.ViscosityModel is not null || options.ConductivityModel is not null)
        {
            transport = new TransportEvaluator(fluid, options);
        }
    }

    /// <summary>A mixture is no fluid, and has no correlations.</summary>
    internal PropertyEvaluator(MixtureEvaluator mixture)
        : this(new Fluid { Identity = new() { Name = mixture.Mixture.Name } }, equation: null, new TransportOptions())
    {
        Mixture = mixture;
        MolarMass = mixture.MolarMass;
    }

    /// <summary>The molar mass in kg/mol that converts values to units by mass; null if the file has none.</summary>
    public double? MolarMass { get; }

    internal Fluid Fluid { get; }

    internal Evaluator? Equation { get; }

    internal MixtureEvaluator? Mixture { get; }

    internal CurveEvaluator Curves { get; }

    // Threads that race make equal evaluators, so no lock is needed.
    internal TransportEvaluator Transport => transport ??= new TransportEvaluator(Fluid, options);

    /// <summary>Reads a value with its unit, such as <c>25C</c>, <c>1.5 MPa</c> or <c>413kg/m3</c>, into SI molar units.</summary>
    /// <param name="property">What it measures, by any name that <see cref="FluidProperty.Find"/> knows.</param>
    /// <param name="text">The value. Without a unit it is in SI molar units already.</param>
    /// <exception cref="ArgumentException">There is no property of that name.</exception>
    /// <exception cref="FormatException">The text is no number, or its unit is unknown or does not fit the property.</exception>
    /// <exception cref="EvaluationException">The unit is by mass, and the fluid has no molar mass.</exception>
    public double Parse(string property, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        FluidProperty named = FluidProperty.Named(property);
        if (!named.ParseValue(text, named.MolarUnit).TryGet(out ParsedValue value, out Diagnostic? fault))
        {
            throw new FormatException(fault.Message);
        }

        double converted = value.ToSI(PropertyFaults.RequireMolarMass(value.Unit, MolarMass));
        return double.IsFinite(converted) ? converted : throw new FormatException($"{Wording.Quote(text)} is too large in SI units.");
    }

    /// <summary>The properties of the stable state with two given values. Correlations answer for (T, p) of the liquid.</summary>
    /// <param name="pair">Which properties are given.</param>
    /// <param name="first">The value of the first, in SI molar units.</param>
    /// <param name="second">The value of the second.</param>
    /// <exception cref="EvaluationException">There is no such state, or more than one.</exception>
    public PropertySet At(InputPair pair, double first, double second) => OrThrow(Solve(pair, first, second));

    /// <summary>As <see cref="At"/>, but a failure is returned rather than thrown.</summary>
    /// <param name="pair">Which properties are given.</param>
    /// <param name="first">The value of the first, in SI molar units.</param>
    /// <param name="second">The value of the second.</param>
    /// <param name="properties">The properties of the state.</param>
    /// <param name="reason">Why there is none.</param>
    public bool TryAt(
        InputPair pair, double first, double second, out PropertySet properties, [NotNullWhen(false)] out Diagnostic? reason) =>
        Solve(pair, first, second).TryGet(out properties, out reason);

    /// <summary>The properties of the saturation curve at a temperature, such as <c>p</c>, <c>hL</c> and <c>surface_tension</c>.</summary>
    /// <param name="temperature">In K.</param>
    /// <exception cref="EvaluationException">The temperature is beyond an end of the equation's curve, or it has no curve.</exception>
    public PropertySet SaturationAtTemperature(double temperature) => OrThrow(SolveSaturation(PropertyTable.Temperature, temperature));

    /// <summary>The properties of the saturation curve at a pressure.</summary>
    /// <param name="pressure">In Pa.</param>
    /// <exception cref="EvaluationException">The pressure is beyond an end of the curve, or the fluid has no curve.</exception>
    public PropertySet SaturationAtPressure(double pressure) => OrThrow(SolveSaturation(PropertyTable.Pressure, pressure));

    /// <summary>The properties of a state that is at hand, such as one from <see cref="Evaluator.Homogeneous(double, double)"/>.</summary>
    /// <param name="state">A state of the same equation of the same fluid.</param>
    /// <exception cref="ArgumentException">The state is of another equation.</exception>
    public PropertySet Of(in State state) => state.Equation == Equation?.Equation
        ? new PropertySet(this, state)
        : throw new ArgumentException("The state comes from another equation of state than this evaluator's.", nameof(state));

    /// <summary>Why no values of a pair can give a state; null if some may.</summary>
    internal Diagnostic? FindObstacle(InputPair pair)
    {
        if (Mixture is not null)
        {
            return MixtureEvaluator.FindObstacle(pair);
        }

        bool hasLiquidCurve = pair == InputPair.TemperaturePressure && Equation is null && Curves.Has(CorrelatedProperty.LiquidDensity);
        return Equation is not null || hasLiquidCurve ? null : EvaluationFaults.NoEquation(Fluid, 0);
    }

    internal Result<PropertySet> Solve(InputPair pair, double first, double second)
    {
        if (Mixture is not null)
        {
            return OfMixture(Mixture.Solve(new StateInputs(pair, first, second)));
        }

        if (Equation is not null)
        {
            return Equation.TryAt(pair, first, second, out State state, out Diagnostic? reason) ? new PropertySet(this, state) : reason;
        }

        Diagnostic? obstacle = FindObstacle(pair)
            ?? CurveFaults.CheckPositive("temperature", first)
            ?? CurveFaults.CheckPositive("pressure", second);
        return obstacle is null ? PropertySet.OfLiquidCurve(this, first, second) : obstacle;
    }

    /// <inheritdoc cref="Evaluator.Homogeneous(double, double)" path="/summary"/>
    internal Result<PropertySet> SolveHomogeneous(double temperature, double density)
    {
        if (Mixture is not null)
        {
            return OfMixture(Mixture.SolveHomogeneous(temperature, density));
        }

        if (Equation is null)
        {
            return EvaluationFaults.NoEquation(Fluid, 0);
        }

        return Equation.TryHomogeneous(temperature, density, out State state, out Diagnostic? reason)
            ? new PropertySet(this, state)
            : reason;
    }

    /// <param name="given">The temperature or the pressure.</param>
    /// <param name="value">Its value.</param>
    internal Result<PropertySet> SolveSaturation(FluidProperty given, double value)
    {
        if (Mixture is not null)
        {
            InputPair pair = given == PropertyTable.Temperature ? InputPair.TemperatureQuality : InputPair.PressureQuality;
            return Mixture.TryAt(pair, value, 0, out MixtureState bubble, out Diagnostic? missing)
                && Mixture.TryAt(pair, value, 1, out MixtureState dew, out missing)
                    ? new PropertySet(this, new MixtureProperties(bubble, dew))
                    : missing;
        }

        if (Equation is null)
        {
            return SolveSaturationFromCurves(given, value);
        }

        Saturation saturation;
        Diagnostic? reason;
        if (given == PropertyTable.Temperature)
        {
            return Equation.TrySaturationAtTemperature(value, out saturation, out reason) ? new PropertySet(this, saturation) : reason;
        }

        return Equation.TrySaturationAtPressure(value, out saturation, out reason) ? new PropertySet(this, saturation) : reason;
    }

    /// <summary>The saturation curve as the correlations give it, whether or not the fluid has an equation of state.</summary>
    internal Result<PropertySet> SolveSaturationFromCurves(FluidProperty given, double value)
    {
        if (CurveFaults.CheckPositive(given.Description, value) is { } impossible)
        {
            return impossible;
        }

        try
        {
            CurveValue temperature = given == PropertyTable.Temperature
                ? new CurveValue(value, IsExtrapolated: false)
                : Curves.SaturationTemperature(value);
            return PropertySet.OfSaturationCurves(this, temperature);
        }
        catch (EvaluationException failure)
        {
            return failure.Diagnostic;
        }
    }

    private Result<PropertySet> OfMixture(Result<MixtureState> result) =>
        result.TryGet(out MixtureState state, out Diagnostic? reason) ? new PropertySet(this, new MixtureProperties(state)) : reason;

    private static PropertySet OrThrow(Result<PropertySet> result) =>
        result.TryGet(out PropertySet properties, out Diagnostic? reason) ? properties : throw new EvaluationException(reason);
}

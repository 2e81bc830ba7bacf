using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles;

/// <summary>
/// Evaluates a fluid's viscosity, thermal conductivity, surface tension, dielectric constant, and melting and sublimation lines.
/// </summary>
/// <remarks>
/// It is safe to share between threads. Each method throws <see cref="EvaluationException"/> if the fluid has no such correlation,
/// if the correlation is built into another program or is not understood, or if it has no value at the state. Another model is never
/// taken in its place.
/// </remarks>
public sealed partial class TransportEvaluator
{
    private readonly Fluid fluid;
    private readonly Correlation? viscosityModel;
    private readonly Correlation? conductivityModel;
    private readonly TransportContext context;
    private readonly Lazy<Result<Correlation>>[] usable;
    private readonly Lazy<ViscosityFunction> viscosity;
    private readonly Lazy<ConductivityFunction> conductivity;
    private readonly Lazy<MeltingLine> melting;

    internal TransportEvaluator(Fluid fluid, TransportOptions options)
    {
        this.fluid = fluid;
        viscosityModel = Choose(CorrelatedProperty.Viscosity, options.ViscosityModel);
        conductivityModel = Choose(CorrelatedProperty.ThermalConductivity, options.ConductivityModel);
        context = new(fluid, options.Equation, options.ReferenceFluids);
        usable =
        [
            .. Enum.GetValues<CorrelatedProperty>()
                .Select(property => new Lazy<Result<Correlation>>(() => ModelChoice.Check(fluid, property, Model(property)))),
        ];
        viscosity = new(() => new ViscosityFunction(Usable<Correlation>(CorrelatedProperty.Viscosity), context));
        conductivity =
            new(() => new ConductivityFunction(Usable<Correlation>(CorrelatedProperty.ThermalConductivity), context, viscosity));
        melting = new(() => new MeltingLine(Usable<SolidBoundary>(CorrelatedProperty.MeltingPressure), fluid));

        Correlation? Choose(CorrelatedProperty property, string? code)
        {
            Correlation? model = ModelChoice.Find(fluid, property, code);
            return model is null && code is not null ? throw new ArgumentException(ModelChoice.NoSuchCode(fluid, property, code)) : model;
        }
    }

    /// <summary>The correlation in use for a property; null if the fluid has none.</summary>
    /// <param name="property">What the correlation gives.</param>
    public Correlation? Model(CorrelatedProperty property) => property switch
    {
        CorrelatedProperty.Viscosity => viscosityModel,
        CorrelatedProperty.ThermalConductivity => conductivityModel,
        _ => fluid.Recommended(property),
    };

    /// <summary>Whether a state lies outside the range that the correlation states. Its value is computed all the same.</summary>
    /// <param name="property">What the correlation gives.</param>
    /// <param name="state">The state.</param>
    public bool IsExtrapolated(CorrelatedProperty property, in State state) => Model(property)?.Range is { } range
        && (state.Temperature < range.MinTemperature || state.Temperature > range.MaxTemperature
            || (range.MaxPressure > 0 && state.Pressure > range.MaxPressure) || (range.MaxDensity > 0 && state.Density > range.MaxDensity));

    /// <summary>The dynamic viscosity, in Pa s.</summary>
    /// <param name="state">A state in one phase. Zero density gives the dilute gas.</param>
    public double Viscosity(in State state) => At(CorrelatedProperty.Viscosity, state);

    /// <summary>The thermal conductivity with its critical enhancement, in W/(m K).</summary>
    /// <param name="state">A state in one phase. Zero density gives the dilute gas.</param>
    public double ThermalConductivity(in State state) => At(CorrelatedProperty.ThermalConductivity, state);

    /// <summary>The static relative permittivity.</summary>
    /// <param name="state">A state in one phase.</param>
    public double DielectricConstant(in State state) => At(CorrelatedProperty.DielectricConstant, state);

    /// <summary>The surface tension of the saturated liquid, in N/m.</summary>
    /// <param name="temperature">In K, up to the critical temperature of the fit.</param>
    public double SurfaceTension(double temperature)
    {
        SurfaceTension model = Usable<SurfaceTension>(CorrelatedProperty.SurfaceTension);
        RequireWithin(model, temperature, 0, model.CriticalTemperature);
        double value = model.At(temperature);
        return value is >= 0 and < double.PositiveInfinity ? value : throw NoValue(model, temperature);
    }

    /// <summary>The melting pressure, in Pa. Where two solids melt at one temperature, as ices do, it is the lower pressure.</summary>
    /// <param name="temperature">In K, between the ends of the line.</param>
    public double MeltingPressure(double temperature) => melting.Value.PressureAt(temperature) is { } pressure
        ? Positive(Usable<SolidBoundary>(CorrelatedProperty.MeltingPressure), pressure, temperature)
        : throw TransportFaults.BeyondMeltingTemperatures(temperature, melting.Value);

    /// <summary>The melting temperature, in K.</summary>
    /// <param name="pressure">In Pa, between the ends of the line.</param>
    public double MeltingTemperature(double pressure) =>
        melting.Value.TemperatureAt(pressure) ?? throw TransportFaults.BeyondMeltingPressures(pressure, melting.Value);

    /// <summary>The sublimation pressure, in Pa.</summary>
    /// <param name="temperature">In K, up to the triple point.</param>
    public double SublimationPressure(double temperature)
    {
        SolidBoundary model = Usable<SolidBoundary>(CorrelatedProperty.SublimationPressure);
        BoundarySegment segment = model.Segments.FirstOrDefault(each => !(temperature > each.EndTemperature)) ?? model.Segments[^1];
        RequireWithin(model, temperature, 0, model.WarmEnd(fluid));
        return Positive(model, segment.At(temperature), temperature);
    }

    /// <summary>The viscosity, conductivity or dielectric constant of one phase, whether or not that is stable.</summary>
    internal double At(CorrelatedProperty property, double temperature, double density)
    {
        TransportState state = new(context, temperature, density);
        return OrThrow(Compute(property, ref state));
    }

    internal double At(CorrelatedProperty property, in State state) => OrThrow(Compute(property, state));

    /// <summary>A property that depends on the temperature alone.</summary>
    internal CurveValue AtTemperature(CorrelatedProperty property, double temperature)
    {
        double value = property switch
        {
            CorrelatedProperty.SurfaceTension => SurfaceTension(temperature),
            CorrelatedProperty.MeltingPressure => MeltingPressure(temperature),
            CorrelatedProperty.SublimationPressure => SublimationPressure(temperature),
            _ => throw EvaluationFaults.NoFormula("correlation of the temperature", property),
        };
        ValidityRange? range = Model(property)?.Range;
        return new CurveValue(value, temperature < range?.MinTemperature || temperature > range?.MaxTemperature);
    }

    private static T OrThrow<T>(Result<T> result) where T : notnull =>
        result.TryGet(out T? value, out Diagnostic? reason) ? value : throw new EvaluationException(reason);

    private static EvaluationException NoValue(Correlation model, double temperature) => new(TransportFaults.NoValue(model, temperature));

    private static double Positive(Correlation model, double value, double temperature) =>
        value is > 0 and < double.PositiveInfinity ? value : throw NoValue(model, temperature);

    private static void RequireWithin(Correlation model, double temperature, double above, double upTo)
    {
        if (!(temperature > above && temperature <= upTo))
        {
            throw new EvaluationException(TransportFaults.BeyondEnd(model, temperature, upTo));
        }
    }

    private T Usable<T>(CorrelatedProperty property) where T : Correlation => (T)OrThrow(usable[(int)property].Value);

    private Result<double> Compute(CorrelatedProperty property, in State state)
    {
        if (state.Phase == Phase.TwoPhase)
        {
            return TransportFaults.TwoPhases(property);
        }

        // A state of another equation lends only its temperature and density.
        bool isOwn = context.Has(state.Equation) && !state.Point.IsFromGivenDerivatives;
        TransportState local = isOwn ? new(context, state.Point) : new(context, state.Temperature, state.Density);
        return Compute(property, ref local);
    }

    private Result<double> Compute(CorrelatedProperty property, ref TransportState state)
    {
        if (!usable[(int)property].Value.TryGet(out Correlation? model, out Diagnostic? reason))
        {
            return reason;
        }

        if (state.Temperature is not (> 0 and <= double.MaxValue))
        {
            return TransportFaults.BeyondEnd(model, state.Temperature, double.MaxValue);
        }

        double value = model switch
        {
            { Property: CorrelatedProperty.Viscosity } => viscosity.Value.At(ref state),
            { Property: CorrelatedProperty.ThermalConductivity } => conductivity.Value.At(ref state),
            DielectricPolarization polarization => polarization.At(state.Temperature, state.Density),
            WaterPermittivity water => water.At(state.Temperature, state.Density),
            _ => throw EvaluationFaults.NoFormula("correlation of a state", property),
        };
        return value is > 0 and < double.PositiveInfinity ? value : TransportFaults.NoValue(model, state.Temperature, state.Density);
    }
}

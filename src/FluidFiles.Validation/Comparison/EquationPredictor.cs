using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>Calculates from an equation of state, in the phase in which each point was measured.</summary>
internal sealed class EquationPredictor(Evaluator evaluator, TransportEvaluator transport) : IPredictor
{
    // Within this share of the vapour pressure, an equation may put a point on the wrong side of the saturation curve.
    private const double NearSaturation = 0.05;

    public double? MolarMass => evaluator.Equation.MolarMass;

    private bool HasLiquid => evaluator.Diagram.Boundary is not null;

    public Outcome<CurveValue> Predict(Measurement measurement) =>
        measurement.Property == TableProperty.SurfaceTension ? transport.PredictSurfaceTension(measurement.Conditions.Temperature)
        : StateOf(measurement).TryGet(out State state, out Diagnostic? reason) ? ValueOf(state, measurement.Property)
        : reason;

    private CurveValue ValueOf(State state, TableProperty property) =>
        PropertyName.Of(property).OfState is { } known ? new CurveValue(state.Get(known), state.IsExtrapolated)
        : property == TableProperty.Viscosity ? transport.PredictViscosity(state)
        : transport.PredictConductivity(state);

    private Outcome<State> StateOf(Measurement measurement) => measurement.Conditions switch
    {
        var at when measurement.NeedsTemperatureAlone => evaluator.Homogeneous(at.Temperature, 0),
        { Fixed: Fixing.Density, Density: { } density } at => evaluator.Homogeneous(at.Temperature, density),
        { Fixed: Fixing.Pressure, Pressure: { } pressure } => AtPressure(measurement, pressure),
        var at => Saturated(at, measurement.Property),
    };

    private State Saturated(Conditions at, TableProperty property)
    {
        // An equation of the vapour alone has no saturation curve, but it has the vapour at the pressure that was measured.
        if (!HasLiquid && property != TableProperty.Pressure && at is { Phase: Phase.Vapor, Pressure: { } pressure })
        {
            return evaluator.AtTemperatureAndPressure(at.Temperature, pressure);
        }

        Saturation saturation = evaluator.SaturationAtTemperature(at.Temperature);
        return at.Phase == Phase.Vapor ? saturation.Vapor : saturation.Liquid;
    }

    private Outcome<State> AtPressure(Measurement measurement, double pressure)
    {
        double temperature = measurement.Conditions.Temperature;
        Phase phase = MeasuredPhase(measurement, pressure);
        return phase == Phase.Undetermined ? evaluator.AtTemperatureAndPressure(temperature, pressure)
            : InPhase(temperature, pressure, phase) is { } state ? state
            : ComparisonFaults.NoRoot(phase);
    }

    /// <summary>The phase that the row names, else that of its density, else, near saturation, the one nearer the measured value.</summary>
    private Phase MeasuredPhase(Measurement measurement, double pressure)
    {
        Conditions at = measurement.Conditions;
        if (!evaluator.TrySaturationAtTemperature(at.Temperature, out Saturation saturation, out _))
        {
            bool isLiquid = !HasLiquid && at.Temperature < evaluator.Equation.ReducingTemperature
                && (at.Phase == Phase.Liquid || at.Density > evaluator.Equation.ReducingDensity);
            return isLiquid ? Phase.Liquid : Phase.Undetermined;
        }

        if (at.Phase != Phase.Undetermined)
        {
            return at.Phase;
        }

        if (at.Density is { } density)
        {
            return density * density > saturation.LiquidDensity * saturation.VaporDensity ? Phase.Liquid : Phase.Vapor;
        }

        double Miss(Phase phase) => InPhase(at.Temperature, pressure, phase) is { } state
            ? Math.Abs(ValueOf(state, measurement.Property).Value - measurement.Value)
            : double.PositiveInfinity;

        return Math.Abs((pressure / saturation.Pressure) - 1) > NearSaturation ? Phase.Undetermined
            : Miss(Phase.Liquid) < Miss(Phase.Vapor) ? Phase.Liquid
            : Phase.Vapor;
    }

    private State? InPhase(double temperature, double pressure, Phase phase) =>
        (phase == Phase.Vapor || HasLiquid) && evaluator.TryInPhase(temperature, pressure, phase, out State state, out _)
            ? state
            : null;
}

using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Fitting;

/// <summary>
/// One measurement as a residual of a <see cref="TrialEquation"/>. It remembers the densities at which it was last found.
/// </summary>
internal sealed class FittedPoint
{
    // No analytic equation follows a real fluid near its critical point more closely than this in pressure, and no thermostat is better
    // than this share of the temperature. Both matter only where the isotherms are flat.
    private const double LeastPressureUncertainty = 2e-4;
    private const double TemperatureUncertainty = 3e-5;

    // Away from the critical point a stable fluid is stiffer than this times (δ − 1)². The starting equation need not be.
    private const double LeastStiffness = 0.3;

    // Between these reduced densities, a fluid near or above its critical temperature is neither like a gas nor like a liquid.
    private const double ThinnestCritical = 0.5;
    private const double DensestCritical = 1.6;

    // Within this share of the vapour pressure, an unfinished equation may put a point on the wrong side of the saturation curve.
    private const double NearSaturation = 0.1;

    private readonly TrialProperties.Formula formula;

    // Of a point that ties p, ρ and T together, the density in mol/m³ and the compressibility factor.
    private readonly double? density;
    private readonly double compressibility;

    private double uncertainty;
    private bool isLiquid;
    private double lastDelta = double.NaN;
    private (double Liquid, double Vapor) lastSaturation = (double.NaN, double.NaN);

    public FittedPoint(Observation observation, TrialProperties.Formula formula, MultiparameterEquation equation)
    {
        Observation = observation;
        this.formula = formula;
        Conditions at = observation.Conditions;
        Tau = equation.ReducingTemperature / at.Temperature;
        uncertainty = observation.StandardUncertainty;
        if (at is { FixedBy: FixedBy.Pressure or FixedBy.Density, Pressure: { } pressure })
        {
            double idealDensity = pressure / (equation.GasConstant * at.Temperature);
            density = observation.Property.Symbol switch
            {
                "p" or "rho" or "v" => at.Density,
                "Z" => idealDensity / observation.Measurement.Value,
                string => null,
            };
            compressibility = idealDensity / density ?? double.NaN;
        }

        Region = RegionOf(at.Phase, (density ?? at.Density) / equation.ReducingDensity);
    }

    public Observation Observation { get; }

    public double Tau { get; }

    /// <summary>The liquid, the vapour or what lies between them, as far as the point itself tells.</summary>
    public Phase Region { get; }

    public bool IsCaloric => Observation.Property.Needs(Requires.IdealGas);

    /// <summary>A point that comes from no file, of a property that can be fitted.</summary>
    public static FittedPoint Of(Measurement measurement, double uncertainty, MultiparameterEquation equation) => new(
        new Observation(measurement, measurement.Property.Symbol) { Uncertainty = uncertainty },
        TrialProperties.Find(measurement.Property) ?? throw new ArgumentException("The property cannot be fitted.", nameof(measurement)),
        equation);

    /// <summary>Renews what a stage of the fit holds constant: the phase of the point, and the uncertainty of its residual.</summary>
    public void Prepare(TrialEquation equation)
    {
        lastDelta = double.NaN;
        lastSaturation = (double.NaN, double.NaN);
        if (density is { } measured)
        {
            uncertainty = CompressibilityUncertainty(equation.At(Tau, measured / equation.ReducingDensity), measured);
        }

        if (Observation.Conditions is { FixedBy: FixedBy.Pressure, Pressure: { } pressure })
        {
            isLiquid = Tau > 1 && IsLiquid(equation, pressure);
        }
    }

    /// <summary>Calculated less measured, in units of the uncertainty; NaN if the equation has no such state.</summary>
    public Traced Residual(TrialEquation equation)
    {
        // At the measured density no root is needed, and the residual is linear in the coefficients.
        if (density is { } measured)
        {
            return (compressibility - equation.At(Tau, measured / equation.ReducingDensity).Compressibility) / uncertainty;
        }

        Traced calculated = Calculate(equation);
        double value = Observation.Measurement.Value;

        // The vapour's pressure and density span many decades, and their logarithms are nearly linear in the coefficients.
        bool isLogarithmic = Observation.Conditions.FixedBy == FixedBy.Saturation && Observation.Property.Symbol is "p" or "rho" or "v";
        return isLogarithmic ? Traced.Log(calculated / value) * (value / uncertainty) : (calculated - value) / uncertainty;
    }

    /// <summary>100 (measured − calculated)/measured, in the property that was measured.</summary>
    public double Deviation(TrialEquation equation) => 100 * (1 - (Calculate(equation).Value / Observation.Measurement.Value));

    /// <summary>The equation's value of what was measured; NaN if it has no such state.</summary>
    public Traced Calculate(TrialEquation equation)
    {
        if (Observation.Property.OfVaporization is not null)
        {
            (Traced liquid, Traced vapor) = Saturation(equation);
            return formula(equation, equation.At(Tau, vapor)) - formula(equation, equation.At(Tau, liquid));
        }

        Traced delta = Locate(equation);
        return delta.Value >= 0 ? formula(equation, equation.At(Tau, delta)) : double.NaN;
    }

    private (Traced Liquid, Traced Vapor) Saturation(TrialEquation equation)
    {
        (Traced liquid, Traced vapor) = TrialPhases.Saturation(equation, Tau, lastSaturation);
        lastSaturation = equation.IsTracing ? (liquid.Value, vapor.Value) : lastSaturation;
        return (liquid, vapor);
    }

    private Phase RegionOf(Phase stated, double? delta)
    {
        if (Observation.IsVaporPressure)
        {
            return Phase.Undetermined;
        }

        if (Observation.Conditions.FixedBy == FixedBy.Saturation || delta is null)
        {
            return stated;
        }

        if (delta > DensestCritical)
        {
            return Phase.Liquid;
        }

        return delta < ThinnestCritical ? Phase.Vapor : Phase.Supercritical;
    }

    // δZ/Z from the density, the pressure and the temperature, each through the slope of the pressure with it.
    private double CompressibilityUncertainty(in TracedState state, double measured)
    {
        double pressure = Observation.Conditions.Pressure ?? double.NaN;
        double ofDensity = UsualUncertainty.OfDensity(measured) / measured;
        double ofPressure = UsualUncertainty.OfPressure(pressure) / pressure;
        if (Observation.Uncertainty / Observation.Measurement.Value is { } stated)
        {
            bool isOfPressure = Observation.Property == PropertyTable.Pressure;
            ofDensity = isOfPressure ? LeastPressureUncertainty : stated;
            ofPressure = isOfPressure ? stated : LeastPressureUncertainty;
        }

        double distance = state.Delta.Value - 1;
        double stiffness = Math.Max(Math.Abs(state.Stiffness.Value), LeastStiffness * distance * distance);
        double ofState = double.Hypot(ofPressure * compressibility, TemperatureUncertainty * state.ThermalPressure.Value);
        return double.Hypot(ofDensity * stiffness, ofState);
    }

    // The phase that the point names, else that of its density, else the stable one or, near saturation, the one nearer the value.
    private bool IsLiquid(TrialEquation equation, double pressure)
    {
        Conditions at = Observation.Conditions;
        if (at.Phase != Phase.Undetermined)
        {
            return at.Phase == Phase.Liquid;
        }

        if ((density ?? at.Density) is { } measured)
        {
            return measured > equation.ReducingDensity.Value;
        }

        double vapor = TrialPhases.SolveSaturation(equation.Kernel, Tau, lastSaturation).Vapor;
        Traced reduced = ReducedPressure(equation, pressure);
        double ratio = reduced.Value / (vapor * equation.At(Tau, vapor).Compressibility.Value);
        return Math.Abs(ratio - 1) < NearSaturation ? Miss(isDense: true) < Miss(isDense: false) : ratio > 1;

        double Miss(bool isDense)
        {
            Traced delta = TrialPhases.Density(equation, Tau, reduced, isDense, double.NaN);
            double miss = Math.Abs(formula(equation, equation.At(Tau, delta)).Value - Observation.Measurement.Value);
            return double.IsNaN(miss) ? double.PositiveInfinity : miss;
        }
    }

    private Traced ReducedPressure(TrialEquation equation, double pressure) =>
        pressure / (equation.Start.GasConstant * Observation.Temperature) / equation.ReducingDensity;

    private Traced Locate(TrialEquation equation)
    {
        Conditions at = Observation.Conditions;
        if (Observation.Property.DependsOnTemperatureAlone)
        {
            return 0;
        }

        if (at is { FixedBy: FixedBy.Density, Density: { } given })
        {
            return given / equation.ReducingDensity;
        }

        if (at is { FixedBy: FixedBy.Pressure, Pressure: { } pressure })
        {
            Traced delta = TrialPhases.Density(equation, Tau, ReducedPressure(equation, pressure), isLiquid, lastDelta);
            lastDelta = equation.IsTracing ? delta.Value : lastDelta;
            return delta;
        }

        // The vapour gives the pressure without the cancellation that the liquid has.
        (Traced liquid, Traced vapor) = Saturation(equation);
        return Region == Phase.Liquid ? liquid : vapor;
    }
}

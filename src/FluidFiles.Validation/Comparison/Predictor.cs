using FluidFiles.Diagnostics;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Fitting;

namespace FluidFiles.Validation.Comparing;

/// <summary>Finds the state at which a point was measured, in the phase in which it was measured, and asks for the fluid's value.</summary>
internal sealed class Predictor(PropertyEvaluator properties)
{
    // Within this share of the vapour pressure, an equation may put a point on the wrong side of the saturation curve.
    private const double NearSaturation = 0.05;

    /// <summary>Why a measurement does not say at which state it was taken; null if it does.</summary>
    public static Diagnostic? FindAmbiguity(Measurement measurement)
    {
        FluidProperty property = measurement.Property;
        if (property.DependsOnTemperatureAlone)
        {
            return null;
        }

        bool needsPhase = property != PropertyTable.Pressure && property.OfVaporization is null;
        return measurement.Conditions switch
        {
            { FixedBy: FixedBy.Nothing } => ComparisonFaults.NoState(),
            { FixedBy: FixedBy.Saturation, Phase: Phase.Undetermined } when needsPhase => ComparisonFaults.NoSide(property),
            _ => null,
        };
    }

    /// <summary>The fluid's value of what was measured, or why there is none.</summary>
    public Result<PropertyValue> Predict(Measurement measurement)
    {
        try
        {
            return Locate(measurement).TryGet(out PropertySet set, out Diagnostic? reason) ? set.Get(measurement.Property) : reason;
        }
        catch (EvaluationException failure)
        {
            return failure.Diagnostic;
        }
    }

    private static bool HasLiquid(Evaluator equation) => equation.Diagram.Boundary is not null;

    private static State? InPhase(Evaluator equation, double temperature, double pressure, Phase phase)
    {
        if (phase == Phase.Liquid && !HasLiquid(equation))
        {
            return null;
        }

        return equation.TryInPhase(temperature, pressure, phase, out State state, out _) ? state : null;
    }

    private Result<PropertySet> Locate(Measurement measurement)
    {
        Conditions at = measurement.Conditions;
        if (measurement.Property.DependsOnTemperatureAlone)
        {
            return measurement.Property.IsFromEquation
                ? properties.SolveHomogeneous(at.Temperature, 0)
                : properties.SolveSaturationFromCurves(PropertyTable.Temperature, at.Temperature);
        }

        return at switch
        {
            { FixedBy: FixedBy.Density, Density: { } density } => properties.SolveHomogeneous(at.Temperature, density),
            { FixedBy: FixedBy.Pressure, Pressure: { } pressure } => AtPressure(measurement, pressure),
            { FixedBy: FixedBy.Saturation } => Saturated(measurement),
            _ => ComparisonFaults.NoState(),
        };
    }

    private Result<PropertySet> Saturated(Measurement measurement)
    {
        Conditions at = measurement.Conditions;
        if (properties.Mixture is not null && measurement.Property.OfVaporization is null)
        {
            // The bubble point may exist where the dew point is ambiguous, so only the one that was measured is solved.
            return properties.Solve(InputPair.TemperatureQuality, at.Temperature, at.Phase == Phase.Vapor ? 1 : 0);
        }

        // An equation of the vapour alone has no saturation curve, but it has the vapour at the pressure that was measured.
        bool isVaporOnly = properties.Equation is { } equation && !HasLiquid(equation);
        if (isVaporOnly && measurement.Property != PropertyTable.Pressure && at is { Phase: Phase.Vapor, Pressure: { } pressure })
        {
            return properties.Solve(InputPair.TemperaturePressure, at.Temperature, pressure);
        }

        PropertySet saturation = properties.SaturationAtTemperature(at.Temperature);
        return measurement.Property.OfVaporization is null ? saturation.SaturatedPhase(at.Phase) : saturation;
    }

    private Result<PropertySet> AtPressure(Measurement measurement, double pressure)
    {
        double temperature = measurement.Conditions.Temperature;
        if (properties.Mixture is not null)
        {
            PropertySet stable = properties.At(InputPair.TemperaturePressure, temperature, pressure);
            Phase named = measurement.Conditions.Phase;
            bool isOtherPhase = named != Phase.Undetermined && stable.Phase != named && stable.Phase != Phase.Supercritical;
            return isOtherPhase ? ComparisonFaults.NoRoot(named) : stable;
        }

        if (properties.Equation is not { } equation)
        {
            // Correlations at a temperature and a pressure are those of the liquid.
            return measurement.Conditions.Phase == Phase.Vapor
                ? EvaluationFaults.NoEquation(properties.Fluid, 0)
                : properties.Solve(InputPair.TemperaturePressure, temperature, pressure);
        }

        Phase phase = MeasuredPhase(equation, measurement, pressure);
        if (phase == Phase.Undetermined)
        {
            return properties.Solve(InputPair.TemperaturePressure, temperature, pressure);
        }

        return InPhase(equation, temperature, pressure, phase) is { } state ? properties.Of(state) : ComparisonFaults.NoRoot(phase);
    }

    /// <summary>The phase that the row names, else that of its density, else, near saturation, the one nearer the measured value.</summary>
    private Phase MeasuredPhase(Evaluator equation, Measurement measurement, double pressure)
    {
        Conditions at = measurement.Conditions;
        if (!equation.TrySaturationAtTemperature(at.Temperature, out Saturation saturation, out _))
        {
            bool isSubcritical = at.Temperature < equation.Equation.ReducingTemperature;
            bool isDense = at.Phase == Phase.Liquid || at.Density > equation.Equation.ReducingDensity;
            return !HasLiquid(equation) && isSubcritical && isDense ? Phase.Liquid : Phase.Undetermined;
        }

        if (at.Phase != Phase.Undetermined)
        {
            return at.Phase;
        }

        // The geometric mean of the saturated densities divides the phases.
        if (at.Density is { } density)
        {
            return density * density > saturation.LiquidDensity * saturation.VaporDensity ? Phase.Liquid : Phase.Vapor;
        }

        if (Math.Abs((pressure / saturation.Pressure) - 1) > NearSaturation)
        {
            return Phase.Undetermined;
        }

        return ErrorIn(Phase.Liquid) < ErrorIn(Phase.Vapor) ? Phase.Liquid : Phase.Vapor;

        double ErrorIn(Phase phase) => InPhase(equation, at.Temperature, pressure, phase) is { } state
            ? Math.Abs(properties.Of(state).Get(measurement.Property).Value - measurement.Value)
            : double.PositiveInfinity;
    }
}

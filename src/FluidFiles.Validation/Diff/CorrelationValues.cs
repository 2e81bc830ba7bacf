using FluidFiles.Evaluation;

namespace FluidFiles.Validation.Diff;

/// <summary>The values of correlations as the evaluators give them, with NaN where they give none.</summary>
internal static class CorrelationValues
{
    /// <summary>A property of one phase.</summary>
    public static double At(TransportEvaluator evaluator, CorrelatedProperty property, Position position) =>
        OrNaN(() => evaluator.At(property, position.Temperature, position.Density));

    /// <summary>The surface tension, or the pressure of melting or sublimation.</summary>
    public static double AtTemperature(TransportEvaluator evaluator, CorrelatedProperty property, double temperature) =>
        OrNaN(() => evaluator.AtTemperature(property, temperature).Value);

    /// <summary>A saturation pressure or a saturated density.</summary>
    public static double OnCurve(Correlation curve, double temperature) => OrNaN(() => CurveEvaluator.ValueOf(curve, temperature));

    /// <summary>Whether a state is in the range that a correlation states.</summary>
    public static bool Covers(Correlation model, in Point state)
    {
        ValidityRange range = model.Range;
        bool isOutside = state.Temperature < range.MinTemperature
            || state.Temperature > range.MaxTemperature
            || (range.MaxPressure > 0 && state.Pressure > range.MaxPressure)
            || (range.MaxDensity > 0 && state.Density > range.MaxDensity);
        return !isOutside;
    }

    private static double OrNaN(Func<double> evaluate)
    {
        try
        {
            return evaluate();
        }
        catch (EvaluationException)
        {
            return double.NaN;
        }
    }
}

using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>Checks the shape of correlations that depend on the temperature alone. A subject is a path within the correlation.</summary>
internal static class CurveChecks
{
    // Fits keep the critical point of their day, which later measurements have moved by up to this fraction.
    private const double TemperatureTolerance = 0.02;

    /// <summary>Checks the critical temperature, and the shape where a surface tension is well known.</summary>
    public static Diagnostic? CheckSurfaceTension(SurfaceTension model, Fluid fluid, double criticalTemperature)
    {
        if (Deviation(model.CriticalTemperature, criticalTemperature) > TemperatureTolerance)
        {
            Diagnostic finding = CorrelationFindings.OtherCriticalPoint(model, model.CriticalTemperature, criticalTemperature);
            return finding with { Subject = ".criticalTemperature" };
        }

        double warmest = Expectations.WarmestWellKnownSurface * model.CriticalTemperature;
        double[] wellKnown = Array.FindAll(SampleStates.Temperatures(fluid, model), temperature => temperature < warmest);
        return CheckShape(model, wellKnown, model.At, rises: false);
    }

    /// <summary>Checks the shape of a surface tension that passes <see cref="CheckSurfaceTension"/>, up to the critical point.</summary>
    public static Diagnostic? CheckWarmEnd(SurfaceTension model, Fluid fluid) =>
        CheckShape(model, SampleStates.Temperatures(fluid, model), model.At, rises: false) is { } fault
            ? fault with { Subject = ImplausibleValues.EndOfCurve }
            : null;

    public static double Deviation(double value, double expected) => Math.Abs((value / expected) - 1);

    /// <summary>The curve must be positive and monotonic.</summary>
    public static Diagnostic? CheckShape(Correlation model, double[] temperatures, Func<double, double> curve, bool rises)
    {
        double[] values = [.. temperatures.Select(curve)];
        int notPositive = Array.FindIndex(values, value => value is not (> 0 and < double.PositiveInfinity));
        if (notPositive >= 0)
        {
            return CorrelationFindings.NotPositive(model, temperatures[notPositive]);
        }

        for (int i = 1; i < values.Length; i++)
        {
            bool hasRisen = values[i] > values[i - 1];
            if (hasRisen != rises)
            {
                return CorrelationFindings.NotMonotonic(model, temperatures[i - 1], temperatures[i]);
            }
        }

        return null;
    }
}

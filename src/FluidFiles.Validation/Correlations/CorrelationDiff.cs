using System.Diagnostics;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>Compares two correlations by their values, since a conversion rescales coefficients and rearranges terms.</summary>
internal static class CorrelationDiff
{
    // A conversion preserves values to this relative deviation.
    private const double Tolerance = 1e-9;

    // In W/(m K). A critical enhancement is compared on top of this typical conductivity, so that a negligible one makes no difference.
    private const double BackgroundConductivity = 0.05;

    /// <summary>
    /// The largest relative difference: zero within rounding, and null if there is no state at which either can be evaluated.
    /// </summary>
    /// <remarks>
    /// Both are evaluated with the equation and the viscosity of <paramref name="left"/>, so that a difference in those does not count
    /// here. Corresponding-states models are compared by their own parts, which needs no reference fluid.
    /// </remarks>
    public static double? Deviation(Fluid left, int leftIndex, Fluid right, int rightIndex)
    {
        Correlation first = left.Correlations[leftIndex];
        Correlation second = right.Correlations[rightIndex];
        if (!IsEvaluable(first) || !IsEvaluable(second))
        {
            return null;
        }

        List<double> differences =
        [
            .. Values(left, first, second)
                .Where(pair => double.IsFinite(pair.First) || double.IsFinite(pair.Second))
                .Select(pair => RelativeDifference(pair.First, pair.Second)),
        ];
        if (differences.Count == 0)
        {
            return null;
        }

        double largest = differences.Max();
        return largest > Tolerance ? largest : 0;
    }

    private static bool IsEvaluable(Correlation model) => model is not UnknownCorrelation && ModelChoice.FindDefect(model) is null;

    private static double RelativeDifference(double first, double second)
    {
        if (first == second)
        {
            return 0;
        }

        // A value on one side alone is as different as can be.
        double difference = Math.Abs(first - second) / Math.Max(Math.Abs(first), Math.Abs(second));
        return double.IsNaN(difference) ? 1 : difference;
    }

    private static IEnumerable<(double First, double Second)> Values(Fluid fluid, Correlation first, Correlation second)
    {
        if (first is SurfaceTension or SolidBoundary)
        {
            return ValuesAlongCurves(fluid, first, second);
        }

        List<(double Temperature, double Density)> states = SampleStates.States(fluid, first);
        if (first is CorrespondingStates firstMapping && second is CorrespondingStates secondMapping)
        {
            return HaveSameReference(firstMapping, secondMapping)
                ? states.SelectMany(state => Parts(fluid, firstMapping, state).Zip(Parts(fluid, secondMapping, state)))
                : [];
        }

        if (first is CorrespondingStates || second is CorrespondingStates)
        {
            return [];
        }

        TransportEvaluator firstEvaluator = EvaluatorOf(fluid, first);
        TransportEvaluator secondEvaluator = EvaluatorOf(fluid, second);
        return states.Select(state =>
            (ValueOrNaN(firstEvaluator, first.Property, state), ValueOrNaN(secondEvaluator, first.Property, state)));
    }

    private static IEnumerable<(double First, double Second)> ValuesAlongCurves(Fluid fluid, Correlation first, Correlation second)
    {
        Func<double, double?> firstCurve = Curve(fluid, first);
        Func<double, double?> secondCurve = Curve(fluid, second);
        foreach (double temperature in SampleStates.Temperatures(fluid, first))
        {
            if (firstCurve(temperature) is { } firstValue && secondCurve(temperature) is { } secondValue)
            {
                yield return (firstValue, secondValue);
            }
        }
    }

    // CoolProp's format names no model or equation of the reference fluid, so an absent code matches any.
    private static bool HaveSameReference(CorrespondingStates first, CorrespondingStates second)
    {
        return first.ReferenceName.Equals(second.ReferenceName, StringComparison.OrdinalIgnoreCase)
            && Match(first.ReferenceModel, second.ReferenceModel)
            && Match(first.ReferenceEquation, second.ReferenceEquation);

        static bool Match(string? code, string? other) => code is null || other is null || code == other;
    }

    private static Func<double, double?> Curve(Fluid fluid, Correlation model) => model switch
    {
        SurfaceTension tension => temperature => tension.At(temperature),
        SolidBoundary { Property: CorrelatedProperty.MeltingPressure } line => new MeltingLine(line, fluid).PressureAt,
        SolidBoundary { Property: CorrelatedProperty.SublimationPressure } line => temperature => line.Segments[^1].At(temperature),
        _ => throw new UnreachableException($"A correlation of the kind '{model.Kind}' is no curve in temperature."),
    };

    // A critical enhancement needs a viscosity. Where the fluid's own cannot be evaluated, an estimate stands in on both sides.
    private static TransportEvaluator EvaluatorOf(Fluid fluid, Correlation model)
    {
        Correlation? viscosity = fluid.Recommended(CorrelatedProperty.Viscosity);
        if (viscosity is null or UnknownCorrelation or CorrespondingStates)
        {
            CriticalConstants critical = CriticalConstants.Stated(fluid);
            viscosity = new ChungViscosity
            {
                Property = CorrelatedProperty.Viscosity,
                CriticalTemperature = critical.Temperature,
                CriticalDensity = critical.Density,
                MolarMass = critical.MolarMass,
            };
        }

        return SampleStates.EvaluatorOf(fluid with { Correlations = [viscosity] }, model, null);
    }

    // The dilute gas, the shape factor, the factor of the internal motions, and the critical enhancement.
    private static double[] Parts(Fluid fluid, CorrespondingStates model, (double Temperature, double Density) state)
    {
        AdditiveConductivity enhanced = new()
        {
            Property = CorrelatedProperty.ThermalConductivity,
            Dilute = new() { Terms = [new(ConductivityRole.Power, BackgroundConductivity)] },
            Enhancement = model.Enhancement,
        };
        return
        [
            KineticTheory.Viscosity(model.Potential, 1, state.Temperature),
            model.ShapeAt(state.Temperature, state.Density),
            model.InternalFactor?.At(state.Temperature) ?? 0,
            ValueOrNaN(EvaluatorOf(fluid, enhanced), enhanced.Property, state),
        ];
    }

    private static double ValueOrNaN(TransportEvaluator evaluator, CorrelatedProperty property, (double Temperature, double Density) state)
    {
        try
        {
            return evaluator.At(property, state.Temperature, state.Density);
        }
        catch (EvaluationException)
        {
            return double.NaN;
        }
    }
}

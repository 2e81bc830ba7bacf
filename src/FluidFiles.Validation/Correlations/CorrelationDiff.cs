using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>Compares two correlations by their values, since a conversion rescales coefficients and rearranges terms.</summary>
internal static class CorrelationDiff
{
    // What a conversion keeps.
    private const double Tolerance = 1e-9;

    /// <summary>
    /// The largest relative difference: zero within rounding, and null if there is no state at which both can be evaluated.
    /// </summary>
    /// <remarks>
    /// Both are evaluated with the equation and the viscosity of <paramref name="left"/>, so that a difference in those is not laid
    /// at their door. Corresponding states are compared by all that they hold themselves, which needs no reference fluid.
    /// </remarks>
    public static double? Deviation(Fluid left, int leftIndex, Fluid right, int rightIndex)
    {
        (Correlation first, Correlation second) = (left.Correlations[leftIndex], right.Correlations[rightIndex]);
        if (first is UnknownCorrelation || second is UnknownCorrelation
            || (ModelChoice.Flaw(first) ?? ModelChoice.Flaw(second)) is not null)
        {
            return null;
        }

        List<double> differences =
            [.. Pairs(left, first, second).Where(pair => double.IsFinite(pair.First) || double.IsFinite(pair.Second)).Select(Difference)];
        return differences.Count == 0 ? null : differences.Max() is > Tolerance and var largest ? largest : 0;
    }

    // A value on one side alone is as different as can be.
    private static double Difference((double First, double Second) pair)
    {
        double share = Math.Abs(pair.First - pair.Second) / Math.Max(Math.Abs(pair.First), Math.Abs(pair.Second));
        return pair.First == pair.Second ? 0 : double.IsNaN(share) ? 1 : share;
    }

    private static IEnumerable<(double First, double Second)> Pairs(Fluid fluid, Correlation first, Correlation second)
    {
        if (first is SurfaceTension or SolidBoundary)
        {
            (Func<double, double?> a, Func<double, double?> b) = (Curve(fluid, first), Curve(fluid, second));
            return Samples.Temperatures(fluid, first)
                .SelectMany(t => (a(t), b(t)) is ({ } x, { } y) ? [(x, y)] : Array.Empty<(double, double)>());
        }

        IEnumerable<(double Temperature, double Density)> states = Samples.States(fluid, first);
        if (first is CorrespondingStates || second is CorrespondingStates)
        {
            return (first, second) is (CorrespondingStates a, CorrespondingStates b) && SameReference(a, b)
                ? states.SelectMany(state => Parts(fluid, a, state).Zip(Parts(fluid, b, state)))
                : [];
        }

        (TransportEvaluator x, TransportEvaluator y) = (Isolated(fluid, first), Isolated(fluid, second));
        return states.Select(state => (ValueOrNaN(x, first.Property, state), ValueOrNaN(y, first.Property, state)));
    }

    private static bool SameReference(CorrespondingStates a, CorrespondingStates b) =>
        a.ReferenceName.Equals(b.ReferenceName, StringComparison.OrdinalIgnoreCase)
        && (a.ReferenceModel ?? b.ReferenceModel) == (b.ReferenceModel ?? a.ReferenceModel)
        && (a.ReferenceEquation ?? b.ReferenceEquation) == (b.ReferenceEquation ?? a.ReferenceEquation);

    private static Func<double, double?> Curve(Fluid fluid, Correlation model) => model switch
    {
        SurfaceTension tension => t => tension.At(t),
        SolidBoundary { Property: CorrelatedProperty.MeltingPressure } line => new MeltingLine(line, fluid).PressureAt,
        SolidBoundary line => t => line.Segments[^1].At(t),
        _ => _ => null,
    };

    // A viscosity that cannot be evaluated would hide the enhancements, so any that can stands in for it on both sides.
    private static TransportEvaluator Isolated(Fluid fluid, Correlation model)
    {
        CriticalConstants critical = CriticalConstants.Stated(fluid);
        ChungViscosity standIn = new()
        {
            Property = CorrelatedProperty.Viscosity,
            CriticalTemperature = critical.Temperature,
            CriticalDensity = critical.Density,
            MolarMass = critical.MolarMass,
        };
        Correlation viscosity =
            fluid.Recommended(CorrelatedProperty.Viscosity) is { } own and not (UnknownCorrelation or CorrespondingStates) ? own : standIn;
        return Samples.EvaluatorOf(fluid with { Correlations = [viscosity] }, model, null);
    }

    private static double[] Parts(Fluid fluid, CorrespondingStates model, (double Temperature, double Density) state)
    {
        // The enhancement is weighed on top of a typical conductivity, in W/(m K).
        const double Background = 0.05;
        AdditiveConductivity enhanced = new()
        {
            Property = CorrelatedProperty.ThermalConductivity,
            Dilute = new() { Terms = [new(ConductivityRole.Power, Background)] },
            Enhancement = model.Enhancement,
        };
        return
        [
            KineticTheory.Viscosity(model.Potential, 1, state.Temperature),
            model.ShapeAt(state.Temperature, state.Density),
            model.InternalFactor?.At(state.Temperature) ?? 0,
            ValueOrNaN(Isolated(fluid, enhanced), enhanced.Property, state),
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

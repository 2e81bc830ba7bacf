using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Points of an equation's saturation curve, from a lowest temperature to just below the critical point.</summary>
/// <param name="Points">In the order of rising temperature; never empty.</param>
/// <param name="Critical">Where the curve ends.</param>
internal sealed record SaturationCurve(IReadOnlyList<SaturationPoint> Points, SaturationPoint Critical)
{
    /// <summary>
    /// The reduced temperature up to which deviations are measured. Beyond it no ancillary follows the densities closely.
    /// </summary>
    public const double MaxReducedTemperature = 0.999;

    private const int Intervals = 80;

    /// <summary>The curve of a fluid's first equation over its range. Null if most of it cannot be solved for.</summary>
    public static SaturationCurve? Trace(Fluid fluid, CancellationToken cancellation = default)
    {
        try
        {
            // The phase boundary does not depend on the reference state, which may be one that the fluid cannot reach.
            StateSolver solver = new(fluid with { ReferenceState = null }, 0);
            EquationOfState equation = fluid.Equations[0];
            double? lowest = equation.Range.MinTemperature ?? fluid.TriplePoint(equation)?.Temperature;
            return Trace(solver.Evaluator, solver.ColdestFrom(lowest).Temperature, solver.Critical, cancellation);
        }
        catch (EvaluationException)
        {
            return null;
        }
    }

    /// <summary>A property of the fluid's density or phase boundary, in the words of a message.</summary>
    public static string Noun(CorrelatedProperty property) => property switch
    {
        CorrelatedProperty.VaporPressure => "vapour pressure",
        CorrelatedProperty.BubblePressure => "bubble pressure",
        CorrelatedProperty.DewPressure => "dew pressure",
        CorrelatedProperty.SaturatedLiquidDensity => "saturated liquid density",
        CorrelatedProperty.SaturatedVaporDensity => "saturated vapour density",
        CorrelatedProperty.LiquidDensity => "liquid density",
        _ => throw new ArgumentOutOfRangeException(nameof(property), property, "This is neither a density nor a saturation pressure."),
    };

    /// <summary>
    /// The largest relative deviation of an ancillary up to a reduced temperature; infinite if it has no value somewhere.
    /// </summary>
    public double Deviation(Ancillary ancillary, double upTo = 1) => Points
        .Where(point => point.Temperature <= upTo * Critical.Temperature)
        .Select(point => Math.Abs((ancillary.At(point.Temperature) / point.ValueOf(ancillary.Property)) - 1))
        .Select(deviation => double.IsNaN(deviation) ? double.PositiveInfinity : deviation)
        .DefaultIfEmpty()
        .Max();

    private static SaturationCurve? Trace(Evaluator evaluator, double lowest, SaturationPoint critical, CancellationToken cancellation)
    {
        // Chebyshev spacing crowds the points at both ends, where a fit would otherwise stray.
        double span = (MaxReducedTemperature * critical.Temperature) - lowest;
        List<SaturationPoint> points = [];
        for (int i = 0; i <= Intervals; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            double temperature = lowest + (span * (1 - Math.Cos(Math.PI * i / Intervals)) / 2);
            if (SaturationPoint.Solve(evaluator, temperature) is { } point)
            {
                points.Add(point);
            }
        }

        return span > 0 && points.Count > Intervals / 2 ? new SaturationCurve(points, critical) : null;
    }
}

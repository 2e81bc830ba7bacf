using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>The states at which a correlation is checked or compared. They lie within its range, and need no phase equilibrium.</summary>
internal static class Samples
{
    private const int Points = 13;

    // Fits of the surface tension with several terms may wiggle in the last percent below Tc, where σ is next to nothing.
    private const double NearCritical = 0.98;

    /// <summary>An evaluator in which <paramref name="model"/> is the recommended one.</summary>
    public static TransportEvaluator EvaluatorOf(Fluid fluid, Correlation model, IFluidResolver? referenceFluids) =>
        (fluid with { Correlations = [model, .. fluid.Correlations] })
            .CreateTransportEvaluator(new() { ReferenceFluids = referenceFluids });

    public static StatedState? TriplePoint(Fluid fluid)
    {
        StatedState?[] stated = [fluid.Equations.Count > 0 ? fluid.Equations[0].Stated.TripleLiquid : null, fluid.Stated.TripleLiquid];
        return stated.OfType<StatedState>().OrderBy(state => state.Pressure is null).FirstOrDefault();
    }

    public static double[] Between(double first, double last, int count = Points) =>
        [.. Enumerable.Range(0, count).Select(i => double.Lerp(first, last, i / (count - 1.0)))];

    /// <summary>Temperatures in K along a curve.</summary>
    public static double[] Temperatures(Fluid fluid, Correlation model) => model switch
    {
        SurfaceTension tension => Within(Coldest(fluid, model), NearCritical * tension.CriticalTemperature, Points),
        SolidBoundary { Property: CorrelatedProperty.MeltingPressure } line =>
            [.. new MeltingLine(line, fluid).Pieces.SelectMany(piece => Between(piece.Start, piece.End)[1..^1])],
        SolidBoundary line when line.WarmEnd(fluid) is < double.MaxValue and var end => Within(0.7 * end, 0.98 * end, Points),
        _ => [],
    };

    /// <summary>The dilute gas, the saturated liquid and the supercritical fluid, as temperatures in K and densities in mol/m³.</summary>
    public static IEnumerable<(double Temperature, double Density)> States(Fluid fluid, Correlation model)
    {
        CriticalConstants critical = CriticalConstants.Stated(fluid);
        double hottest = Math.Min(model.Range.MaxTemperature ?? double.MaxValue, 1.1 * critical.Temperature);

        // A model that states no range has seldom been fitted to the coldest liquid.
        double coldest = Math.Max(Coldest(fluid, model), 0.55 * critical.Temperature);
        IEnumerable<(double Temperature, double Density)> states = Within(coldest, hottest, 4).Select(t => (t, 0.0));
        if (fluid.Recommended(CorrelatedProperty.SaturatedLiquidDensity) is Ancillary liquid)
        {
            states = states.Concat(Within(coldest, Math.Min(hottest, 0.9 * critical.Temperature), 4).Select(t => (t, liquid.At(t)))
                .Where(state => state.Item2 > critical.Density && state.Item2 < 4 * critical.Density));
        }

        if (hottest > 1.02 * critical.Temperature)
        {
            states = states.Concat(Between(0.5, 2, 4).Select(delta => (hottest, delta * critical.Density)));
        }

        return states.Where(state => state.Density >= 0 && !(state.Density > model.Range.MaxDensity));
    }

    private static double Coldest(Fluid fluid, Correlation model) => Math.Max(
        model.Range.MinTemperature ?? 0, TriplePoint(fluid)?.Temperature ?? (0.5 * ((model as SurfaceTension)?.CriticalTemperature ?? 0)));

    private static double[] Within(double low, double high, int count) => low > 0 && high > low ? Between(low, high, count) : [];
}

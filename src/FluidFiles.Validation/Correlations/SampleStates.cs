using System.Diagnostics;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>The states at which a correlation is checked or compared. They lie within its range, and need no phase equilibrium.</summary>
internal static class SampleStates
{
    private const int PointsOnCurve = 13;
    private const int PointsPerRegion = 4;

    // As T/Tc. Fits of the surface tension with several terms may oscillate in the last percent below Tc, where σ is next to nothing.
    private const double WarmestSurfaceTension = 0.98;

    // As T/Tc, where a file gives no triple point.
    private const double ColdestSurfaceTension = 0.5;

    // The ends of a sublimation line, as fractions of the temperature at which it ends.
    private const double ColdestSublimation = 0.7;
    private const double WarmestSublimation = 0.98;

    // As T/Tc. A model that gives no range has seldom been fitted to the coldest liquid. The others keep clear of the critical point.
    private const double ColdestState = 0.55;
    private const double WarmestLiquid = 0.9;
    private const double CoolestSupercritical = 1.02;
    private const double HottestState = 1.1;

    // As ρ/ρc. An ancillary that gives a denser liquid is itself at fault.
    private const double DensestLiquid = 4;
    private const double ThinnestSupercritical = 0.5;
    private const double DensestSupercritical = 2;

    /// <summary>An evaluator in which <paramref name="model"/> is the recommended one.</summary>
    public static TransportEvaluator EvaluatorOf(Fluid fluid, Correlation model, IFluidResolver? referenceFluids)
    {
        Fluid reordered = fluid with { Correlations = [model, .. fluid.Correlations] };
        return reordered.CreateTransportEvaluator(new() { ReferenceFluids = referenceFluids });
    }

    /// <summary>Evenly spaced values, with both ends.</summary>
    public static double[] Between(double first, double last, int count = PointsOnCurve) =>
        [.. Enumerable.Range(0, count).Select(i => double.Lerp(first, last, i / (count - 1.0)))];

    /// <summary>Temperatures in K along a curve.</summary>
    public static double[] Temperatures(Fluid fluid, Correlation model)
    {
        switch (model)
        {
            case SurfaceTension tension:
                double coldest = Coldest(fluid, model, withoutTriplePoint: ColdestSurfaceTension * tension.CriticalTemperature);
                return Within(coldest, WarmestSurfaceTension * tension.CriticalTemperature, PointsOnCurve);
            case SolidBoundary { Property: CorrelatedProperty.MeltingPressure } line:
                return [.. new MeltingLine(line, fluid).Pieces.SelectMany(piece => Between(piece.Start, piece.End)[1..^1])];
            case SolidBoundary { Property: CorrelatedProperty.SublimationPressure } line:
                double end = line.WarmEnd(fluid);
                return end < double.MaxValue ? Within(ColdestSublimation * end, WarmestSublimation * end, PointsOnCurve) : [];
            default:
                throw new UnreachableException($"A correlation of the kind '{model.Kind}' is no curve in temperature.");
        }
    }

    /// <summary>The dilute gas, the saturated liquid and the supercritical fluid, as temperatures in K and densities in mol/m³.</summary>
    public static List<(double Temperature, double Density)> States(Fluid fluid, Correlation model)
    {
        CriticalConstants critical = CriticalConstants.Stated(fluid);
        double hottest = Math.Min(model.Range.MaxTemperature ?? double.MaxValue, HottestState * critical.Temperature);
        double coldest = Math.Max(Coldest(fluid, model, withoutTriplePoint: 0), ColdestState * critical.Temperature);
        List<(double Temperature, double Density)> states = [.. Within(coldest, hottest, PointsPerRegion).Select(t => (t, 0.0))];
        if (fluid.Recommended(CorrelatedProperty.SaturatedLiquidDensity) is Ancillary liquid)
        {
            foreach (double temperature in Within(coldest, Math.Min(hottest, WarmestLiquid * critical.Temperature), PointsPerRegion))
            {
                double density = liquid.At(temperature);
                if (density > critical.Density && density < DensestLiquid * critical.Density)
                {
                    states.Add((temperature, density));
                }
            }
        }

        if (hottest > CoolestSupercritical * critical.Temperature)
        {
            double[] reducedDensities = Between(ThinnestSupercritical, DensestSupercritical, PointsPerRegion);
            states.AddRange(reducedDensities.Select(delta => (hottest, delta * critical.Density)));
        }

        double densest = model.Range.MaxDensity ?? double.PositiveInfinity;
        return states.FindAll(state => state.Density >= 0 && state.Density <= densest);
    }

    private static double Coldest(Fluid fluid, Correlation model, double withoutTriplePoint) =>
        Math.Max(model.Range.MinTemperature ?? 0, fluid.TriplePoint(fluid.MainEquation)?.Temperature ?? withoutTriplePoint);

    private static double[] Within(double low, double high, int count) => low > 0 && high > low ? Between(low, high, count) : [];
}

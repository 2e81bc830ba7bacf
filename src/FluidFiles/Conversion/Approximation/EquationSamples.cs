using FluidFiles.Evaluation;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Stable states of an equation on a grid that covers its range and its critical point, and its saturation curve.</summary>
/// <remarks>
/// An equation of the gas alone has no such curve, but a multiparameter equation needs one. It is taken from the fluid's correlations, or
/// else estimated from the critical point: the pressure after Riedel (1954) and the liquid's density after Rackett (1970).
/// </remarks>
internal sealed class EquationSamples
{
    private const int ColdIsotherms = 16;
    private const int HotIsotherms = 10;
    private const int VaporStates = 5;
    private const int LiquidStates = 6;
    private const int HotStates = 14;

    // Values of T/Tc: the grid keeps clear of the critical point itself, and reaches at least this far on either side of it.
    private const double WarmestLiquid = 0.99;
    private const double CoolestGas = 1.005;
    private const double LeastColdReach = 0.7;
    private const double LeastHotReach = 1.15;

    // The vapour is sampled up to this share of the vapour pressure, and everything else up to at least this multiple of pc.
    private const double NearSaturation = 0.97;
    private const double LeastPressureReach = 2;

    private readonly Evaluator source;
    private readonly CurveEvaluator curves;
    private readonly State critical;
    private readonly double highestPressure;

    /// <exception cref="EvaluationException">The equation has no critical point.</exception>
    public EquationSamples(Evaluator source)
    {
        this.source = source;
        curves = source.Fluid.CreateCurveEvaluator();
        critical =
            HasLiquid ? source.CriticalPoint : source.Homogeneous(source.Equation.ReducingTemperature, source.Equation.ReducingDensity);
        highestPressure = Math.Max(source.Domain.MaxPressure, LeastPressureReach * critical.Pressure);
    }

    public bool HasLiquid => source.Surface.Model.DescribesLiquid;

    /// <summary>Where the samples follow the equation. One of the gas alone may turn unstable soon after its critical density.</summary>
    public ValidityRange Range => HasLiquid
        ? source.Equation.Range
        : source.Equation.Range with { MaxDensity = Math.Min(source.Equation.Range.MaxDensity ?? CriticalDensity, CriticalDensity) };

    /// <summary>In K, rounded as a file would give it.</summary>
    public double CriticalTemperature => Decimals.Round(critical.Temperature, 7);

    /// <summary>In mol/m³, rounded as a file would give it.</summary>
    public double CriticalDensity => Decimals.Round(critical.Density, 6);

    /// <summary>Where the saturation curve of an equation without a liquid comes from, in words.</summary>
    public string LiquidOrigin => curves.Has(CorrelatedProperty.VaporPressure)
        ? "the file's vapour-pressure curve and on estimates"
        : "estimates from the critical point, which may be 30 % off in pressure";

    public bool IsInRange(double temperature) => temperature >= source.Domain.MinTemperature && temperature <= source.Domain.MaxTemperature;

    /// <param name="offset">The share of a step by which the temperatures are moved.</param>
    public IEnumerable<SaturationPoint> SaturationCurve(double offset)
    {
        double coldest = Math.Min(source.Domain.MinTemperature, LeastColdReach * critical.Temperature);
        return Steps(ColdIsotherms, offset).Select(share => Saturation(double.Lerp(coldest, WarmestLiquid * critical.Temperature, share)));
    }

    /// <param name="offset">The share of a step by which the grid is moved in both directions.</param>
    public IEnumerable<State> States(double offset)
    {
        List<(double Temperature, double Pressure)> grid = [];
        foreach (SaturationPoint point in SaturationCurve(offset))
        {
            grid.AddRange(
                Steps(VaporStates, offset).Select(x => (point.Temperature, double.Lerp(0.1, NearSaturation, x) * point.Pressure)));
            IEnumerable<double> compressions = HasLiquid ? Steps(LiquidStates, offset).Select(x => x * x) : [];
            grid.AddRange(compressions.Select(x => (point.Temperature, double.Lerp(point.Pressure / NearSaturation, highestPressure, x))));
        }

        List<State> states = [];
        foreach ((double temperature, double pressure) in grid)
        {
            if (source.TryAt(InputPair.TemperaturePressure, temperature, pressure, out State state, out _))
            {
                states.Add(state);
            }
        }

        return states.Concat(Steps(HotIsotherms, offset).SelectMany(share => HotIsotherm(share * share, offset)));
    }

    // From 0 to 1, or between those steps.
    private static IEnumerable<double> Steps(int count, double offset) =>
        Enumerable.Range(0, count).Select(i => (i + offset) / (count - 1)).Where(share => share <= 1);

    // Above the critical point the steps are in density, since the isotherms are nearly flat there.
    private IEnumerable<State> HotIsotherm(double share, double offset)
    {
        double hottest = Math.Max(source.Domain.MaxTemperature, LeastHotReach * critical.Temperature);
        double temperature = double.Lerp(CoolestGas * critical.Temperature, hottest, share);
        double densest = Range.MaxDensity ?? source.Surface.MaxDensity;
        if (source.TryAt(InputPair.TemperaturePressure, temperature, highestPressure, out State end, out _))
        {
            densest = Math.Min(densest, end.Density);
        }

        return Steps(HotStates, offset).Select(x => source.Homogeneous(temperature, double.Lerp(0.02, 1, x) * densest));
    }

    private SaturationPoint Saturation(double temperature)
    {
        if (HasLiquid)
        {
            Saturation phases = source.SaturationAtTemperature(temperature);
            return new SaturationPoint(temperature, phases.Pressure, phases.LiquidDensity, phases.VaporDensity);
        }

        double reduced = temperature / critical.Temperature;
        double pressure = curves.Has(CorrelatedProperty.VaporPressure) ? curves.VaporPressure(temperature).Value : Riedel(reduced);
        double liquid = curves.Has(CorrelatedProperty.SaturatedLiquidDensity)
            ? curves.SaturatedLiquidDensity(temperature).Value
            : critical.Density * Math.Pow(critical.CompressibilityFactor, -Math.Pow(1 - reduced, 2.0 / 7));
        return new SaturationPoint(temperature, pressure, liquid, double.NaN);
    }

    // Riedel's parameter α is d ln p/d ln T at the critical point, where the curve has the slope of the critical isochore.
    private double Riedel(double reduced)
    {
        Point top = source.Surface.At(critical.Temperature, critical.Density);
        double alpha = top.ThermalPressure / critical.CompressibilityFactor;
        double q = 0.0838 * (3.758 - alpha);
        return critical.Pressure * Math.Exp((q * ((36 / reduced) - 35 - Math.Pow(reduced, 6))) + (((42 * q) + alpha) * Math.Log(reduced)));
    }
}

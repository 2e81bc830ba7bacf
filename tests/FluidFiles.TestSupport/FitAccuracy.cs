namespace FluidFiles.TestSupport;

/// <summary>The average absolute deviation of a fitted equation from the truth, in per cent, in one region.</summary>
/// <param name="Region">The property and where it is taken.</param>
/// <param name="Deviation">NaN if the fitted equation lacks one of the states.</param>
/// <param name="Limit">What a fit to a table of <see cref="SimulatedMeasurements"/> is to reach.</param>
public sealed record FitAccuracy(string Region, double Deviation, double Limit)
{
    public bool IsMet => Deviation <= Limit;

    /// <summary>Compares two fluids on grids of states, within the data of a simulated table and beyond them.</summary>
    public static FitAccuracy[] Of(Fluid fitted, Fluid truth)
    {
        Evaluator fit = fitted.CreateEvaluator();
        Evaluator exact = truth.CreateEvaluator();
        double tc = exact.CriticalPoint.Temperature;
        double rhoc = exact.CriticalPoint.Density;
        double coldest = Math.Max(0.55 * tc, exact.Domain.MinTemperature);
        double[] beyond = [Math.Max(0.4 * tc, exact.Domain.MinTemperature)];
        State[] liquid = Grid(coldest, 0.95 * tc, (t, x) => exact.AtTemperatureAndPressure(t, double.Lerp(Boiling(t).Pressure, 35e6, x)));
        State[] vapor = Grid(0.72 * tc, 1.13 * tc, (t, x) => exact.Homogeneous(t, double.Lerp(0.05, 0.6, x) * Boiling(t).VaporDensity));
        State[] dense = Grid(1.03 * tc, 1.15 * tc, (t, x) => exact.Homogeneous(t, double.Lerp(0.3, 1.9, x) * rhoc));
        State[] hot = Grid(1.3 * tc, 1.6 * tc, (t, x) => exact.Homogeneous(t, double.Lerp(0.3, 1.9, x) * rhoc));
        return
        [
            new("vapour pressure", Saturated(Steps(coldest, 0.99 * tc, 40), phases => phases.Pressure), 0.04),
            new("liquid density", AtPressure(liquid, state => state.Density), 0.012),
            new("liquid w", AtPressure(liquid, state => state.SpeedOfSound), 0.05),
            new("liquid cp", AtPressure(liquid, state => state.IsobaricHeatCapacity), 0.6),
            new("vapour density", AtPressure(vapor, state => state.Density), 0.04),
            new("vapour w", AtPressure(vapor, state => state.SpeedOfSound), 0.02),
            new("supercritical density", AtPressure(dense, state => state.Density), 0.15),
            new("cold vapour pressure", Saturated(beyond, phases => phases.Pressure), 5),
            new("cold liquid density", Saturated(beyond, phases => phases.LiquidDensity), 0.5),
            new("hot density", AtPressure(hot, state => state.Density), 1),
        ];

        Saturation Boiling(double temperature) => exact.SaturationAtTemperature(Math.Min(temperature, 0.97 * tc));

        double Saturated(double[] temperatures, Func<Saturation, double> property) => temperatures.Average(t =>
            fit.TrySaturationAtTemperature(t, out Saturation found, out _)
                ? Percent(property(found), property(exact.SaturationAtTemperature(t)))
                : double.NaN);

        double AtPressure(State[] states, Func<State, double> property) => states.Average(state =>
            fit.TryAt(InputPair.TemperaturePressure, state.Temperature, state.Pressure, out State found, out _)
                ? Percent(property(found), property(state))
                : double.NaN);
    }

    private static double Percent(double value, double truth) => 100 * Math.Abs((value / truth) - 1);

    // The middles of equal intervals, which sample a range as a uniform draw does.
    private static double[] Steps(double low, double high, int count) =>
        [.. Enumerable.Range(0, count).Select(i => double.Lerp(low, high, (i + 0.5) / count))];

    private static State[] Grid(double coldest, double warmest, Func<double, double, State> stateAt) =>
        [.. Steps(coldest, warmest, 16).SelectMany(temperature => Steps(0, 1, 10).Select(share => stateAt(temperature, share)))];
}

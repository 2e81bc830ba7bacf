namespace FluidFiles.Plots.Charts;

/// <summary>The virial coefficients, reduced by the critical density so that they share an axis.</summary>
internal static class VirialChart
{
    // Far enough to show the maxima of B, C and D, and how they fall off beyond.
    private const double WarmestOverCritical = 6;

    // All go to minus infinity in the cold, and the features that judge an equation lie near zero.
    private const double Lowest = -2;
    private const double Highest = 3;
    private const double Headroom = 0.3;

    public static Chart Of(PlotFrame frame)
    {
        Evaluator evaluator = frame.Evaluator;
        StatePaths paths = frame.Paths;
        PlotQuantity temperature = frame.Quantity(StateProperty.Temperature);
        double warmest = frame.RangeOf(StateProperty.Temperature)?.Max ?? (WarmestOverCritical * paths.TypicalTemperature);
        double[] temperatures =
            [.. StatePaths.Between(0, 1).Select(u => double.Lerp(paths.MinTemperature, warmest, u * u))];

        double At(double t, StateProperty coefficient) => Curve.OrGap(() => evaluator.Homogeneous(t, 0).Get(coefficient));
        Curve Reduced(string label, StateProperty coefficient, int power) => new(label, CurveStyle.Line,
        [
            .. temperatures.Select(t => (temperature.Of(t), At(t, coefficient) * Math.Pow(paths.TypicalDensity, power))),
        ]);

        Curve[] curves =
        [
            Reduced("B ρc", StateProperty.SecondVirialCoefficient, 1),
            Reduced("C ρc²", StateProperty.ThirdVirialCoefficient, 2),
            Reduced("D ρc³", StateProperty.FourthVirialCoefficient, 3),
            Reduced("Ba ρc (acoustic)", StateProperty.AcousticVirialCoefficient, 1),
        ];
        double peak = curves.SelectMany(curve => curve.Finite).Select(point => point.Y).Append(0).Max();
        string title = FormattableString.Invariant($"Reduced by ρc = {paths.TypicalDensity:g5} mol/m³ (dimensionless)");
        ChartAxis reduced = new(title, Min: Lowest, Max: Math.Min(peak + Headroom, Highest));
        return new Chart("virial coefficients", temperature.Axis, reduced, curves) { Baseline = 0 };
    }
}

namespace FluidFiles.Cli.Plots;

/// <summary>The virial coefficients, reduced by the critical density so that they share an axis.</summary>
internal static class VirialChart
{
    // Far enough to show the maxima of B, C and D, and how they fall off beyond.
    private const double WarmestOverCritical = 6;

    // All go to minus infinity in the cold, and the features that judge an equation lie near zero.
    private const double Lowest = -2;
    private const double Highest = 3;

    public static Chart Of(Evaluator evaluator)
    {
        StatePaths paths = new(evaluator);
        double[] temperatures =
            [.. StatePaths.Between(0, 1).Select(u => double.Lerp(paths.MinTemperature, WarmestOverCritical * paths.TypicalTemperature, u * u))];

        Curve Reduced(string label, StateProperty coefficient, int power) => new(label, CurveStyle.Line,
        [
            .. temperatures.Select(t => (t, evaluator.TryHomogeneous(t, 0, out State gas, out _) && gas.TryGet(coefficient, out double value, out _)
                ? value * Math.Pow(paths.TypicalDensity, power)
                : double.NaN)),
        ]);

        Curve[] curves =
        [
            Reduced("B ρc", StateProperty.SecondVirialCoefficient, 1),
            Reduced("C ρc²", StateProperty.ThirdVirialCoefficient, 2),
            Reduced("D ρc³", StateProperty.FourthVirialCoefficient, 3),
            Reduced("Ba ρc (acoustic)", StateProperty.AcousticVirialCoefficient, 1),
        ];
        double top = Math.Clamp(curves.SelectMany(curve => curve.Finite).Select(point => point.Y).DefaultIfEmpty().Max() + 0.2, 0.5, Highest);
        string title = FormattableString.Invariant($"Reduced by ρc = {paths.TypicalDensity:g5} mol/m³ (dimensionless)");
        return new Chart("virial coefficients", new ChartAxis("Temperature (K)"), new ChartAxis(title, Min: Lowest, Max: top), curves) { Baseline = 0 };
    }
}

using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Fits the usual forms of ancillary equation to a saturation curve, choosing the exponents from a list.</summary>
internal static class AncillaryFitter
{
    private const int MostTerms = 8;

    // As good as published ancillaries, and far better than any solver needs.
    private const double GoodEnough = 1e-4;

    // Enough that terms which cancel each other lose nothing that matters.
    private const int Digits = 10;

    private static readonly double[] PressureExponents = [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7.5, 9, 12, 15, 20, 26];

    private static readonly double[] DensityExponents = [0.25, 0.35, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6.5, 8, 11, 15, 20, 26];

    /// <summary>
    /// Fits the vapour pressure or one of the saturated densities, and reports the deviation at the field <paramref name="subject"/>.
    /// </summary>
    public static Ancillary Fit(
        SaturationCurve curve, CorrelatedProperty property, string subject, ICollection<Diagnostic> report, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Ancillary fitted = Fit(curve, property);
        string noun = SaturationCurve.Noun(property);
        double percent = 100 * curve.Deviation(fitted);
        string range = FormattableString.Invariant($"from {curve.Points[0].Temperature} K to {SaturationCurve.MaxReducedTemperature} Tc");
        report.Add(ConversionNotes.Derived(
            subject, $"An ancillary was fitted to the {noun}; its largest deviation is {percent:G2} % {range}."));
        return fitted with { Citation = new Citation { Title = $"Fitted to the equation's {noun}" } };
    }

    private static Ancillary Fit(SaturationCurve curve, CorrelatedProperty property)
    {
        Ancillary blank = new()
        {
            Property = property,
            Form = property == CorrelatedProperty.SaturatedLiquidDensity ? AncillaryForm.Linear : AncillaryForm.Wagner,
            ReducingTemperature = curve.Critical.Temperature,
            ReducingValue = curve.Critical.ValueOf(property),
            Range = new ValidityRange { MinTemperature = curve.Points[0].Temperature, MaxTemperature = curve.Critical.Temperature },
        };

        // Every other point is left out, so that the deviation is also measured where nothing was fitted.
        SaturationPoint[] points = [.. curve.Points.Where((_, i) => i % 2 == 0)];
        double[] target = [.. points.Select(point => Target(blank, point))];
        Dictionary<double, double[]> columns = (blank.IsPressure ? PressureExponents : DensityExponents)
            .ToDictionary(exponent => exponent, exponent => points.Select(point => Column(blank, point, exponent)).ToArray());
        List<double> exponents = [];
        Ancillary fitted = blank;
        while (exponents.Count < Math.Min(MostTerms, points.Length) && curve.Deviation(fitted) > GoodEnough)
        {
            exponents = WithOneMore(exponents, columns, target);
            double[] coefficients = LeastSquares.Solve(exponents.Select(exponent => columns[exponent]), target).Solution;
            fitted = blank with { Terms = [.. coefficients.Zip(exponents, (n, t) => new Monomial(Decimals.Round(n, Digits), t))] };
        }

        return fitted;
    }

    // Adds the exponent that helps most, and then replaces each earlier one if another is better.
    private static List<double> WithOneMore(List<double> earlier, Dictionary<double, double[]> columns, double[] target)
    {
        List<double> exponents = WithBest(earlier);
        foreach (double old in earlier)
        {
            exponents = WithBest(exponents.FindAll(exponent => exponent != old));
        }

        return [.. exponents.Order()];

        List<double> WithBest(List<double> others) =>
        [
            .. others,
            columns.Keys.Except(others).MinBy(next => LeastSquares.Solve(others.Append(next).Select(each => columns[each]), target).Misfit),
        ];
    }

    // Both sides are weighted so that a residual is a relative error in the property.
    private static double Target(Ancillary form, SaturationPoint point)
    {
        double reduced = point.ValueOf(form.Property) / form.ReducingValue;
        return form.Form == AncillaryForm.Linear ? 1 - (1 / reduced) : Math.Log(reduced);
    }

    private static double Column(Ancillary form, SaturationPoint point, double exponent) =>
        Math.Pow(1 - (point.Temperature / form.ReducingTemperature), exponent) * (form.Form == AncillaryForm.Linear
            ? form.ReducingValue / point.ValueOf(form.Property)
            : form.ReducingTemperature / point.Temperature);
}

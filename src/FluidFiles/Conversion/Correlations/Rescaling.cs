using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Moves scales and reducing values into coefficients. A factor of 1, or a power of ten, leaves the digits as they are.</summary>
internal static class Rescaling
{
    private const double RoundingError = 1e-13;

    public static double Times(double value, double factor)
    {
        double exponent = Math.Round(Math.Log10(factor));
        return double.IsFinite(exponent) && Math.Abs((factor / Math.Pow(10, exponent)) - 1) < RoundingError
            ? Decimals.Shift(value, (int)exponent)
            : value * factor;
    }

    /// <summary>The terms times a factor, for a reducing temperature that is <paramref name="ratio"/> times the old one.</summary>
    public static ValueList<Monomial> Rescaled(this ValueList<Monomial> terms, double factor, double ratio = 1) =>
        [.. terms.Select(term => term with { N = Times(term.N, factor * Math.Pow(ratio, term.T)) })];

    public static ValueList<DensityTerm> Rescaled(
        this ValueList<DensityTerm> terms, double factor, double temperatureRatio = 1, double densityRatio = 1) =>
    [
        .. terms.Select(term => term with
        {
            N = Times(term.N, factor * Math.Pow(temperatureRatio, term.T) * Math.Pow(densityRatio, term.D)),
            G = Times(term.G, Math.Pow(densityRatio, term.L)),
        }),
    ];

    /// <summary>The same function with another scale and reducing temperature.</summary>
    public static TemperatureSeries Rebased(this TemperatureSeries series, double scale, double temperature) => new()
    {
        Scale = scale,
        ReducingTemperature = temperature,
        Terms = series.Terms.Rescaled(series.Scale / scale, temperature / series.ReducingTemperature),
    };

    /// <summary>The same function with a scale of 1 and other reducing values.</summary>
    public static DensitySeries Rebased(this DensitySeries series, double temperature, double density)
    {
        double temperatureRatio = temperature / series.ReducingTemperature;
        double densityRatio = density / series.ReducingDensity;
        return new DensitySeries
        {
            ReducingTemperature = temperature,
            ReducingDensity = density,
            Terms = series.Terms.Rescaled(series.Scale, temperatureRatio, densityRatio),
            Denominator = series.Denominator.Rescaled(1, temperatureRatio, densityRatio),
        };
    }
}

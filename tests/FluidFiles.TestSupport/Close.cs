using System.Globalization;
using Xunit;

namespace FluidFiles.TestSupport;

/// <summary>Assertions on floating-point results. NaN is close to nothing.</summary>
public static class Close
{
    /// <summary>Asserts |actual − expected| ≤ tolerance · max(|expected|, scale).</summary>
    public static void Relative(double expected, double actual, double tolerance, string what = "value", double scale = 0)
    {
        double size = Math.Max(Math.Abs(expected), scale);
        double error = Math.Abs(actual - expected);
        Assert.True(error <= tolerance * size, $"{what}: expected {expected:R}, got {actual:R}; off by {error / size:E1} > {tolerance:E1}");
    }

    /// <summary>Asserts agreement to half a unit in the last digit of a plain decimal such as <c>171.2260</c>.</summary>
    public static void ToPrintedDigit(string printed, double actual, string what = "value")
    {
        decimal expected = decimal.Parse(printed, CultureInfo.InvariantCulture);
        Assert.True(
            Math.Abs(actual - (double)expected) <= 0.5 * Math.Pow(10, -expected.Scale),
            $"{what}: printed {printed}, got {actual:R}");
    }
}

namespace FluidFiles.Validation.Tests.Comparing;

/// <summary>P. Morgado et al., Systems involving hydrogenated and fluorinated chains (2011).</summary>
public class MorgadoTests
{
    // The measurements of C9F20 lie above and below any smooth curve in turn, and one of C6F14 stands out.
    [Theory]
    [InlineData("C5F12", 5, 0.05)]
    [InlineData("C6F14", 10, 0.09)]
    [InlineData("C8F18", 16, 0.05)]
    [InlineData("C9F20", 15, 0.12)]
    [InlineData("F4H5", 16, 0.05)]
    [InlineData("F4H6", 16, 0.05)]
    [InlineData("F4H8", 16, 0.05)]
    public void Polynomial_OfTable3_GivesTable2(string liquid, int points, double kilogramsPerCubicMetre)
    {
        Comparison comparison = Data.Compare($"{liquid}-polynomial", $"morgado-table-2-{liquid}");

        Assert.Empty(comparison.Diagnostics);
        Assert.Equal(points, comparison.For("rho").Count);
        Assert.InRange(comparison.LargestMiss("rho") * MolarMass($"{liquid}-polynomial"), 0, kilogramsPerCubicMetre);
    }

    [Fact]
    public void Tait_AtExactly298Kelvin_GivesTheExperimentOfTable6() => Close.ToPrintedDigit(
        "1363.70", Data.Fluid("F4H5-tait").CreateCurveEvaluator().LiquidDensity(298, 50.6625e6).Value * MolarMass("F4H5-tait"));

    // The exception is F4H8 at 353 K and one atmosphere, where the table has 1132.22 and the equation 1132.15.
    [Theory]
    [InlineData("F4H5", 0)]
    [InlineData("F4H6", 0)]
    [InlineData("F4H8", 1)]
    public void Tait_OnTable6_GivesTheExperimentsToTheirLastDigit(string liquid, int exceptions)
    {
        double lastDigit = 0.01 / MolarMass($"{liquid}-tait");

        ComparedPoint[] points =
            [.. Data.Compare($"{liquid}-tait", $"morgado-table-6-{liquid}").Points.Where(each => each.Source == "experiment")];

        Assert.Equal(15 - exceptions, points.Count(point => Math.Abs(point.Measured - Assert.NotNull(point.Calculated)) <= lastDigit));
    }

    // From an independent implementation, since the paper shows these only in a figure.
    [Theory]
    [InlineData("F4H5", "4387.7")]
    [InlineData("F4H6", "4118.1")]
    [InlineData("F4H8", "3645.0")]
    public void SaftVr_AtRoomConditions_GivesItsDensity(string liquid, string density) =>
        Close.ToPrintedDigit(density, Data.Fluid($"{liquid}-saft-vr").CreateEvaluator().AtTemperatureAndPressure(298.15, 101325).Density);

    [Fact]
    public void SaftVr_OnTable2_LiesFurtherOffThanThePaperClaims()
    {
        string[] liquids = ["F4H5", "F4H6", "F4H8"];

        double[] excess = [.. liquids
            .SelectMany(liquid => Data.Compare($"{liquid}-saft-vr", $"morgado-table-2-{liquid}").Points)
            .Select(point => -Assert.NotNull(point.Deviation))];

        Close.ToPrintedDigit("-2.6", excess.Min());
        Close.ToPrintedDigit("0.5", excess.Max());
    }

    [Theory]
    [InlineData("C5F12", 5, "0.381")]
    [InlineData("C6F14", 10, "-0.391")]
    public void Table2_AgainstGaosEquations_HasItsBias(string liquid, int points, string percent)
    {
        DeviationStatistics density = Data.Compare(liquid, $"morgado-table-2-{liquid}").For("rho");

        Assert.Equal(points, density.Count);
        Close.ToPrintedDigit(percent, density.Bias);
    }

    private static double MolarMass(string name) => Assert.NotNull(Data.Fluid(name).Stated.MolarMass);
}

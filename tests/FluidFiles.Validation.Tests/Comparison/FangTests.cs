namespace FluidFiles.Validation.Tests.Comparing;

/// <summary>F. Fang, Thermodynamic properties of perfluoropropane (1964).</summary>
public class FangTests
{
    private const double Calorie = 4.184;
    private static readonly ComparisonOptions AtDensity = new() { AtDensity = true };

    [Fact]
    public void MartinHou_AtTheVolumesOfTable7_GivesItsPressureEnthalpyAndEntropy()
    {
        Comparison comparison = Data.Compare("C3F8-martin-hou", "fang-table-7", AtDensity);

        Assert.Equal(57, comparison.For("p").Count);
        Close.ToPrintedDigit("0.0001", comparison.For("p").Maximum / 100);
        Assert.InRange(comparison.LargestMiss("h") / Calorie, 0, 1);
        Assert.InRange(comparison.LargestMiss("s") / Calorie, 0, 0.011);
    }

    // At several of these states the equation also has a dense root, of lower Gibbs energy than the vapour.
    [Fact]
    public void MartinHou_AtThePressuresOfTable7_FindsTheVapour()
    {
        DeviationStatistics volume = Data.Compare("C3F8-martin-hou", "fang-table-7").For("v");

        Assert.Equal(57, volume.Count);
        Assert.InRange(volume.Maximum, 0, 0.1);
    }

    [Fact]
    public void MartinHou_OnTable6_GivesTheVapourAndSaysThatItHasNoLiquid()
    {
        Comparison comparison = Data.Compare("C3F8-martin-hou", "fang-table-6");

        Assert.Equal(["vV", "hV", "sV"], comparison.Statistics.Select(each => each.Property));
        Assert.Equal(35, comparison.For("vV").Count);
        Assert.InRange(comparison.For("vV").Maximum, 0, 0.2);
        Assert.Equal(
            4, comparison.Diagnostics.Count(each => each.Code == "FF6102" && each.Message.Contains("vapour", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("C3F8-martin-hou")]
    [InlineData("C3F8-bwr")]
    public void Vapour_AtTheDatum_HasZeroEnthalpyAndEntropy(string name)
    {
        State datum = Data.Fluid(name).CreateEvaluator().Homogeneous(173.16, 1000 / 773.84863);

        Assert.Equal(0, datum.Enthalpy / Calorie, tolerance: 0.01);
        Assert.Equal(0, datum.Entropy / Calorie, tolerance: 0.001);
    }

    // The sample calculation integrates Eq. 26. With the transposed coefficient of Table I it would be 4 cal/mol less.
    [Fact]
    public void IdealGas_FromMinus100To0Celsius_GainsTheEnthalpyOfTheSampleCalculation()
    {
        Evaluator evaluator = Data.Fluid("C3F8-martin-hou").CreateEvaluator();

        Assert.Equal(
            2916.7342, (evaluator.Homogeneous(273.16, 0).Enthalpy - evaluator.Homogeneous(173.16, 0).Enthalpy) / Calorie, tolerance: 0.01);
    }

    [Fact]
    public void MartinHou_OnTheObservedPressuresOfTable4_IsWithinItsBound()
    {
        DeviationStatistics pressure = Data.Compare("C3F8-martin-hou", "fang-table-4", AtDensity).For("p");

        Assert.Equal((28, "Brown 1963"), (pressure.Count, pressure.Source));
        Assert.InRange(pressure.Maximum, 0, 0.8);
    }

    // The thesis has 2.16 % at most. Eq. 5, evaluated directly with the printed constants, passes that on one isochore.
    [Fact]
    public void BenedictWebbRubin_OnTheObservedPressuresOfTable4_IsWithinItsBoundButForOneIsochore()
    {
        Comparison comparison = Data.Compare("C3F8-bwr", "fang-table-4", AtDensity);

        Assert.Equal(
            [347.72, 353.89, 359.17, 362.21],
            comparison.Points.Where(point => Math.Abs(Assert.NotNull(point.Deviation)) > 2.2).Select(point => point.Temperature));
        Close.ToPrintedDigit("2.39", comparison.For("p").Maximum);
    }

    [Fact]
    public void DensityPolynomial_OnTable6_GivesTheLiquidVolumesToTheirLastDigit()
    {
        Comparison comparison = Data.Compare("C3F8-polynomial", "fang-table-6");

        Assert.Equal(35, comparison.For("vL").Count);
        Assert.InRange(comparison.LargestMiss("vL"), 0, 1e-9);
    }
}

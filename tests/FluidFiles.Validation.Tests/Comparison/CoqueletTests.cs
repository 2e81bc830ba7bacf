using FluidFiles.Model;

namespace FluidFiles.Validation.Tests.Comparing;

/// <summary>C. Coquelet et al., J. Chem. Eng. Data (2010), doi:10.1021/je900596d.</summary>
public class CoqueletTests
{
    private const double MolarMass = 0.1500225;

    [Theory]
    [InlineData("R1216-wagner", "0.078")]
    [InlineData("R1216-frost-kalkwarf", "0.196")]
    public void VapourPressure_OnTable1_HasTheAverageDeviationOfThePaper(string name, string percent)
    {
        Comparison comparison = Data.Compare(name, "coquelet-table-1");

        Assert.Empty(comparison.Diagnostics);
        Assert.Equal(31, comparison.For("p").Count);
        Close.ToPrintedDigit(percent, comparison.For("p").AverageAbsolute);
    }

    [Fact]
    public void SpanWagner_At303Kelvin_GivesItsSaturationState()
    {
        Saturation saturation = Data.Fluid("R1216-span-wagner").CreateEvaluator().SaturationAtTemperature(303.3);

        Close.ToPrintedDigit("0.84359", saturation.Pressure / 1e6);
        Close.ToPrintedDigit("1282.9", saturation.LiquidDensity * MolarMass);
        Close.ToPrintedDigit("62.86", saturation.VaporDensity * MolarMass);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void PengRobinson_WithOrWithoutTranslation_GivesItsVapourPressure(int equation) => Close.ToPrintedDigit(
        "0.83919", Data.Fluid("R1216-peng-robinson").CreateEvaluator(equation).SaturationAtTemperature(303.22).Pressure / 1e6);

    [Fact]
    public void PengRobinson_CriticalPoint_IsThatOfTable5()
    {
        State critical = Data.Fluid("R1216-peng-robinson").CreateEvaluator().CriticalPoint;

        Close.Relative(358.9, critical.Temperature, 1e-7);
        Close.Relative(3.136e6, critical.Pressure, 1e-6);
    }

    [Fact]
    public void VolumeTranslation_OnTable4_MinimizesTheSquaredDeviationsToItsLastDigit()
    {
        Fluid fluid = Data.Fluid("R1216-peng-robinson");
        PengRobinsonEquation fitted = Assert.IsType<PengRobinsonEquation>(fluid.Equations[1]);
        Fluid Moved(double change) => fluid with { Equations = [fitted with { VolumeTranslation = fitted.VolumeTranslation + change }] };
        double Squares(double change) => Comparison.Of(Moved(change), Data.PathOf("coquelet-table-4"))
            .Statistics.Where(each => each.Property != "p").Sum(each => each.Count * each.RootMeanSquare * each.RootMeanSquare);

        Assert.True(Squares(0) < Math.Min(Squares(-0.01e-6), Squares(0.01e-6)));
    }

    // Eqs. 2 and 3, with Tc − T where the paper prints T − Tc.
    [Fact]
    public void ScalingLaw_BelowTheCriticalPoint_HasThePrintedWidthAndDiameter()
    {
        CurveEvaluator curves = Data.Fluid("R1216-wagner").CreateCurveEvaluator();

        (double liquid, double vapor) =
            (curves.SaturatedLiquidDensity(340).Value * MolarMass, curves.SaturatedVaporDensity(340).Value * MolarMass);

        Close.Relative(329.47 * Math.Pow(18.9, 0.325), liquid - vapor, 1e-13);
        Close.Relative(579.03 + (1.73 * 18.9), (liquid + vapor) / 2, 1e-13);
    }

    [Theory]
    [InlineData("R1216-span-wagner")]
    [InlineData("R1216-peng-robinson")]
    [InlineData("F4H5-saft-vr")]
    public void Equation_WithoutAnIdealGas_HasADensityButSaysWhyItHasNoHeatCapacity(string name)
    {
        State state = Data.Fluid(name).CreateEvaluator().AtTemperatureAndPressure(300, 5e6);

        Assert.Equal(Phase.Liquid, state.Phase);
        Assert.Contains(
            "no ideal-gas part", Assert.Throws<EvaluationException>(() => state.IsobaricHeatCapacity).Message, StringComparison.Ordinal);
    }
}

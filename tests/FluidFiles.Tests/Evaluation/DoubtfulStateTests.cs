namespace FluidFiles.Tests.Evaluation;

/// <summary>What is said of states at the limits of what a file knows.</summary>
public sealed class DoubtfulStateTests
{
    private const double Atmosphere = 101325;

    // Perfluoropropane boils at about 9 atm at 300 K.
    [Fact]
    public void Warning_VaporOnlyEquationAboveTheVaporPressure_SaysWhereItCondenses()
    {
        Evaluator evaluator = Fluids.Shipped("C3F8-martin-hou.fluid.json").CreateEvaluator();
        State supersaturated = evaluator.AtTemperatureAndPressure(300, 12 * Atmosphere);

        Assert.Equal("FF4013", supersaturated.Warning?.Code);
        Assert.Contains("condenses at about 0.9 MPa", supersaturated.Warning?.Message);
        Assert.NotNull(evaluator.AtTemperatureAndDensity(300, supersaturated.Density).Warning);
        Assert.Null(evaluator.AtTemperatureAndPressure(300, 8.5 * Atmosphere).Warning);
        Assert.Null(evaluator.AtTemperatureAndPressure(350, 27 * Atmosphere).Warning);
    }

    [Fact]
    public void Warning_VaporOnlyEquationWithAVaporPressure_GoesByThat()
    {
        Fluid other = Fluids.Shipped("R1216-wagner.fluid.json");
        Fluid fluid = Fluids.Shipped("C3F8-martin-hou.fluid.json") with { Correlations = other.Correlations };
        double pressure = other.CreateCurveEvaluator().VaporPressure(300).Value;

        Assert.Null(fluid.CreateEvaluator().AtTemperatureAndPressure(300, 0.99 * pressure).Warning);
        Assert.Equal("FF4013", fluid.CreateEvaluator().AtTemperatureAndPressure(300, 1.01 * pressure).Warning?.Code);
    }

    // Hydrogen's line starts 24 MPa above the triple point, and deuterium's 1 K above it. Helium has no triple point.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("Hydrogen.json", 14.5, 2e7, "FF4020")]
    [InlineData("Hydrogen.json", 14.5, 1e5, null)]
    [InlineData("Hydrogen.json", 30, 2e7, null)]
    [InlineData("Hydrogen.json", 14.5, 1e8, "FF4011")]
    [InlineData("Deuterium.json", 19.2, 1e5, "FF4020")]
    [InlineData("Helium.json", 2.2, 1e5, null)]
    [InlineData("ParaHydrogen.json", 14.5, 2e7, "FF4011")]
    public void Warning_MeltingLineThatMissesTheTriplePoint_IsNotTrusted(string file, double temperature, double pressure, string? code) =>
        Assert.Equal(code, Fluids.CoolProp(file).CreateEvaluator().AtTemperatureAndPressure(temperature, pressure).Warning?.Code);

    // The critical point of IAPWS-95, which the equation meets to its rounding error.
    [OutsideFact(Needs.Corpus)]
    public void Saturation_AtThePublishedCriticalPoint_IsTheCriticalPoint()
    {
        Evaluator water = Fluids.CoolProp("Water.json").CreateEvaluator();

        Assert.All([water.SaturationAtTemperature(647.096), water.SaturationAtPressure(22.064e6)], saturation =>
        {
            Close.Relative(322, saturation.LiquidDensity * water.Equation.MolarMass, 1e-5);
            Assert.Equal(saturation.LiquidDensity, saturation.VaporDensity);
        });
        Close.Relative(22.064e6, water.AtTemperatureAndQuality(647.096, 0.5).Pressure, 1e-10);
        Fluids.Failure(EvaluationFailure.OutOfRange, () => water.SaturationAtTemperature(647.0961));
    }

    [Theory]
    [InlineData(InputPair.TemperaturePressure, -5, 1e5, "No state can have T = -5 K: a temperature must be above absolute zero.")]
    [InlineData(InputPair.TemperaturePressure, 300, -1, "No state can have p = -1 Pa: a pressure cannot be negative.")]
    [InlineData(InputPair.PressureQuality, 1e5, 50, "No state can have Q = 50: a quality must be from 0 to 1.")]
    [InlineData(InputPair.PressureEnthalpy, 1e5, double.NaN, "No state can have h = NaN J/mol: an input must be a finite number.")]
    public void At_ImpossibleInput_NamesThatInputAlone(InputPair pair, double first, double second, string message)
    {
        Assert.False(Fluids.C4F10.CreateEvaluator().TryAt(pair, first, second, out _, out Diagnostic? reason));
        Assert.Equal(message, reason.Message);
    }
}

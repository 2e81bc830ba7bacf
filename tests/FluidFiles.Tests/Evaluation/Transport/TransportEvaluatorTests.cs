using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;
using static FluidFiles.TestSupport.TransportSamples;

namespace FluidFiles.Tests.Evaluation.Transport;

public sealed class TransportEvaluatorTests
{
    private static readonly Fluid Sample = Load(Complete).Fluid;
    private static readonly Evaluator States = Sample.CreateEvaluator();

    [Fact]
    public void Viscosity_Vs1_IsTheSumOfItsThreeParts()
    {
        double dilute = 0.33 * Math.Sqrt(500) / (0.36 * Math.Exp(0.4 - (0.45 * Math.Log(2))));
        double residual = 10 * ((0.5 * 0.8 * 4) - (3 * 2 / 4.0) + (3 * 2 / (4.0 - 2)));

        // At twice ε/k the two terms of B cancel, and at 400 K they do not.
        Close.Relative((dilute + residual) * 1e-6, Sample.CreateTransportEvaluator().Viscosity(States.Homogeneous(500, 5000)), 1e-13);
        Close.Relative(0.13e-3 * (1 - (2 / 1.6)), ((AdditiveViscosity)Sample.Correlations[3]).SecondVirial?.At(400) ?? 0, 1e-13);
    }

    [Fact]
    public void Viscosity_Vs7ChosenByItsCode_RunsThePrograms()
    {
        double expected = (17 * (1 + (0.1 * 1.5 * 6))) + (10 * 6 * Math.Pow(3, 2.0 / 3) / 3);
        TransportEvaluator evaluator = Sample.CreateTransportEvaluator(new() { ViscosityModel = "vs7" });
        Close.Relative(expected * 1e-6, evaluator.Viscosity(States.Homogeneous(400, 6000)), 1e-13);
    }

    [Fact]
    public void Viscosity_BeyondClosePacking_IsAnErrorAndNoNumber() =>
        Assert.Equal("FF4506", Failure(() => Sample.CreateTransportEvaluator().At(CorrelatedProperty.Viscosity, 150, 24000)).Code);

    [Fact]
    public void Viscosity_TwoPhases_IsUndefined() => Assert.Equal(
        EvaluationFailure.Undefined,
        Assert.Throws<EvaluationException>(
            () => Sample.CreateTransportEvaluator().Viscosity(States.AtTemperatureAndQuality(300, 0.5))).Failure);

    [Fact]
    public void Viscosity_SaturatedLiquidAndVapour_HaveValues()
    {
        TransportEvaluator evaluator = Sample.CreateTransportEvaluator();
        Saturation saturation = States.SaturationAtTemperature(300);
        Assert.Equal(evaluator.At(CorrelatedProperty.Viscosity, 300, saturation.LiquidDensity), evaluator.Viscosity(saturation.Liquid));
        Close.Relative(evaluator.Viscosity(saturation.Vapor), evaluator.Viscosity(States.AtTemperatureAndQuality(300, 1)), 1e-12);
    }

    [Fact]
    public void Create_UnknownCode_ListsThoseThatTheFluidHas() => Assert.Contains(
        "'VS1', 'VS4', 'VS7', 'ECS'",
        Assert.Throws<ArgumentException>(() => Sample.CreateTransportEvaluator(new() { ViscosityModel = "VS9" })).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("5 0\n2 -97", 2, 0, 0)]
    [InlineData("5 0\n2 -98", 0, 2, 0)]
    [InlineData("5 0\n2 -99", 0, 0, 2)]
    public void ThermalConductivity_Flags_BringInTheViscosityAndTheHeatCapacity(string rows, double a97, double a98, double a99)
    {
        (double actual, double eta, double cp0, double r) = DiluteGas(rows);
        Close.Relative(1e-3 * (5 + (a97 * eta) + (a98 * eta * (cp0 - r))) * (1 + (a99 * (cp0 - (2.5 * r)))), actual, 1e-13);
    }

    [Fact]
    public void ThermalConductivity_Flag96_IsEuckensFormula()
    {
        (double actual, double eta, double cp0, double r) = DiluteGas("1.32 0\n0 -96");
        Close.Relative(eta * 1e-6 / Sample.Equations[0].MolarMass * ((1.32 * (cp0 - (2.5 * r))) + (3.75 * r)), actual, 1e-13);
    }

    [Fact]
    public void ThermalConductivity_ViscosityBuiltIntoRefprop_FailsWhereTheEnhancementCountsAndNeverTakesTheAlternative()
    {
        Fluid fluid = Load(Complete.Swap("#ETA", "@ETA").Swap("@END", Block("#ETA", "VS0", "NEO\n0 0 0 0\nNUL") + "@END")).Fluid;
        TransportEvaluator evaluator = fluid.CreateTransportEvaluator();
        (State gas, State critical) = (States.Homogeneous(300, 1), States.Homogeneous(390, 2600));

        Assert.Contains("'NEO'", Failure(() => evaluator.Viscosity(gas)).Message, StringComparison.Ordinal);
        Assert.Contains("needs the viscosity", Failure(() => evaluator.ThermalConductivity(critical)).Message, StringComparison.Ordinal);
        Close.Relative(Sample.CreateTransportEvaluator().ThermalConductivity(gas), evaluator.ThermalConductivity(gas), 1e-4);
    }

    [Fact]
    public void DielectricConstant_De3_FollowsClausiusMossotti()
    {
        double epsilon = Sample.CreateTransportEvaluator().DielectricConstant(States.Homogeneous(2 * 273.16, 5000));
        Close.Relative((20.5 * 0.005) + (100 * 0.005 * 0.005), (epsilon - 1) / (epsilon + 2), 1e-13);
    }

    [Theory]
    [InlineData(386.4)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    public void SurfaceTension_OffTheCurve_IsOutOfRange(double temperature) =>
        Assert.Equal("FF4505", Failure(() => Sample.CreateTransportEvaluator().SurfaceTension(temperature)).Code);

    [Fact]
    public void SublimationPressure_NoSuchCorrelation_IsUnavailable() => Assert.Equal(
        EvaluationFailure.Unavailable,
        Assert.Throws<EvaluationException>(() => Sample.CreateTransportEvaluator().SublimationPressure(100)).Failure);

    // Span and Wagner (1996): carbon dioxide sublimes at 194.6855 K under one atmosphere.
    [Fact]
    public void SublimationPressure_CarbonDioxide_IsOneAtmosphereAtItsSublimationPoint()
    {
        Fluid fluid = Load(Fld(Block("#SBL", "SB3", "216.592 517.95\n0 3 0\n-14.740846 1\n2.4327015 1.9\n-5.3061778 2.9"))).Fluid;
        Close.Relative(101325, fluid.CreateTransportEvaluator().SublimationPressure(194.6855), 1e-5);
    }

    [Fact]
    public void MeltingTemperature_UndoesMeltingPressure()
    {
        TransportEvaluator evaluator = Sample.CreateTransportEvaluator();
        Close.Relative(2 * (1 + (3e8 * Math.Pow(0.25, 1.1))), evaluator.MeltingPressure(180), 1e-13);
        Close.Relative(180, evaluator.MeltingTemperature(evaluator.MeltingPressure(180)), 1e-14);
        Assert.Equal("FF4505", Failure(() => evaluator.MeltingPressure(100)).Code);
    }

    [Theory]
    [InlineData(150, 1e6, false)]
    [InlineData(150, 3e7, true)]
    public void Flash_EitherSideOfTheMeltingLine_FlagsTheSolid(double temperature, double pressure, bool isSolid)
    {
        Assert.Equal(isSolid, MeltingLine.Of(Sample)?.IsSolid(temperature, pressure));
        Fluid unbounded = Sample with { Equations = [Sample.Equations[0] with { Range = new() { MaxTemperature = 450 } }] };
        Assert.Equal(isSolid, unbounded.CreateEvaluator().AtTemperatureAndPressure(temperature, pressure).IsExtrapolated);
    }

    [Fact]
    public void IsExtrapolated_OutsideTheCorrelationsOwnRange_IsTrue()
    {
        Fluid fluid = Sample with { Correlations = [Sample.Correlations[3] with { Range = new() { MaxTemperature = 350 } }] };
        Assert.True(fluid.CreateTransportEvaluator().IsExtrapolated(CorrelatedProperty.Viscosity, States.Homogeneous(400, 10)));
        Assert.False(fluid.CreateTransportEvaluator().IsExtrapolated(CorrelatedProperty.Viscosity, States.Homogeneous(300, 10)));
    }

    private static Diagnostic Failure(Func<double> evaluate) => Assert.Throws<EvaluationException>(() => evaluate()).Diagnostic;

    private static (double Conductivity, double Eta, double Cp0, double R) DiluteGas(string rows)
    {
        State gas = States.Homogeneous(300, 0);
        TransportEvaluator evaluator = Load(Complete.Swap("-4  0\r\n24  1", rows)).Fluid.CreateTransportEvaluator();
        return (evaluator.ThermalConductivity(gas), 1e6 * evaluator.Viscosity(gas),
            gas.IsobaricHeatCapacity, Sample.Equations[0].GasConstant);
    }
}

namespace FluidFiles.Tests.Evaluation.Models;

public class CurveEvaluatorTests
{
    [Theory]
    [InlineData("F4H5-tait", 280, 1e5)]
    [InlineData("F4H8-tait", 350, 6e7)]
    public void Tait_ExpansivityAndCompressibility_AgreeWithFiniteDifferences(string name, double t, double p)
    {
        CurveEvaluator curves = Curves(name);
        double LogDensity(double temperature, double pressure) => Math.Log(curves.LiquidDensity(temperature, pressure).Value);

        Close.Relative((LogDensity(t - 0.01, p) - LogDensity(t + 0.01, p)) / 0.02, curves.IsobaricExpansivity(t, p).Value, 1e-7);
        Close.Relative((LogDensity(t, p + 1e3) - LogDensity(t, p - 1e3)) / 2e3, curves.IsothermalCompressibility(t, p).Value, 1e-7);
    }

    [Fact]
    public void Polynomial_Expansivity_AgreesWithFiniteDifferences()
    {
        CurveEvaluator curves = Curves("C6F14-polynomial");
        double ratio = curves.LiquidDensity(299.99, 1e5).Value / curves.LiquidDensity(300.01, 1e5).Value;

        Close.Relative(Math.Log(ratio) / 0.02, curves.IsobaricExpansivity(300, 1e5).Value, 1e-7);
    }

    [Theory]
    [InlineData("R1216-wagner", 200, true)]
    [InlineData("R1216-wagner", 358.9, false)]
    [InlineData("R1216-frost-kalkwarf", 300, false)]
    public void SaturationTemperature_OfAVapourPressure_LeadsBack(string name, double temperature, bool isExtrapolated)
    {
        CurveValue pressure = Curves(name).VaporPressure(temperature);

        CurveValue found = Curves(name).SaturationTemperature(pressure.Value);

        Close.Relative(temperature, found.Value, 1e-13);
        Assert.Equal((isExtrapolated, isExtrapolated), (pressure.IsExtrapolated, found.IsExtrapolated));
    }

    [Fact]
    public void LiquidDensity_AboveTheStatedPressure_IsFlagged() =>
        Assert.True(Curves("F4H5-tait").LiquidDensity(300, 80e6).IsExtrapolated);

    [Fact]
    public void Evaluate_WhatACorrelationCannotGive_FailsWithTheCause()
    {
        Fails(() => Curves("F4H5-tait").VaporPressure(300), EvaluationFailure.Unavailable, "no correlation of the vapour pressure");
        Fails(() => Curves("F4H5-polynomial").IsothermalCompressibility(300, 1e5), EvaluationFailure.Unavailable, "no compressibility");
        Fails(() => Curves("F4H5-polynomial").LiquidDensity(300, 1e6), EvaluationFailure.OutOfRange, "at 101325 Pa alone");
        Fails(() => Curves("F4H5-polynomial").LiquidDensity(3000, 1e5), EvaluationFailure.OutOfRange, "no possible value");
        Fails(() => Curves("R1216-frost-kalkwarf").VaporPressure(360), EvaluationFailure.OutOfRange, "ends at 358.9 K");
        Fails(() => Curves("R1216-wagner").SaturationTemperature(4e6), EvaluationFailure.OutOfRange, "does not reach");
        Fails(() => Curves("F4H5-tait").LiquidDensity(double.NaN, 1e5), EvaluationFailure.InvalidInput, "temperature");
    }

    private static CurveEvaluator Curves(string name) => FluidFile.Load(name).Fluid.CreateCurveEvaluator();

    private static void Fails(Func<CurveValue> evaluate, EvaluationFailure failure, string cause)
    {
        EvaluationException thrown = Assert.Throws<EvaluationException>(() => evaluate());
        Assert.Equal(failure, thrown.Failure);
        Assert.Contains(cause, thrown.Message, StringComparison.Ordinal);
    }
}

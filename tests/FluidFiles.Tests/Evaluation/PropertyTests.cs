namespace FluidFiles.Tests.Evaluation;

/// <summary>Each derived property against its definition, by differences of other states.</summary>
public class PropertyTests
{
    private const double Step = 1e-5;
    private const double Tolerance = 1e-7;

    private readonly Evaluator evaluator = Fluids.C4F10.CreateEvaluator();

    [Theory]
    [InlineData(250, 2e6)]
    [InlineData(350, 5e5)]
    [InlineData(430, 4e6)]
    public void Properties_SinglePhase_MeetTheirDefinitions(double t, double p)
    {
        Evaluator e = Fluids.WithEveryTerm.CreateEvaluator();
        State s = e.AtTemperatureAndPressure(t, p);
        double rho = s.Density;

        Close.Relative(-Slope(x => e.Homogeneous(x, rho).HelmholtzEnergy, t), s.Entropy, Tolerance, "s");
        Close.Relative(Slope(x => e.Homogeneous(x, rho).InternalEnergy, t), s.IsochoricHeatCapacity, Tolerance, "cv");
        Close.Relative(Slope(x => e.AtTemperatureAndPressure(x, p).Enthalpy, t), s.IsobaricHeatCapacity, Tolerance, "cp");
        Close.Relative(Slope(x => e.AtTemperatureAndPressure(t, x).GibbsEnergy, p), 1 / rho, Tolerance, "g");
        Close.Relative(Slope(x => Math.Log(e.AtTemperatureAndPressure(t, x).Fugacity), p) * p, s.CompressibilityFactor, Tolerance, "f");
        Close.Relative(Slope(x => e.AtPressureAndEnthalpy(x, s.Enthalpy).Temperature, p), s.JouleThomsonCoefficient, 1e-5, "JT");
        Close.Relative(1 / (rho * Slope(x => e.Homogeneous(t, x).Pressure, rho)), s.IsothermalCompressibility, Tolerance, "kappa");
        Close.Relative(-Slope(x => e.AtTemperatureAndPressure(x, p).Density, t) / rho, s.IsobaricExpansivity, Tolerance, "alpha");
        Close.Relative(Slope(x => e.AtDensityAndEntropy(x, s.Entropy).Temperature, rho) * rho / t, s.GruneisenParameter, Tolerance, "G");
        Close.Relative(
            1 + (Slope(x => e.AtDensityAndEntropy(x, s.Entropy).SpeedOfSound, rho) * rho / s.SpeedOfSound), s.FundamentalDerivative,
            Tolerance);
    }

    [Fact]
    public void VirialsAt_AnyTemperature_AreTheLimitsAtZeroDensity()
    {
        const double T = 300;
        const double Rho = 0.1;
        VirialCoefficients virials = evaluator.VirialsAt(T);
        State ideal = evaluator.AtTemperatureAndDensity(T, 0);
        double Excess(double rho) => evaluator.ResidualDerivativesAt(T, rho).A01 / rho;
        double Acoustic(double rho) => (Math.Pow(evaluator.Homogeneous(T, rho).SpeedOfSound / ideal.SpeedOfSound, 2) - 1) / rho;

        Close.Relative((3 * Excess(Rho)) - (3 * Excess(2 * Rho)) + Excess(3 * Rho), virials.Second, 1e-9, "B");
        Close.Relative(((-2.5 * Excess(Rho)) + (4 * Excess(2 * Rho)) - (1.5 * Excess(3 * Rho))) / Rho, virials.Third, 1e-5, "C");
        Close.Relative((Excess(Rho) - (2 * Excess(2 * Rho)) + Excess(3 * Rho)) / (2 * Rho * Rho), virials.Fourth, 1e-2, "D");
        Close.Relative((2 * Acoustic(Rho)) - Acoustic(2 * Rho), virials.Acoustic, 1e-6, "acoustic");
        Close.Relative(evaluator.Homogeneous(T, 1e-4).JouleThomsonCoefficient, ideal.JouleThomsonCoefficient, 1e-6, "JT");
    }

    [Fact]
    public void VirialsAt_FractionalPowerOfDensity_HasOnlyTheCoefficientsBelowIt()
    {
        Fluid fluid = Fluids.Changed(equation => equation with { Terms = [.. equation.Terms, new PowerTerm(0.01, 1, 1.5)] });
        VirialCoefficients virials = fluid.CreateEvaluator().VirialsAt(300);
        Assert.Equal(evaluator.VirialsAt(300).Second, virials.Second);
        Fluids.Failure(EvaluationFailure.Undefined, () => virials.Third);
    }

    [Fact]
    public void AtTemperatureAndDensity_ZeroDensity_IsTheIdealGas()
    {
        State gas = evaluator.AtTemperatureAndDensity(225, 0);
        Assert.Equal((0, 1, Phase.Vapor), (gas.Pressure, gas.CompressibilityFactor, gas.Phase));
        Close.ToPrintedDigit("179.5405", gas.IsobaricHeatCapacity);
        Close.ToPrintedDigit("14885.51", gas.Enthalpy);
        Close.Relative(225, evaluator.AtDensityAndInternalEnergy(0, gas.InternalEnergy).Temperature, 1e-12);
        Assert.Equal("There is no entropy at zero density.", Fluids.Failure(EvaluationFailure.Undefined, () => gas.Entropy).Message);
    }

    [Fact]
    public void TryGet_TwoPhases_GivesOnlyWhatExists()
    {
        State mixture = evaluator.AtTemperatureAndQuality(300, 0.25);
        Saturation ends = evaluator.SaturationAtTemperature(300);

        Assert.Equal(Phase.TwoPhase, mixture.Phase);
        Close.Relative((0.75 * ends.Liquid.Enthalpy) + (0.25 * ends.Vapor.Enthalpy), mixture.Enthalpy, 1e-14);
        Close.Relative(ends.Liquid.Fugacity, mixture.Fugacity, 1e-11);
        Assert.False(mixture.TryGet(StateProperty.IsobaricHeatCapacity, out double value, out Diagnostic? reason));
        Assert.Equal(
            (double.NaN, "FF4006", "There is no isobaric heat capacity in a two-phase state."), (value, reason.Code, reason.Message));
        Fluids.Failure(EvaluationFailure.Undefined, () => mixture.SpeedOfSound);
        Fluids.Failure(EvaluationFailure.Undefined, () => evaluator.AtTemperatureAndPressure(300, 1e5).Quality);
        Fluids.Failure(EvaluationFailure.Undefined, () => evaluator.CriticalPoint.IsobaricHeatCapacity);
    }

    [Theory]
    [InlineData(IdealCurve.Classical)]
    [InlineData(IdealCurve.Boyle)]
    [InlineData(IdealCurve.JouleThomsonInversion)]
    [InlineData(IdealCurve.JouleInversion)]
    public void TraceIdealCurve_EachCurve_MeetsItsCondition(IdealCurve curve)
    {
        IReadOnlyList<State> states = evaluator.TraceIdealCurve(curve);
        Assert.True(states.Count > 50 && states[0].Density == 0 && states[^1].Temperature < 386);
        Assert.All(states.Skip(1).SkipLast(1), s => Assert.InRange(curve switch
        {
            IdealCurve.Classical => s.CompressibilityFactor - 1,
            IdealCurve.Boyle => s.Density * Slope(x => evaluator.Homogeneous(s.Temperature, x).CompressibilityFactor, s.Density),
            IdealCurve.JouleThomsonInversion => (s.Temperature * s.IsobaricExpansivity) - 1,
            _ => s.Temperature * Slope(
                x => evaluator.Homogeneous(x, s.Density).CompressibilityFactor, s.Temperature) / s.CompressibilityFactor,
        }, -1e-7, 1e-7));
    }

    private static double Slope(Func<double, double> f, double x) => (f(x * (1 + Step)) - f(x * (1 - Step))) / (2 * Step * x);
}

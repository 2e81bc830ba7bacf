using static FluidFiles.StateProperty;

namespace FluidFiles.Tests.Evaluation;

public class DerivativeTests
{
    private static readonly Evaluator Butane = Fluids.C4F10.CreateEvaluator();

    private static readonly StateProperty[] OfAnyPhase =
        [Temperature, Pressure, Density, Enthalpy, Entropy, InternalEnergy, GibbsEnergy, HelmholtzEnergy, CompressibilityFactor];

    private static readonly StateProperty[] OfOnePhase = [.. OfAnyPhase, IsochoricHeatCapacity, IsobaricHeatCapacity, SpeedOfSound];

    [Theory]
    [InlineData(300, 6500)]
    [InlineData(300, 50)]
    [InlineData(420, 2600)]
    [InlineData(320, 1500)]
    public void Derivative_ByTemperatureAndByDensity_MeetsCentralDifferences(double temperature, double density)
    {
        const double Step = 1e-5;
        State state = Butane.AtTemperatureAndDensity(temperature, density);
        State warmer = Butane.AtTemperatureAndDensity(temperature * (1 + Step), density);
        State colder = Butane.AtTemperatureAndDensity(temperature * (1 - Step), density);
        State denser = Butane.AtTemperatureAndDensity(temperature, density * (1 + Step));
        State thinner = Butane.AtTemperatureAndDensity(temperature, density * (1 - Step));

        Assert.All(state.Phase == Phase.TwoPhase ? OfAnyPhase : OfOnePhase, x =>
        {
            double byTemperature = (warmer.Get(x) - colder.Get(x)) / (2 * Step * temperature);
            double byDensity = (denser.Get(x) - thinner.Get(x)) / (2 * Step * density);
            Close.Relative(byTemperature, state.Derivative(x, Temperature, Density), 1e-6, $"{x} by T");

            // In two phases p and g do not change with the density, and their differences are rounding error.
            double scale = 1e-3 * Math.Abs(state.Get(x)) / density;
            Close.Relative(byDensity, state.Derivative(x, Density, Temperature), 1e-6, $"{x} by rho", scale);
        });
    }

    [Fact]
    public void Derivative_InOnePhase_MeetsTheIdentities()
    {
        State state = Butane.AtTemperatureAndDensity(420, 2600);
        double soundSquared = state.SpeedOfSound * state.SpeedOfSound;

        Close.Relative(state.IsobaricHeatCapacity, state.Derivative(Enthalpy, Temperature, Pressure), 1e-13);
        Close.Relative(soundSquared * Butane.Equation.MolarMass, state.Derivative(Pressure, Density, Entropy), 1e-13);
        Close.Relative(state.JouleThomsonCoefficient, state.Derivative(Temperature, Pressure, Enthalpy), 1e-13);
        Close.Relative(1 / 2600.0, state.Derivative(Enthalpy, Pressure, Entropy), 1e-13);

        double soundSlope = state.Derivative(SpeedOfSound, Density, Entropy);
        Close.Relative(state.FundamentalDerivative, 1 + (2600 / state.SpeedOfSound * soundSlope), 1e-12);
    }

    [Fact]
    public void Derivative_InTwoPhases_IsClapeyronsOrSaysWhyThereIsNone()
    {
        Saturation ends = Butane.SaturationAtTemperature(320);
        State wet = Butane.AtTemperatureAndQuality(320, 0.4);
        double clapeyron = (ends.Vapor.Entropy - ends.Liquid.Entropy) / ((1 / ends.VaporDensity) - (1 / ends.LiquidDensity));

        Close.Relative(clapeyron, wet.Derivative(Pressure, Temperature, Enthalpy), 1e-12);
        Assert.Contains("two-phase", Undefined(() => wet.Derivative(Enthalpy, Temperature, Pressure)));
        Assert.Contains("two-phase", Undefined(() => wet.Derivative(Density, GibbsEnergy, Pressure)));
        Assert.Contains("two-phase", Undefined(() => wet.Derivative(IsochoricHeatCapacity, Temperature, Density)));
    }

    [Fact]
    public void Derivative_WhereThereIsNone_SaysWhy()
    {
        State gas = Butane.Homogeneous(400, 100);
        State thermalOnly = Fluids.Changed(equation => equation with { IdealGas = null }).CreateEvaluator().Homogeneous(400, 100);

        Assert.Contains("critical point", Undefined(() => Butane.CriticalPoint.Derivative(Density, Pressure, Temperature)));
        Assert.Contains("at any state", Undefined(() => gas.Derivative(Density, Pressure, Pressure)));
        Assert.Contains("vapour fraction", Assert.Throws<ArgumentException>(() => gas.Derivative(Quality, Pressure, Density)).Message);
        Assert.Equal(gas.Derivative(Density, Temperature, Pressure), thermalOnly.Derivative(Density, Temperature, Pressure));
        Assert.False(thermalOnly.TryDerivative(Enthalpy, Temperature, Pressure, out double value, out Diagnostic? reason));
        Assert.Equal((double.NaN, EvaluationFailure.Unavailable), (value, reason.GetFailure()));
    }

    [OutsideFact(Needs.Corpus)]
    public void Derivative_InTwoPhasesOfAPseudoPureFluid_IsRefused()
    {
        State wet = Fluids.CoolProp("R407C.json").CreateEvaluator().AtPressureAndQuality(1e6, 0.5);
        Assert.Contains("pseudo-pure", Undefined(() => wet.Derivative(Density, Enthalpy, Pressure)));
    }

    [OutsideTheory(Needs.Corpus | Needs.CoolProp)]
    [InlineData("Water", 700, 9000)]
    [InlineData("R134a", 300, 20)]
    public void IdealGasProperties_OfAState_AreCoolProps(string name, double temperature, double density)
    {
        State state = Fluids.CoolProp($"{name}.json").CreateEvaluator().Homogeneous(temperature, density);
        using CoolPropFluid theirs = CoolPropFluid.BuiltIn(name).Homogeneous(temperature, density);

        Close.Relative(theirs["alpha0"], state.IdealGasHelmholtzEnergy, 1e-11);
        Close.Relative(theirs["Cp0molar"], state.IdealGasHeatCapacity, 1e-12);
    }

    [Fact]
    public void IdealGasHelmholtzEnergy_WithTheResidualPart_IsTheHelmholtzEnergyOverRT()
    {
        State state = Butane.Homogeneous(420, 2600);
        double alpha = state.HelmholtzEnergy / (Butane.Equation.GasConstant * 420);
        Close.Relative(alpha, state.IdealGasHelmholtzEnergy + state.ResidualHelmholtzEnergy, 1e-13);
    }

    private static string Undefined(Func<object> attempt) => Fluids.Failure(EvaluationFailure.Undefined, attempt).Message;
}

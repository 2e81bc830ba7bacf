namespace FluidFiles.Tests.Evaluation;

public class ReferenceStateTests
{
    [Fact]
    public void ReferenceState_EachConvention_IsMet()
    {
        double mass = Fluids.C4F10.Equations[0].MolarMass;
        Has(0, 0, With(ReferenceState.NormalBoilingPoint).AtPressureAndQuality(101325, 0));
        Has(200e3 * mass, 1e3 * mass, With(ReferenceState.Iir).AtTemperatureAndQuality(273.15, 0));
        Has(0, 0, With(ReferenceState.Ashrae).AtTemperatureAndQuality(233.15, 0));
        Has(1234, 56, With(ReferenceState.RealFluid(280, 2e6, 1234, 56)).AtTemperatureAndPressure(280, 2e6));
        Has(1234, 56, IdealGas(With(ReferenceState.IdealGas(280, 2e6, 1234, 56)), 280, 2e6));
    }

    [Fact]
    public void ReferenceState_NeitherItNorConstants_CountsFromTheIdealGasAtStandardConditions()
    {
        Fluid fluid = Fluids.Changed(equation => equation with { IdealGas = new IdealGas { Terms = [new HeatCapacityTerm(9, 0)] } });
        Has(0, 0, IdealGas((fluid with { ReferenceState = null }).CreateEvaluator(), 298.15, 101325));
    }

    [Fact]
    public void ReferenceState_OutOfReach_TakesAwayOnlyWhatDependsOnIt()
    {
        Fluid cold = Fluids.Changed(equation => equation with { ReducingTemperature = 200, Stated = new(), Range = new() });
        Evaluator evaluator = (cold with { ReferenceState = ReferenceState.Iir, Stated = new() }).CreateEvaluator();
        State state = evaluator.AtTemperatureAndPressure(300, 1e5);

        Assert.True(state.SpeedOfSound > 0);
        Assert.Contains("reference state IIR", Fluids.Failure(EvaluationFailure.Unavailable, () => state.Enthalpy).Message);
        Fluids.Failure(EvaluationFailure.Unavailable, () => evaluator.AtPressureAndEnthalpy(1e5, 0));
    }

    private static Evaluator With(ReferenceState reference) => (Fluids.C4F10 with { ReferenceState = reference }).CreateEvaluator();

    private static State IdealGas(Evaluator evaluator, double temperature, double pressure) =>
        evaluator.FromDerivatives(temperature, pressure / (evaluator.Equation.GasConstant * temperature), default);

    private static void Has(double enthalpy, double entropy, State state)
    {
        Close.Relative(enthalpy, state.Enthalpy, 1e-12, "h", scale: 1e4);
        Close.Relative(entropy, state.Entropy, 1e-12, "s", scale: 100);
    }
}

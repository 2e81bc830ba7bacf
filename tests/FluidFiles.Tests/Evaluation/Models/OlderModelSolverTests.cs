namespace FluidFiles.Tests.Evaluation.Models;

public class OlderModelSolverTests
{
    [Theory]
    [InlineData("C3F8-martin-hou", 0, 250, 1e5)]
    [InlineData("C3F8-martin-hou", 0, 333.16, 2e6)]
    [InlineData("C3F8-martin-hou", 0, 373.16, 4e6)]
    [InlineData("C3F8-bwr", 0, 300, 3e6)]
    [InlineData("C3F8-bwr", 0, 400, 3e6)]
    [InlineData("R1216-span-wagner", 0, 280, 5e6)]
    [InlineData("R1216-peng-robinson", 0, 300, 5e5)]
    [InlineData("R1216-peng-robinson", 1, 280, 5e6)]
    [InlineData("R1216-peng-robinson", 1, 361, 3.5e6)]
    [InlineData("F4H5-saft-vr", 0, 300, 5e7)]
    [InlineData("F4H8-saft-vr", 0, 350, 100)]
    public void At_EveryPairOfAState_LeadsBackToIt(string name, int equation, double temperature, double pressure)
    {
        Fluid fluid = FluidFile.Load(name).Fluid;
        EquationOfState chosen = fluid.Equations[equation];
        IdealGas idealGas = chosen.IdealGas ?? new() { Terms = [new HeatCapacityTerm(20, 0)] };
        Evaluator evaluator = (fluid with { Equations = [chosen with { IdealGas = idealGas }] }).CreateEvaluator();
        State at = evaluator.AtTemperatureAndPressure(temperature, pressure);

        State[] found =
        [
            evaluator.AtTemperatureAndDensity(at.Temperature, at.Density), evaluator.AtTemperatureAndEntropy(at.Temperature, at.Entropy),
            evaluator.AtPressureAndDensity(at.Pressure, at.Density), evaluator.AtPressureAndEnthalpy(at.Pressure, at.Enthalpy),
            evaluator.AtPressureAndEntropy(at.Pressure, at.Entropy), evaluator.AtPressureAndInternalEnergy(at.Pressure, at.InternalEnergy),
            evaluator.AtEnthalpyAndEntropy(at.Enthalpy, at.Entropy), evaluator.AtDensityAndEnthalpy(at.Density, at.Enthalpy),
            evaluator.AtDensityAndEntropy(at.Density, at.Entropy), evaluator.AtDensityAndInternalEnergy(at.Density, at.InternalEnergy),
        ];

        Assert.All(found, state =>
        {
            Close.Relative(at.Temperature, state.Temperature, 1e-8);
            Close.Relative(at.Density, state.Density, 1e-8);
        });
    }

    [Theory]
    [InlineData(0.7, 0.7)]
    [InlineData(1.3, 0.7)]
    [InlineData(0.7, 1.3)]
    [InlineData(1.3, 1.3)]
    public void SaftVr_WithARoughReducingPoint_GivesTheSameStates(double temperatureFactor, double densityFactor)
    {
        Fluid fluid = FluidFile.Load("F4H5-saft-vr").Fluid;
        EquationOfState rough = fluid.Equations[0] with
        {
            ReducingTemperature = temperatureFactor * fluid.Equations[0].ReducingTemperature,
            ReducingDensity = densityFactor * fluid.Equations[0].ReducingDensity,
        };

        Evaluator evaluator = (fluid with { Equations = [rough] }).CreateEvaluator();

        Close.Relative(
            fluid.CreateEvaluator().SaturationAtTemperature(300).Pressure, evaluator.SaturationAtTemperature(300).Pressure, 1e-9);
        Close.ToPrintedDigit("4387.7", evaluator.AtTemperatureAndPressure(298.15, 101325).Density);
    }
}

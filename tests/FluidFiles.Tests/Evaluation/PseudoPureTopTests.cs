namespace FluidFiles.Tests.Evaluation;

public sealed class PseudoPureTopTests
{
    // Next to the critical point, the fitted curves of some blends pass beside their equation's own small loop.
    [OutsideFact(Needs.Corpus)]
    public void AtTemperatureAndPressure_FarFromTheBoundaryJustBelowItsTop_FindsTheState()
    {
        Fluid[] blends =
        [
            .. Corpus.Files("coolprop-8").Select(file => FluidFile.Load(Corpus.PathOf(file)).Fluid)
                .Where(fluid => fluid.Equations[0].IsPseudoPure),
        ];

        Assert.Equal(6, blends.Length);
        foreach (Evaluator evaluator in blends.Select(fluid => fluid.CreateEvaluator()))
        {
            foreach (double temperature in Enumerable.Range(0, 50).Select(i => evaluator.Equation.ReducingTemperature * (1 - (1e-4 * i))))
            {
                Assert.All([1e5, 1e7], pressure => Close.Relative(
                    pressure,
                    evaluator.Homogeneous(temperature, evaluator.AtTemperatureAndPressure(temperature, pressure).Density).Pressure,
                    1e-10));
            }
        }
    }
}

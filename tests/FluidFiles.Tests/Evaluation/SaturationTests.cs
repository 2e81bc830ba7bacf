namespace FluidFiles.Tests.Evaluation;

public class SaturationTests
{
    private readonly Evaluator evaluator = Fluids.C4F10.CreateEvaluator();

    [Fact]
    public void SaturationAtTemperature_TripleToCriticalPoint_HasEqualPressuresAndGibbsEnergies()
    {
        double critical = evaluator.CriticalPoint.Temperature;
        for (double distance = critical - 144; distance > 1e-11; distance *= 0.93)
        {
            Saturation at = evaluator.SaturationAtTemperature(critical - distance);
            (State liquid, State vapor) =
                (evaluator.Homogeneous(at.Temperature, at.LiquidDensity), evaluator.Homogeneous(at.Temperature, at.VaporDensity));
            double rt = evaluator.Equation.GasConstant * at.Temperature;
            Assert.True(at.LiquidDensity > at.VaporDensity);
            Close.Relative(at.Pressure, vapor.Pressure, 1e-12, "p of the vapour");
            Close.Relative(at.Pressure, liquid.Pressure, 1e-12, "p of the liquid", at.LiquidDensity * rt);
            Close.Relative(vapor.GibbsEnergy, liquid.GibbsEnergy, 1e-12, "g", rt);
        }
    }

    [Fact]
    public void SaturationAtTemperature_TowardsTheCriticalPoint_ClosesAsASquareRoot()
    {
        State critical = evaluator.CriticalPoint;
        double Gap(double distance)
        {
            Saturation at = evaluator.SaturationAtTemperature(critical.Temperature * (1 - distance));
            return at.LiquidDensity - at.VaporDensity;
        }

        Close.Relative(10, Gap(1e-8) / Gap(1e-10), 1e-4);
        Assert.Equal(0, Gap(0));
        Assert.Equal(critical.Temperature, evaluator.SaturationAtPressure(critical.Pressure).Temperature);
    }

    [Fact]
    public void Saturation_WithWrongOrNoStatedValuesAndAncillaries_IsTheSame()
    {
        StatedValues wrong = new() { Critical = new StatedState { Temperature = 38.6, Density = 26370 } };
        Fluid misled = Fluids.Changed(equation => equation with { Stated = wrong, Range = new() }) with
        {
            Correlations = Fluids.Shipped("R1243ZF.FLD").Correlations,
        };
        Assert.Equal(evaluator.SaturationAtTemperature(300).Pressure, misled.CreateEvaluator().SaturationAtTemperature(300).Pressure);
    }

    [Fact]
    public void CriticalPoint_FarFromTheReducingPoint_IsFound()
    {
        // Peng and Robinson's constants put the critical point at the given temperature and pressure.
        Evaluator cubic = Fluids.Shipped("R1216-peng-robinson.fluid.json").CreateEvaluator();
        Close.Relative(cubic.Equation.ReducingTemperature, cubic.CriticalPoint.Temperature, 1e-7);
        Close.Relative(0.3074, cubic.CriticalPoint.CompressibilityFactor, 1e-4);
    }

    [OutsideFact(Needs.Corpus)]
    public void Saturation_EveryEquationOfTheCorpus_ReachesDownThroughItsRange()
    {
        foreach (string file in Corpus.Files())
        {
            Fluid fluid = Fluids.Load(Corpus.PathOf(file));
            foreach (int index in Enumerable.Range(0, fluid.Equations.Count).Where(i => fluid.Equations[i] is MultiparameterEquation))
            {
                Evaluator each = fluid.CreateEvaluator(index);
                bool found = each.TrySaturationAtTemperature(each.Domain.MinTemperature, out _, out Diagnostic? reason);
                Assert.True(found, $"{file} {index}: {reason}");
            }
        }
    }
}

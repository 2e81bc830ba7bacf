using BenchmarkDotNet.Attributes;

namespace FluidFiles.Benchmarks;

/// <summary>What a new evaluator costs, stage by stage. Each stage includes those before it.</summary>
[MemoryDiagnoser]
public class StartBenchmarks
{
    private const int Steps = 128;

    private readonly Fluid fluid = FluidFile.Load("C4F10").Fluid;

    [Benchmark]
    public Evaluator Create() => fluid.CreateEvaluator();

    [Benchmark]
    public double FirstState() => fluid.CreateEvaluator().AtTemperatureAndPressure(300, 1e5).Enthalpy;

    /// <summary>The expansions are built piece by piece, so this visits every piece from the critical point to the triple point.</summary>
    [Benchmark]
    public double AllExpansions()
    {
        Evaluator evaluator = fluid.CreateEvaluator();
        (double critical, double sum) = (evaluator.CriticalPoint.Temperature, 0);
        for (int i = 1; i <= Steps; i++)
        {
            sum += evaluator.SaturationAtTemperature(
                double.Lerp(critical, evaluator.LowestTemperature, Math.Pow((double)i / Steps, 2))).Pressure;
        }

        return sum;
    }
}

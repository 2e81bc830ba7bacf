using BenchmarkDotNet.Attributes;

namespace FluidFiles.Benchmarks;

/// <summary>How the time grows with the number of terms and of rows.</summary>
[MemoryDiagnoser]
public class GrowthBenchmarks
{
    private Workload? workload;

    /// <summary>Each term of C4F10 is split into this many equal ones, which leaves the fluid as it is.</summary>
    [Params(1, 10)]
    public int Split { get; set; }

    [Params(10_000, 100_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        Fluid fluid = FluidFile.Load("C4F10").Fluid;
        MultiparameterEquation equation = (MultiparameterEquation)fluid.Equations[0];
        equation = equation with { Terms = [.. equation.Terms.SelectMany(term => Enumerable.Repeat(Share(term), Split))] };
        workload = new Workload((fluid with { Equations = [equation] }).CreateEvaluator(), Rows);
    }

    [Benchmark]
    public double? TemperatureDensity() => workload?.TemperatureDensity();

    [Benchmark]
    public double? Batch() => workload?.Batch();

    private ResidualTerm Share(ResidualTerm term) => term switch
    {
        PowerTerm power => power with { N = power.N / Split },
        GaussianTerm bell => bell with { N = bell.N / Split },
        _ => throw new NotSupportedException("C4F10 has power and Gaussian terms only."),
    };
}

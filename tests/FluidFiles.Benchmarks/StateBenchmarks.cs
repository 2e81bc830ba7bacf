using BenchmarkDotNet.Attributes;

namespace FluidFiles.Benchmarks;

/// <summary>The time for one state, by the way it is found.</summary>
[MemoryDiagnoser]
public class StateBenchmarks
{
    private const int Rows = 1000;

    private readonly Workload workload = new(FluidFile.Load("C4F10").Fluid.CreateEvaluator(), Rows);

    [Benchmark(OperationsPerInvoke = Rows)]
    public double TemperatureDensity() => workload.TemperatureDensity();

    [Benchmark(OperationsPerInvoke = Rows)]
    public double Batch() => workload.Batch();

    [Benchmark(OperationsPerInvoke = Rows)]
    public double TemperaturePressure() => workload.TemperaturePressure();

    [Benchmark(OperationsPerInvoke = Rows)]
    public double PressureEnthalpy() => workload.PressureEnthalpy();

    [Benchmark(OperationsPerInvoke = Rows)]
    public double Saturation() => workload.Saturation();
}

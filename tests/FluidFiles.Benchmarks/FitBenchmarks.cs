using System.Text;
using BenchmarkDotNet.Attributes;
using FluidFiles.Validation;

namespace FluidFiles.Benchmarks;

/// <summary>A Helmholtz equation from nothing: the time for each simulated table of 787 points, and for ten times the points.</summary>
/// <remarks>It needs the corpus. The large tables are drawn from the same equations in the same way.</remarks>
public class FitBenchmarks
{
    private Fluid? start;
    private byte[] usual = [];
    private byte[] tenfold = [];

    [Params("Ethanol", "MM", "Nitrogen", "R1234yf", "R32", "n-Dodecane")]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        start = FluidFile.Load(Corpus.Measurements($"simulated/{Name}.fluid.json")).Fluid;
        usual = File.ReadAllBytes(Corpus.Measurements($"simulated/{Name}.csv"));
        Fluid truth = FluidFile.Load(Corpus.PathOf($"coolprop-8/{Name}.json")).Fluid;
        tenfold = Encoding.UTF8.GetBytes(new SimulatedMeasurements(truth, times: 10).Table);
    }

    [Benchmark(Baseline = true)]
    public FluidFit? Usual() => Fit(usual);

    [Benchmark]
    public FluidFit? TenTimesThePoints() => Fit(tenfold);

    private FluidFit? Fit(byte[] table) => start is null ? null : FluidFit.Of(start, [(new MemoryStream(table), Name)]);
}

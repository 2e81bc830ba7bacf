using System.Collections.Concurrent;
using FluidFiles.Model;

namespace FluidFiles.Tests.Evaluation.Transport;

/// <summary>The corpus as the tests of correlations use it: each file is read once, and CoolProp's fluids are the references.</summary>
internal static class TransportCorpus
{
    private static readonly ConcurrentDictionary<string, FluidDocument> Documents = new();
    private static readonly Lazy<FluidFolders> References = new(() => new FluidFolders(Corpus.PathOf("coolprop-8")));

    public static TransportOptions Options => new() { ReferenceFluids = References.Value };

    public static FluidDocument Document(string file) => Documents.GetOrAdd(file, key => FluidFile.Load(Corpus.PathOf(key)));

    public static Fluid Fluid(string file) => Document(file).Fluid;

    public static CorrelatedProperty PropertyOf(ReferenceRow row) => row.Text("property") switch
    {
        "viscosity" => CorrelatedProperty.Viscosity,
        "conductivity" => CorrelatedProperty.ThermalConductivity,
        _ => CorrelatedProperty.SurfaceTension,
    };

    public static double ValueAt(
        this TransportEvaluator evaluator, CorrelatedProperty property, double temperature, double density) => property switch
        {
            CorrelatedProperty.SurfaceTension => evaluator.SurfaceTension(temperature),
            CorrelatedProperty.MeltingPressure => evaluator.MeltingPressure(temperature),
            _ => evaluator.At(property, temperature, density),
        };

    /// <summary>What a report says about the recommended correlation of a property.</summary>
    public static List<Diagnostic> About(this IEnumerable<Diagnostic> report, Fluid source, CorrelatedProperty property) =>
        [.. report.Where(
            each => each.Subject == $"correlations[{source.Correlations.ToList().FindIndex(model => model.Property == property)}]")];

    public static bool CanEvaluate(this Fluid fluid, CorrelatedProperty property) =>
        fluid.Recommended(property) is not (null or UnknownCorrelation);
}

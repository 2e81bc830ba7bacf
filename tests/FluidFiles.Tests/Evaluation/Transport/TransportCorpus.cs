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

    /// <summary>CoolProp's viscosity or conductivity; null where it fails or gives no positive number.</summary>
    public static double? TransportAt(this CoolPropFluid fluid, CorrelatedProperty property, double temperature, double density)
    {
        try
        {
            double value = fluid.Homogeneous(temperature, density)[property == CorrelatedProperty.Viscosity ? "viscosity" : "conductivity"];
            return value is > 0 and < double.PositiveInfinity ? value : null;
        }
        catch (CoolPropException)
        {
            return null;
        }
    }

    /// <summary>Stable states of one phase within the equation's range, every second one close to the critical temperature.</summary>
    public static IEnumerable<(double T, double Rho)> RandomStates(Fluid fluid, int count, int seed)
    {
        Random random = new(seed);
        Evaluator evaluator = fluid.CreateEvaluator();
        CriticalConstants critical = CriticalConstants.Stated(fluid);
        ValidityRange range = fluid.Equations[0].Range;
        double coldest = Math.Max(range.MinTemperature ?? 0, 0.45 * critical.Temperature);
        double warmest = Math.Min(range.MaxTemperature ?? double.MaxValue, 100 * critical.Temperature);
        for (int found = 0; found < count;)
        {
            bool isNearCritical = found % 2 == 0;
            double temperature = isNearCritical
                ? critical.Temperature * double.Lerp(0.95, 1.05, random.NextDouble())
                : coldest * Math.Pow(warmest / coldest, random.NextDouble());
            double density = critical.Density * (isNearCritical ? 2 : 3.2) * random.NextDouble();
            State state = evaluator.AtTemperatureAndDensity(temperature, density);
            if (state.Phase != Phase.TwoPhase && state.Pressure < Math.Min(range.MaxPressure ?? 1e8, 1e8))
            {
                found++;
                yield return (temperature, density);
            }
        }
    }

    /// <summary>What a report says about the recommended correlation of a property.</summary>
    public static List<Diagnostic> About(this IEnumerable<Diagnostic> report, Fluid source, CorrelatedProperty property) =>
        [.. report.Where(
            each => each.Subject == $"correlations[{source.Correlations.ToList().FindIndex(model => model.Property == property)}]")];

    public static bool CanEvaluate(this Fluid fluid, CorrelatedProperty property) =>
        fluid.Recommended(property) is not (null or UnknownCorrelation);
}

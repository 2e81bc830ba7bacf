using System.Globalization;
using FluidFiles.Model;
using FluidFiles.Tests.Evaluation.Transport;

namespace FluidFiles.Tests.Conversion.Correlations;

/// <summary>
/// Holds converted files to the limits, at states that are drawn here. <c>FLUIDFILES_THOROUGH=1</c> takes the whole corpus.
/// </summary>
public sealed class ApproximationCorpusTests
{
    private const int States = 300;

    private static readonly bool IsThorough = Environment.GetEnvironmentVariable("FLUIDFILES_THOROUGH") == "1";
    private static readonly Lazy<FluidLibrary> References = new(() => new FluidLibrary(Corpus.PathOf("coolprop-8")));
    private static readonly CorrelatedProperty[] Properties = [CorrelatedProperty.Viscosity, CorrelatedProperty.ThermalConductivity];

    [OutsideFact(Needs.Corpus)]
    public void ToFld_CoolPropFluids_ArriveWithinTheLimits() =>
        Check("CoolProp's to FLD", IsThorough ? Corpus.Files("coolprop-8") : ["coolprop-8/p-Xylene.json"], FluidFormat.Fld);

    [OutsideFact(Needs.Corpus | Needs.CoolProp)]
    public void ToCoolProp_FldFiles_ArriveWithinTheLimitsInCoolProp() => Check(
        "NIST's to CoolProp",
        IsThorough ? [.. Corpus.Files("fld"), "mixtures/nist-2024/R1336MZZE.FLD"] : ["fld/NEWR1234YF.FLD", "fld/R152A.FLD"],
        FluidFormat.CoolProp);

    private static void Check(string label, IEnumerable<string> files, FluidFormat format)
    {
        List<Result> results = [.. files.SelectMany(file => Convert(file, format))];

        Assert.Contains(results, each => each.IsFitted);
        Assert.All(results, each => Assert.True(
            each.Average <= (each.Property == CorrelatedProperty.Viscosity ? 0.01 : 0.02) && each.Largest <= 0.05, $"{each}"));
        if (IsThorough)
        {
            IEnumerable<string> counts = Properties.Select(property => Row(label, results.FindAll(each => each.Property == property)));
            IEnumerable<string> narrowed = results.Where(each => each.NarrowedTo is not null)
                .Select(each => Invariant($"| {each.Name} | {each.Property.Noun()} | {each.NarrowedTo / 1e6:G4} |"));
            AssertDocumented([.. counts, .. narrowed]);
        }
    }

    private static IEnumerable<Result> Convert(string file, FluidFormat format)
    {
        Fluid source = TransportCorpus.Fluid(file);
        TransportEvaluator before = source.CreateTransportEvaluator(TransportCorpus.Options);
        CorrelatedProperty[] properties = [.. Properties.Where(property => HasValues(source, before, property))];
        if (properties.Length == 0)
        {
            yield break;
        }

        SaveOptions options = new() { Format = format, Approximate = true, ReferenceFluids = References.Value };
        (byte[] bytes, IReadOnlyList<Diagnostic> report) = Write(source, options);
        Fluid written = Files.Load(bytes).Fluid;
        TransportEvaluator after = written.CreateTransportEvaluator(TransportCorpus.Options);
        using CoolPropFluid? judge = format == FluidFormat.CoolProp ? CoolPropFluid.Load(Files.Text(bytes)) : null;
        foreach (CorrelatedProperty property in properties)
        {
            ValidityRange range = written.Recommended(property)?.Range ?? new();
            double[] deviations =
            [
                .. Samples(source, before, property, range).Take(States).Select(each =>
                {
                    (State state, double expected) = each;
                    double? actual =
                        judge is null ? ValueAt(after, property, state) : judge.TransportAt(property, state.Temperature, state.Density);
                    return Math.Abs((actual / expected) - 1 ?? double.PositiveInfinity);
                }),
            ];
            Diagnostic? fit = report.About(source, property).Find(each => each.Code == "FF3050");
            double? narrowed = fit?.Message.Contains("as the source", StringComparison.Ordinal) == true ? range.MaxPressure : null;
            yield return new Result(source.Identity.Name, property, fit is not null, narrowed, deviations.Average(), deviations.Max());
        }
    }

    // The fluid is written without its document, so that no altered file beside it is taken for its reference fluid.
    private static (byte[] Bytes, IReadOnlyList<Diagnostic> Report) Write(Fluid fluid, SaveOptions options)
    {
        using MemoryStream stream = new();
        IReadOnlyList<Diagnostic> report = FluidFile.Write(fluid, stream, options);
        return (stream.ToArray(), report);
    }

    // A conductivity that lacks its viscosity, or a model that lacks its reference fluid, has no value at this state.
    private static bool HasValues(Fluid fluid, TransportEvaluator evaluator, CorrelatedProperty property)
    {
        CriticalConstants critical = CriticalConstants.Stated(fluid);
        return fluid.CanEvaluate(property)
            && ValueAt(evaluator, property, fluid.CreateEvaluator().Homogeneous(1.05 * critical.Temperature, 1.5 * critical.Density))
                is not null;
    }

    private static double? ValueAt(TransportEvaluator evaluator, CorrelatedProperty property, State state)
    {
        bool hasValue = property == CorrelatedProperty.Viscosity
            ? evaluator.TryViscosity(state, out double value, out _)
            : evaluator.TryThermalConductivity(state, out value, out _);
        return hasValue ? value : null;
    }

    // Even in the logarithms of the temperature and of the pressure.
    private static IEnumerable<(State, double)> Samples(
        Fluid fluid, TransportEvaluator source, CorrelatedProperty property, ValidityRange range)
    {
        const double LowestPressure = 1e4;
        Random random = new(2);
        Evaluator evaluator = fluid.CreateEvaluator();
        State critical = evaluator.CriticalPoint;
        double coldest = Math.Max(evaluator.LowestTemperature, range.MinTemperature ?? 0);
        double warmest = Math.Min(evaluator.Domain.MaxTemperature, range.MaxTemperature ?? double.MaxValue);
        double highest = Math.Min(evaluator.Domain.MaxPressure, range.MaxPressure ?? double.MaxValue);
        for (int i = 0; i < 100 * States; i++)
        {
            double temperature = coldest * Math.Pow(warmest / coldest, random.NextDouble());
            double pressure = LowestPressure * Math.Pow(highest / LowestPressure, random.NextDouble());
            if (!evaluator.TryAt(InputPair.TemperaturePressure, temperature, pressure, out State state, out _)
                || state.IsExtrapolated || source.IsExtrapolated(property, state))
            {
                continue;
            }

            bool isCritical = Math.Abs((temperature / critical.Temperature) - 1) < 0.1
                && Math.Abs((state.Density / critical.Density) - 1) < 0.5;
            if (!isCritical && ValueAt(source, property, state) is { } value)
            {
                yield return (state, value);
            }
        }
    }

    // The figures are rounded up, so that they are bounds.
    private static string Row(string label, List<Result> results)
    {
        double average = Math.Ceiling(1000 * results.Max(each => each.Average)) / 10;
        double largest = Math.Ceiling(100 * results.Max(each => each.Largest));
        int fitted = results.Count(each => each.IsFitted);
        return Invariant($"| {label} | {results[0].Property.Noun()} | {results.Count} | {fitted} | {average} | {largest} |");
    }

    private static void AssertDocumented(string[] rows)
    {
        string[] page = File.ReadAllLines(Path.Combine(Repository.Root, "docs", "transport-conversion.md"));
        Assert.True(rows.All(page.Contains), $"docs/transport-conversion.md should have these rows:\n{string.Join('\n', rows)}");
    }

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private sealed record Result(
        string Name, CorrelatedProperty Property, bool IsFitted, double? NarrowedTo, double Average, double Largest);
}

using System.Text.RegularExpressions;

namespace FluidFiles.Validation.Tests.Diff;

/// <summary>Holds the converter's report against diff, which knows nothing of the converter.</summary>
public sealed partial class ConversionDiffTests
{
    public static TheoryData<string, string> Faults => new()
    {
        { "equations[0].terms[3].n", "equations[0]" },
        { "equations[0].terms[12].beta", "equations[0]" },
        { "equations[0].idealGas.terms[1].theta", "equations[0]" },
        { "equations[0].molarMass", "equations[0]" },
        { "equations[0].range.Tmax", "equations[0]" },
        { "correlations[0].reducingValue", "VaporPressure" },
    };

    [Theory]
    [MemberData(nameof(PublishedFileTests.Fixtures), MemberType = typeof(PublishedFileTests))]
    public void Convert_AFixture_DiffersExactlyWhereALossIsNamed(string fixture) => AssertNone(Mismatches(fixture, fluid => fluid));

    [OutsideFact(Needs.Corpus)]
    public void Convert_ACorpusFile_DiffersExactlyWhereALossIsNamed()
    {
        IEnumerable<string> files = Corpus.Files().Where((_, i) => Effort.IsThorough || i % 16 == 0);
        AssertNone([.. files.AsParallel().SelectMany(file => Mismatches(file, fluid => fluid))]);
    }

    // The fault stands for a converter that changes a number by a millionth, and says nothing.
    [Theory]
    [MemberData(nameof(Faults))]
    public void Convert_WithAPlantedFault_IsCaught(string path, string part)
    {
        List<string> found = Mismatches("C4F10.FLD", fluid => fluid.WithValue(path, (1 + 1e-6) * ValueAt(fluid, path)));

        string[] caught = [.. found.Where(each => each.Contains($"no loss was named in {part}", StringComparison.Ordinal))];
        Assert.All(
            Enum.GetValues<FluidFormat>(),
            format => Assert.Contains(caught, each => each.Contains($" as {format}:", StringComparison.Ordinal)));
    }

    [OutsideFact(Needs.Corpus)]
    public void Convert_WithTransportDroppedInSilence_IsCaught()
    {
        List<string> found = Mismatches("coolprop-8/Argon.json", fluid => fluid with
        {
            Correlations = [.. fluid.Correlations.Where(each => each.Property != CorrelatedProperty.SurfaceTension)],
        });

        Assert.Contains(found, each => each.Contains("as Fld: no loss was named in SurfaceTension", StringComparison.Ordinal));
    }

    private static void AssertNone(List<string> mismatches) => Assert.True(mismatches.Count == 0, string.Join('\n', mismatches));

    private static double ValueAt(Fluid fluid, string path) =>
        (double)Model.FieldWalker.Flatten(fluid).Single(field => field.Path == path).Value;

    // Each file goes to every format and, in the full study, from there to every other.
    private static List<string> Mismatches(string file, Func<Fluid, Fluid> fault)
    {
        FluidDocument original = Sample.Of(file).Load();
        List<string> mismatches = [];
        foreach (FluidFormat format in Enum.GetValues<FluidFormat>())
        {
            FluidDocument? converted = Check(file, original, format, fault, mismatches);
            if (converted is null || format == original.Format || !Effort.IsThorough)
            {
                continue;
            }

            foreach (FluidFormat next in Enum.GetValues<FluidFormat>().Where(next => next != format))
            {
                // Here a few warnings name a change in the last digits of a constant, too small to show in any value.
                List<string> found = [];
                Check($"{file} through {format}", converted, next, fault, found);
                mismatches.AddRange(found.Where(each => !each.Contains("nothing differs, but As written", StringComparison.Ordinal)));
            }
        }

        return mismatches;
    }

    // Returns the conversion, or null if it is refused.
    private static FluidDocument? Check(string name, FluidDocument source, FluidFormat format, Func<Fluid, Fluid> fault, List<string> found)
    {
        (byte[] Bytes, IReadOnlyList<Diagnostic> Report) written;
        try
        {
            written = Files.Write(source, new SaveOptions { Format = format });
        }
        catch (FluidFileException refusal) when (refusal.Diagnostics.Any(each => each.Code == "FF3001"))
        {
            return null;
        }

        FluidDocument converted = Files.Load(written.Bytes);
        converted = converted.WithFluid(fault(converted.Fluid));
        Diagnostic[] losses = [.. written.Report.Where(each => each.Severity == Severity.Warning)];
        HashSet<string> named = [.. losses.Select(loss => PartOf(loss.ValuePath, source.Fluid))];
        HashSet<string> differing = [];
        foreach (Difference difference in FluidDiff.Compare(source, converted).Differences)
        {
            string part = difference.LeftPath is null
                ? PartOf(difference.RightPath, converted.Fluid)
                : PartOf(difference.LeftPath, source.Fluid);
            differing.Add(part);
            if (!named.Contains(part) && !(IsTransport(part) && named.Any(IsTransport) && difference.LeftPath is null))
            {
                found.Add($"{name} as {format}: no loss was named in {part}, but {difference}");
            }
        }

        foreach (Diagnostic loss in losses.Where(loss => ChangesAValue(loss) && !Differs(PartOf(loss.ValuePath, source.Fluid))))
        {
            found.Add($"{name} as {format}: nothing differs, but {loss.Message}");
        }

        return converted;

        // The comparison gives both files one viscosity, so a conductivity that changes only through that shows as the viscosity.
        bool Differs(string part) =>
            differing.Contains(part) || (part == nameof(CorrelatedProperty.ThermalConductivity) && differing.Any(IsTransport));
    }

    // An FLD's TRN block brings both properties, so a loss in one of them can add a model of the other.
    private static bool IsTransport(string part) =>
        part is nameof(CorrelatedProperty.Viscosity) or nameof(CorrelatedProperty.ThermalConductivity);

    // The other losses are of names, citations, kept text and stated constants, or say that another program reads a value differently.
    private static bool ChangesAValue(Diagnostic loss)
    {
        bool isOfText = loss.Message.Contains("on which no value depends", StringComparison.Ordinal)
            || loss.Message.StartsWith("The citation", StringComparison.Ordinal);
        bool isLeftOut = loss.Code == "FF3002" && !isOfText && PathOfValues().IsMatch(loss.ValuePath ?? "");
        return isLeftOut || loss.Message.StartsWith("As written", StringComparison.Ordinal);
    }

    // An equation, the property of a correlation, or the triple point.
    private static string PartOf(string? path, Fluid fluid)
    {
        path ??= "";
        if (path.Contains("tripleLiquid", StringComparison.Ordinal))
        {
            return "the triple point";
        }

        string head = path.Split('.')[0];
        Correlation? correlation = fluid.Correlations.Where((_, i) => head == $"correlations[{i}]").FirstOrDefault();
        return correlation?.Property.ToString() ?? head;
    }

    [GeneratedRegex(@"^(correlations\[\d+\]|equations\[\d+\](\.(pseudoPure|restatedIdealGas|idealGas\.constants))?)$")]
    private static partial Regex PathOfValues();
}

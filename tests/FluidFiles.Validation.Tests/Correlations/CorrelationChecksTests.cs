using System.Text.RegularExpressions;
using FluidFiles.Model;
using FluidFiles.Validation.Correlations;
using FluidFiles.Validation.Coverage;
using static FluidFiles.TestSupport.TransportSamples;

namespace FluidFiles.Validation.Tests.Correlations;

public sealed partial class CorrelationChecksTests
{
    [Theory]
    [InlineData("0.33  0.5", "-0.33  0.5", "FF4551", "VS1  ")]
    [InlineData("0.33  0.5", "3.3  0.5", "FF4552", "VS1  ")]
    [InlineData("24  1", "-24  1", "FF4551", "TC1  ")]
    [InlineData("400  0.001", "400  1", "FF4552", "TC1  ")]
    [InlineData("0.045 1.25", "-0.045 1.25", "FF4551", "ST1  ")]
    [InlineData("0.045 1.25", "45 1.25", "FF4552", "ST1  ")]
    [InlineData("0.001 2.25", "-0.06 2.25", "FF4553", "ST1  ")]
    [InlineData("2\r\n386.326", "2\r\n368.326", "FF4554", "368.326")]
    [InlineData("20 0 1 0", "-20 0 1 0", "FF4552", "DE3  ")]
    [InlineData("144 0.002", "154 0.002", "FF4554", "ML1  ")]
    [InlineData("3e8 1.1", "-3e8 1.1", "FF4551", "144 0.002")]
    public void Check_Typo_IsFoundAndPlaced(string passage, string replacement, string code, string place)
    {
        // The invented models of the sample have warnings of their own in the cold liquid.
        string text = Complete.Swap(passage, replacement);
        List<Diagnostic> old = Check(Load(Complete));
        Diagnostic finding = Check(Load(text)).First(each => !old.Exists(other => other.Message == each.Message));
        Assert.Equal((code, Severity.Warning, Files.PositionOf(text, place).Line), (finding.Code, finding.Severity, finding.Line));
    }

    [Fact]
    public void Check_RecommendedModelLacksItsReferenceFluid_SaysThatItWasNotChecked()
    {
        using ScratchFolder folder = new();
        FluidDocument document = Load(Fld(Block("#TRN", "ECS", CorrespondingStates("PROPANE.FLD"))));
        Assert.Equal([Severity.Info, Severity.Info], Check(document, new FluidFolders(folder.Root)).Select(each => each.Severity));
    }

    [OutsideFact(Needs.Corpus)]
    public void Check_Corpus_FindsOnlyWhatTheManualLists()
    {
        FluidFolders references = new(Corpus.PathOf("coolprop-8"));
        IEnumerable<string> findings = Corpus.Files()
            .SelectMany(file => Check(FluidFile.Load(Corpus.PathOf(file)), references)
            .Select(finding => $"{finding.Code} {Path.GetFileNameWithoutExtension(file)}"));
        Assert.Equal(
            [
                "FF4551 Helium", "FF4551 R1234yf", "FF4551 R152A", "FF4551 SulfurDioxide", "FF4552 9f4fd827-ethylene",
                "FF4552 D6", "FF4552 MethylLinoleate", "FF4552 NEWR1234YF",
                "FF4552 R1234ze(E)", "FF4552 R152A", "FF4552 n-Pentane", "FF4554 Deuterium", "FF4554 Ethanol", "FF4554 Hydrogen",
                "FF4554 OrthoDeuterium", "FF4554 OrthoHydrogen", "FF4554 ParaDeuterium", "FF4555 Propylene", "FF4555 Water",
                "FF4571 R1234yf", "FF4572 8e6d3a3f-neon",
            ],
            findings.Distinct().Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("VS1")]
    [InlineData("VS4")]
    [InlineData("ECS")]
    [InlineData("TC1")]
    [InlineData("ST1")]
    [InlineData("ML1")]
    public void Deviation_ACorrelationAndItsConversion_IsZero(string code)
    {
        FluidDocument source = Load(Complete);
        Fluid converted = Files.Convert(source, FluidFormat.CoolProp).Fluid;
        Correlation own = source.Fluid.Correlations.First(each => each.Code == code);
        int other = converted.Correlations.ToList().FindIndex(each => each.Property == own.Property && (each.Code ?? code) == code);
        Assert.Equal(0, CorrelationDiff.Deviation(source.Fluid, source.Fluid.Correlations.ToList().IndexOf(own), converted, other));
    }

    [Theory]
    [InlineData("400  2.5  10", "400  2.5  11", 3, 0.05, 0.1)]
    [InlineData("0.7e-9", "0.8e-9", 7, 1e-4, 0.05)]
    [InlineData("0.00132", "0.00165", 8, 0.199, 0.201)]
    [InlineData("0.045 1.25", "0.05 1.25", 9, 0.09, 0.1)]
    public void Deviation_OneNumberChanged_IsItsEffect(string passage, string replacement, int index, double least, double most) =>
        Assert.InRange(
            Assert.NotNull(CorrelationDiff.Deviation(Load(Complete).Fluid, index, Load(Complete.Swap(passage, replacement)).Fluid, index)),
            least,
            most);

    [Theory]
    [InlineData(FluidFormat.Fld)]
    [InlineData(FluidFormat.CoolProp)]
    [InlineData(FluidFormat.Native)]
    public void ReadCheckAndConvert_MutatedCorrelations_NeverThrowAndWriteWhatCanBeRead(FluidFormat format)
    {
        string[] hostile =
            ["0", "-1", "1", "2", "1e300", "-99", "0.5", "x", "", "2000000000", "NUL", "TK3", "[]", "{}", "null", "\"ECS\"", "\n"];
        string text = format == FluidFormat.Fld ? Complete : Files.Text(Files.Write(Load(Complete).Fluid, format).Bytes);
        string[] starts = ["#ETA", "\"surface_tension\"", "\"additiveViscosity\""];
        Match[] tokens = [.. Token().Matches(text, starts.Max(start => text.IndexOf(start, StringComparison.Ordinal))).Cast<Match>()];
        Fluid sound = Load(text).Fluid;
        Random random = new(7);
        for (int i = 0; i < (Effort.IsThorough ? 5000 : 100); i++)
        {
            Match token = tokens[random.Next(tokens.Length)];
            string mutant = text.Remove(token.Index, token.Length).Insert(token.Index, hostile[random.Next(hostile.Length)]);
            if (FluidFile.Parse(mutant).Document is { } document)
            {
                Exception? error = Record.Exception(() => Exercise(sound, document, i % 2 == 0 ? FluidFormat.Fld : FluidFormat.CoolProp));
                Assert.True(
                    error is null, $"{mutant.Substring(token.Index - 60, Math.Min(120, mutant.Length - token.Index + 60))}\n{error}");
            }
        }
    }

    private static List<Diagnostic> Check(FluidDocument document, IFluidResolver? references = null) =>
        CorrelationChecks.Run(new ValidationContext(document.Source, document.Parsed, 0), references, new CoverageLog());

    private static void Exercise(Fluid sound, FluidDocument mutant, FluidFormat target)
    {
        Fluid fluid = mutant.Fluid;
        Assert.All(Check(mutant), finding => Assert.StartsWith("FF45", finding.Code, StringComparison.Ordinal));
        foreach ((int i, Correlation model) in sound.Correlations.Index())
        {
            // What was not touched must be found equal, and not merely incomparable, whatever happened to its neighbours.
            int untouched = fluid.Correlations.ToList().IndexOf(model);
            if (untouched >= 0 && model.Property.IsTransportOrBoundary())
            {
                Assert.Equal(0, CorrelationDiff.Deviation(sound, i, fluid, untouched));
            }
        }

        // A comparison with the mutant on the left evaluates it with its own ranges and viscosity.
        DiffResult result = FluidDiff.Compare(fluid, sound);
        Assert.True(fluid.Correlations.Count == sound.Correlations.Count || result.Differences.Count > 0);
        Files.Load(Files.Write(fluid, target).Bytes);
    }

    [GeneratedRegex("""[^\s,:\[\]{}]+""")]
    private static partial Regex Token();
}

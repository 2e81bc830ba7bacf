using static FluidFiles.TestSupport.MixtureSamples;

namespace FluidFiles.Validation.Tests.Mixtures;

public sealed class MixtureValidatorTests
{
    [Fact]
    public void Samples_HaveNoFault_AndSayThatTheirNumbersWereNotChecked()
    {
        string[] sound = [Hmx, Mix, CoolPropFunctions, CoolPropBlends];

        Assert.All(sound, text => Assert.Empty(Report(text).Diagnostics));
        Assert.All(
            MixtureLibrary.ShippedBlends.Append("refrigerant-pairs"),
            name => Assert.Empty(MixtureValidator.Report(MixtureFile.Read(name)).Diagnostics));
        Assert.Equal([Evidence.Plausibility, Evidence.None, Evidence.Plausibility], Report(Hmx).Coverage.Select(part => part.Evidence));
        Assert.Equal([Evidence.OwnValues, Evidence.None], Report(Mix).Coverage.Select(part => part.Evidence));
        Assert.Equal(Evidence.Plausibility, Report(Mix.Edited("R125.FLD", "NOVEL.FLD")).Coverage[0].Evidence);
    }

    [Theory]
    [InlineData("    KW1   0.99", "    KW2   0.99", "FF7201", 18)]
    [InlineData("XR0  Reducing", "XR1  Reducing", "FF7201", 26)]
    [InlineData("7b05bb60/ff1c0560", "25c5a3a0/7b05bb60", "FF7202", 17)]
    [InlineData("7b05bb60/ff1c0560", "7b05bb60/7b05bb60", "FF7102", 17)]
    [InlineData("1.011  1.002", "10.11  1.002", "FF7203", 18)]
    [InlineData("-0.5   -0.4d-3", "-0.4d-3   -0.5", "FF7203", 22)]
    [InlineData("#MXM\r\nLJ3", "@END\r\n#MXM\r\nLJ3", "FF7204", 22)]
    [InlineData("0.033  0.5   3.", "0.033  3.   0.5", "FF7207", 53)]
    [InlineData("-1.3  -0.7", "1.3  0.7", "FF7207", 54)]
    public void Hmx_Fault_IsFoundAtItsLine(string passage, string replacement, string code, int line) =>
        Assert.Equal([(code, line)], Report(Hmx.Edited(passage, replacement)).Diagnostics.Select(each => (each.Code, each.Line ?? 0)));

    [Theory]
    [InlineData(".302385", ".312385", "FF7101", 6)]
    [InlineData(" .302385", " -.302385", "FF7101", 7)]
    [InlineData("R125.FLD", "r32.fld", "FF7102", 5)]
    [InlineData(".697614699375863\r\n .302385300624137", ".5\r\n .5", "FF7209", 2)]
    public void Mix_Fault_IsFoundAtItsLine(string passage, string replacement, string code, int line) =>
        Assert.Equal([(code, line)], Report(Mix.Edited(passage, replacement)).Diagnostics.Select(each => (each.Code, each.Line ?? 0)));

    [Fact]
    public void CoolPropsPairs_WithoutTheirFunctionsOrWithAWrongName_AreReported() => Assert.Equal(
        ["FF7208", "FF7201"],
        Report(CoolPropPairs.Edited("\"Name1\": \"R32\"", "\"Name1\": \"R23\"")).Diagnostics.Select(each => each.Code));

    [Fact]
    public void Fix_MixtureFile_RepairsPastedCharactersAndLineEnds()
    {
        using ScratchFolder scratch = new();
        File.WriteAllText(scratch.PathOf("HMX.BNC"), Hmx.Edited("-1.3", "\u22121.3").ReplaceLineEndings("\n"));

        Assert.Equal(2, FluidValidator.Fix(scratch.PathOf("HMX.BNC")).Count);
        Assert.Equal(Hmx, File.ReadAllText(scratch.PathOf("HMX.BNC")));
    }

    // The counts are those of the corpus's own notes.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("nist-2024/HMX.BNC", "11 FF7204")]
    [InlineData("teqp/HMX.BNC", "")]
    [InlineData("refprop-tests/HMX10.0_H2NH3.BNC", "")]
    [InlineData("refprop-tests/HMX45.BNC", "1 FF7205")]
    [InlineData("refprop-tests/HMX200.BNC", "1 FF7205, 100 FF7206")]
    [InlineData("refprop-tests/missing_XR0.BNC", "1 FF7201")]
    [InlineData("coolprop-8", "7 FF7202")]
    [InlineData("coolprop-5/mixture_binary_pairs.json", "18 FF7202")]
    [InlineData("teqp/mixture_binary_pairs.json", "3 FF7202")]
    public void CorpusFile_HasItsKnownFaultsAndNoOther(string file, string expected)
    {
        IEnumerable<Diagnostic> faults = MixtureValidator.Report(MixtureFile.Read(Corpus.PathOf($"mixtures/{file}"))).Diagnostics
            .Where(each => each.Severity != Severity.Info);

        Assert.Equal(expected, string.Join(", ", faults.CountBy(each => each.Code).Select(count => $"{count.Value} {count.Key}")));
    }

    [Fact]
    public async Task Schema_AcceptsTheShippedFilesAndRejectsAnUnknownKey()
    {
        NJsonSchema.JsonSchema schema =
            await NJsonSchema.JsonSchema.FromFileAsync(Path.Combine(Repository.Root, "schemas", "fluidfiles-mixtures-1.schema.json"));
        string[] texts = [.. Directory.EnumerateFiles(Repository.Fixture("mixtures"), "*.json").Select(File.ReadAllText)];

        Assert.All(texts, text => Assert.Empty(schema.Validate(text)));
        Assert.All(texts, text => Assert.NotEmpty(schema.Validate(text.Replace("\"title\"", "\"titel\"", StringComparison.Ordinal))));
    }

    private static ValidationReport Report(string text) => MixtureValidator.Report(MixtureFile.Parse(text));
}

using FluidFiles.Model;
using static FluidFiles.TestSupport.TransportSamples;

namespace FluidFiles.Tests.Formats.Fld;

public sealed class FldCorrelationTests
{
    [Fact]
    public void Read_EveryKnownLayout_IsDecodedWithoutARemark()
    {
        FluidDocument document = Load(Complete);
        Assert.Empty(document.Diagnostics);
        Assert.Equal(
            ["VS1", "VS4", "VS7", "ECS", "TC1", "ECS", "ST1", "DE3", "ML1"],
            document.Fluid.Correlations.Where(each => each is not (Ancillary or UnknownCorrelation)).Select(each => each.Code));
    }

    [Theory]
    [InlineData("$RF RED SUMDTHRD:1", "$RF RED SUMLOGT:1", "VS7", "SUMLOGT")]
    [InlineData("SUM:2 SUM:1 /", "SUM:2 SUM:1", "VS7", "exactly one value")]
    [InlineData("6  1  2  0  0", "6  1  2  1  0", "VS7", "fourth or fifth column")]
    [InlineData("2e-5   0  0  0  0", "2e-5   0  0  1  0", "VS4", "terms that are not known")]
    [InlineData("1\r\nCI1", "1\r\nHE", "VS1", "'HE'")]
    [InlineData("0.1  1  3  0\r\nTK3", "0.1  1  3  0\r\nNH3", "TC1", "'NH3'")]
    [InlineData("0.1  1  3  0", "0.1  1  3  -99", "TC1", "flag")]
    [InlineData("TC1\r\nNUL", "TC1\r\nHUGE", "ECS", "'HUGE'")]
    [InlineData("DE3", "DE4", "DE4", "not known")]
    public void Read_VariantThatIsNotKnown_KeepsItQuietlyThroughNormalizing(string passage, string replacement, string code, string reason)
    {
        FluidDocument document = Load(Complete.Swap(passage, replacement));
        FluidDocument normal = Files.Convert(document, FluidFormat.Fld);
        UnknownCorrelation unknown = document.Fluid.Correlations.OfType<UnknownCorrelation>().First();

        Assert.Empty(document.Diagnostics);
        Assert.Equal(code, unknown.Code);
        Assert.Contains(reason, unknown.Reason, StringComparison.Ordinal);
        Assert.Contains(unknown, normal.Fluid.Correlations);
        Assert.Equal(document.Fluid.Correlations.Select(each => each.Code), normal.Fluid.Correlations.Select(each => each.Code));
        Assert.Equal(Files.Bytes(normal), Files.Bytes(Files.Convert(normal, FluidFormat.Fld)));
    }

    [Fact]
    public void Normalize_EnhancementSharedWithAnUnknownModel_IsWrittenOnce()
    {
        string text = Complete.Swap("@END", Block("@TCX", "TC6", "0.6\n250\n0.3 0 0\n0\nTK3") + "@END");
        FluidDocument normal = Files.Convert(Load(text), FluidFormat.Fld);
        Assert.Empty(normal.Diagnostics);
        Assert.Equal(2, normal.Fluid.Correlations.Count(each => CriticalEnhancement.Of(each) is CrossoverEnhancement { R0: 1.02 }));
    }

    [Theory]
    [InlineData("2 0\r\n400  2.5  0.01", "1 0\r\n400  2.5  0.01", "0.1  1  3  0", "FF4524", Severity.Warning)]
    [InlineData("2 0\r\n400  2.5  0.01", "3 0\r\n400  2.5  0.01", "TK3\r\n\r\n#AUX", "FF1002", Severity.Warning)]
    [InlineData("0.1  1  3  0\r\nTK3", "0.1  1  3  0\r\nTK6", "TK6", "FF4524", Severity.Warning)]
    [InlineData("0.001 2.25", "0.001 2.25\r\n0.002 3.25", "0.002 3.25", "FF1003", Severity.Warning)]
    [InlineData("24  1", "2A  1", "2A  1", "FF1002", Severity.Error)]
    [InlineData("0.045 1.25", "0,045 1,25", "0,045", "FF0004", Severity.Error)]
    [InlineData("-4  0", "−4  0", "−4", "FF0003", Severity.Error)]
    public void Read_SlipInAKnownLayout_IsReportedOnceOnItsLine(
        string passage, string replacement, string place, string code, Severity severity)
    {
        string text = Complete.Swap(passage, replacement);
        ReadResult result = FluidFile.Parse(text);
        Diagnostic fault = Assert.Single(result.Diagnostics);
        Assert.Equal((code, severity, Files.PositionOf(text, place).Line), (fault.Code, fault.Severity, fault.Line));
        Assert.True(severity == Severity.Error || Files.Sound(result).Fluid.Correlations.OfType<UnknownCorrelation>().Count() == 1);
    }

    [Theory]
    [InlineData("correlations[3].residual.terms[0].n")]
    [InlineData("correlations[3].dilute.chapmanEnskog.collisionIntegral.terms[1].n")]
    [InlineData("correlations[4].residual.terms[1].k0")]
    [InlineData("correlations[5].residual.steps[1].terms[1].n")]
    [InlineData("correlations[6].shapeFactor.terms[0].n")]
    [InlineData("correlations[7].enhancement.cutoffLength")]
    [InlineData("correlations[11].segments[0].reducingPressure")]
    [InlineData("equations[0].stated.critical.p")]
    public void Save_OneNumberEdited_ChangesOneLine(string path)
    {
        FluidDocument document = Load(Complete.Swap("\r\n0\r\n10000\r\n", "\r\n144\r\n450\r\n"));
        double value = Decimals.Round(1.01 * (double)FieldWalker.Flatten(document.Fluid).First(field => field.Path == path).Value, 6);
        string[] before = Files.Text(Files.Bytes(document)).Split('\n');
        byte[] saved = Files.Bytes(document.WithFluid(FieldWalker.WithNumber(document.Fluid, path, value)));

        Assert.Single(before.Zip(Files.Text(saved).Split('\n')), pair => pair.First != pair.Second);
        Assert.Equal(value, FieldWalker.Flatten(Files.Load(saved).Fluid).First(field => field.Path == path).Value);
    }
}

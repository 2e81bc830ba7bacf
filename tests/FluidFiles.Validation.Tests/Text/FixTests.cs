using System.Text;

namespace FluidFiles.Validation.Tests.Text;

public sealed class FixTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("C4F10.FLD", "utf-8")]
    [InlineData("C4F10.FLD", "utf-16")]
    [InlineData("C4F10.json", "utf-8")]
    [InlineData("native", "utf-8")]
    public void Fix_PastedCharacters_RestoresThemAndNoOtherByte(string file, string encodingName)
    {
        // The dash in the citation and the wrong digit in a number are not certain to be faults.
        Encoding encoding = Encoding.GetEncoding(encodingName);
        Sample sound = Sample.Of(file).Replace("Gao et al.", "Gao\u2013Lemmon").Replace("0.28005904", "0.28105904");
        Sample pasted = sound.Replace("-1.2517125", "\u22121.2517125").Replace("1.4986537", "\u200B1.4986537");
        string path = Save([.. encoding.Preamble, .. encoding.GetBytes(pasted.Text)]);

        IReadOnlyList<Diagnostic> repairs = FluidValidator.Fix(path);

        Assert.Equal(
            [("FF5005", sound.LineOf("-1.2517125")), ("FF5005", sound.LineOf("1.4986537"))],
            repairs.Select(each => (each.Code, each.Line ?? 0)));
        Assert.Equal([.. encoding.Preamble, .. encoding.GetBytes(sound.Text)], File.ReadAllBytes(path));
    }

    [Fact]
    public void Fix_FldWithLineFeeds_GivesCrLfInItsOwnCodePage()
    {
        string sound = Sample.Of("C4F10.FLD").Replace("Koester", "K\u00F6ster").Text;
        string path = Save(Encoding.Latin1.GetBytes(sound.ReplaceLineEndings("\n")));
        Assert.Contains("CRLF", Assert.Single(FluidValidator.Fix(path)).Message, StringComparison.Ordinal);
        Assert.Equal(Encoding.Latin1.GetBytes(sound), File.ReadAllBytes(path));
    }

    [Fact]
    public void Fix_MoreFaultsThanAreShownAtOnce_RepairsThemAll()
    {
        string sound = Sample.Of("C4F10.json").Text;
        string path = Save(Encoding.UTF8.GetBytes(sound + string.Concat(Enumerable.Repeat("\u00A0\n", 600))));
        Assert.InRange(FluidValidator.Fix(path).Count, 501, int.MaxValue);
        Assert.Empty(FluidValidator.Validate(path));
    }

    [Theory]
    [InlineData("{\n  \"a\": 1\n}\n")]
    [InlineData("Notes on\nfluids\n")]
    [InlineData("")]
    public void Fix_NothingCertain_LeavesTheFileAlone(string text)
    {
        string path = Save(Encoding.UTF8.GetBytes(text));
        Assert.Empty(FluidValidator.Fix(path));
        Assert.Equal(text, File.ReadAllText(path));
    }

    [Theory]
    [InlineData("C4F10.FLD", "utf-16", "REFPROP")]
    [InlineData("C4F10.json", "utf-16", "CoolProp")]
    [InlineData("C4F10.FLD", "utf-8", "REFPROP")]
    public void Validate_EncodingWithAMark_WarnsForTheOtherProgram(string file, string encodingName, string program)
    {
        Encoding encoding = Encoding.GetEncoding(encodingName);
        Diagnostic note = Assert.Single(FluidValidator.Validate(Save([.. encoding.Preamble, .. encoding.GetBytes(Sample.Of(file).Text)])));
        Assert.Equal(("FF5002", 1), (note.Code, note.Line));
        Assert.Contains(program, note.Message, StringComparison.Ordinal);
    }

    private string Save(byte[] bytes)
    {
        File.WriteAllBytes(scratch.PathOf("fluid"), bytes);
        return scratch.PathOf("fluid");
    }
}

namespace FluidFiles.Validation.Tests;

/// <summary>Typos after which a file still loads, but with another model than was meant, or with none.</summary>
public sealed class SilentFaultTests
{
    private const string Recent = "fld/NEWR1234YF.FLD";
    private const string Older = "fld/e5b80d98-carbon-dioxide.FLD";

    [OutsideTheory(Needs.Corpus)]
    [InlineData(Recent, "#TCX", "TCX", "FF1010", 0)]
    [InlineData(Recent, "#PS ", "PS ", "FF1010", 0)]
    [InlineData(Recent, "@TCX", "#TCX", "FF1009", 0)]
    [InlineData(Recent, "0.0883226", "0.088 3", "FF1008", 0)]
    [InlineData(Recent, "5.835e-10", "0.5835", "FF4552", 0)]
    [InlineData(Recent, "\nTK3 ", "\nTK9 ", "FF4524", 1)]
    [InlineData(Older, "2.447164d-2", "2.447164 -2", "FF1008", 0)]
    [InlineData(Older, "\nST1", "\nSTl", "FF4520", 1)]
    [InlineData("coolprop-8/Nitrogen.json", "\"pseudo_pure\": false", "\"pseudo_pure\": true", "FF5209", 0)]
    [InlineData("coolprop-8/Nitrogen.json", "\"Tcrit\": 126.192", "\"Tcrit\": 162.192", "FF2110", 0)]
    public void Validate_OneTypo_WarnsAtItsLine(string file, string passage, string replacement, string code, int linesDown)
    {
        string text = Files.Text(File.ReadAllBytes(Corpus.PathOf(file)));
        int at = text.IndexOf(passage, StringComparison.Ordinal);
        int line = Files.PositionOf(text, passage).Line + linesDown;

        ReadResult edited = FluidFile.Parse(text.Remove(at, passage.Length).Insert(at, replacement));

        Assert.Contains(FluidValidator.Validate(edited), each =>
            (each.Code, each.Line, each.Severity) == (code, line, Severity.Warning));
    }

    [OutsideFact(Needs.Corpus)]
    public void Convert_ABlockWithoutItsMark_KeepsItInFldAndNamesItElsewhere()
    {
        string text = Files.Text(File.ReadAllBytes(Corpus.PathOf(Recent))).Replace("#TCX", "TCX", StringComparison.Ordinal);
        FluidDocument document = Files.Sound(FluidFile.Parse(text));

        Assert.Contains("0.0883226", Files.Convert(document, FluidFormat.Fld).Source.Text, StringComparison.Ordinal);
        Assert.Contains(Files.Write(document.Fluid, FluidFormat.CoolProp).Report, each => each.Message.Contains("TCX TC1"));
    }
}

using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using FluidFiles.Cli.Output;

namespace FluidFiles.Cli.Tests;

/// <summary>Text from a file stays text, wherever it is shown.</summary>
public sealed partial class ForeignTextTests
{
    private const string Name = "=1+1 <b>&^{2}\u001b[2J\u202e\n";

    [Theory]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData(" @cmd", "' @cmd")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("-2.5", "-2.5")]
    [InlineData("a;=b", "\"a;'=b\"")]
    [InlineData("a \"b\", c\r", "\"a \"\"b\"\", c<U+000D>\"")]
    public void CsvCell_AnyText_IsNoFormula(string text, string cell) => Assert.Equal(cell, SafeText.CsvCell(text));

    [Fact]
    public void Info_NameWithControls_IsShownByCodePoint()
    {
        using Shell shell = WithOddName(new Shell());
        Assert.Contains("=1+1 <b>&^{2}<U+001B>[2J<U+202E><U+000A>\n", shell.Succeed("fluidfiles info odd.json"), StringComparison.Ordinal);
        Assert.Contains("name,'=1+1", shell.Succeed("fluidfiles info odd.json --format csv"), StringComparison.Ordinal);
        JsonElement json = JsonElement.Parse(shell.Succeed("fluidfiles info odd.json --format json"));
        Assert.Equal(Name, json.GetProperty("fluids")[0].GetProperty("name").GetString());
    }

    [Fact]
    public void Plot_NameWithMarkup_IsOneTextElement()
    {
        using Shell shell = WithOddName(new Shell());
        XDocument svg = XDocument.Parse(shell.Succeed("fluidfiles plot odd.json virial --output -"));
        Assert.Single(svg.Descendants(), each => !each.HasElements && each.Value.Contains("=1+1 <b>&^ {2}<U+001B>"));
    }

    [Fact]
    public void Validate_OnAScreen_PutsACaretUnderTheFault()
    {
        using Shell shell = new() { IsScreen = true };
        shell.Edit("fixtures/R1243ZF.FLD", "odd.FLD", "0.701348         0.12425", "0.701348\t\u001bc");
        string[] lines = Colour().Replace(shell.Run("fluidfiles validate odd.FLD").Output, "").Split('\n');

        Assert.DoesNotContain(lines, line => line.Contains('\u001b', StringComparison.Ordinal));
        Assert.Equal(lines[1].IndexOf("<U+001B>c", StringComparison.Ordinal), lines[2].IndexOf("^^^^^^^^^", StringComparison.Ordinal));
        Assert.EndsWith("^", lines[2], StringComparison.Ordinal);
    }

    [Fact]
    public void Convert_OntoAScreen_SendsNoControls()
    {
        using Shell shell = new() { IsScreen = true };
        shell.Edit("fixtures/R1243ZF.FLD", "odd.FLD", "!Synonym", "!\u001b[2J");
        Assert.Contains("!<U+001B>[2J\n", shell.Succeed("fluidfiles convert odd.FLD -"), StringComparison.Ordinal);
    }

    private static Shell WithOddName(Shell shell)
    {
        shell.Edit("fixtures/R1243ZF.json", "odd.json", "\"NAME\": \"R1243zf\"", $"\"NAME\": {JsonSerializer.Serialize(Name)}");
        return shell;
    }

    [GeneratedRegex(@"\e\[[\d;]*m")]
    private static partial Regex Colour();
}

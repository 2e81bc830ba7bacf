namespace FluidFiles.Tests.Formats.Fld;

public sealed class FldFaultTests
{
    private const string Fixture = "C4F10.FLD";

    [Theory]
    [InlineData("0.97089776", "banana", "banana", "FF1002", "'banana'")]
    [InlineData("0.97089776", "0.97O89776", "0.97O", "FF1002", "'0.97O89776'")]
    [InlineData("0.97089776", "NaN", "NaN", "FF1002", "'NaN'")]
    [InlineData("0.97089776", "1d999", "1d999", "FF0005", "finite")]
    [InlineData("0.97089776", "0,97089776", "0,97", "FF0004", "'0.97089776'")]
    [InlineData("0.97089776 ", "0.97089776,,", "0.135", "FF1002", "missing")]
    [InlineData("-0.76128126", "\u22120.76128126", "\u2212", "FF0003", "U+2212")]
    [InlineData("-0.76128126 ", "-0.76128126\u00A0", "\u00A0", "FF0003", "U+00A0")]
    [InlineData("8.314462618 ", "????        ", "????                         ", "FF1002", "filled in")]
    [InlineData("8.314462618 ", "-8.31 ", "-8.31", "FF0005", "above zero")]
    [InlineData("  9  4   5 12", "  8  4   5 12", "-0.35934725", "FF1003", "counts 13 rows, but there are 14")]
    [InlineData("  9  4   5 12", " 10  4   5 12", "1.4986537", "FF1003", "counts 15 rows, but there are 14")]
    [InlineData("  9  4   5 12", "  9  4   4 12", "-0.1017598", "FF1003", "counts 13 rows, but there are 14")]
    [InlineData("  9  4   5 12", "2000000000 4 5 12", "2000000000", "FF0001", "limit")]
    [InlineData("  9  4   5 12", "9.5 4 5 12", "9.5", "FF1002", "whole number")]
    [InlineData("  9  4   5 12", "9 7 5 12", "7 5 12", "FF1007", "4 or 5")]
    [InlineData("0  0   0 0  0 0", "0  0   1 5  0 0", "1 5  0", "FF1007", "Gao")]
    [InlineData("2. 2.  -1.431", "3. 2.  -1.431", "3. 2.  -1.431", "FF1007", "Gaussian")]
    [InlineData("0.135     1.  0.", "0.135     1.", "0.97089776", "FF1004", "4 numbers")]
    [InlineData("2. 2.  -1.803", "2. 2.\r\n-1.803", "-1.803", "FF1004", "Join")]
    [InlineData("-1.2517125", "17213\r\n-1.2517125", "17213", "FF1005", "page number")]
    [InlineData("-1.2517125", "Ind. Eng. Chem.\r\n-1.2517125", "Ind. Eng. Chem.\r", "FF1005", "page number")]
    [InlineData(" of n-Perfluorobutane,", "\r\nof n-Perfluorobutane,", "of n-Perfluorobutane,", "FF1005", "'?'")]
    [InlineData("CPP   ", "CP7   ", "CP7", "FF1006", "CPP, PX0")]
    [InlineData("NBP", "NPB", "NPB", "FF1007", "Did you mean 'NBP'")]
    [InlineData("C4F10                      !Synonym\r\n", "", "NBP", "FF1001", "12 lines")]
    [InlineData("1 2   0 0", "1 2   1 0", "1 0   0 0 0", "FF1007", "polynomial")]
    public void Parse_OneSlip_GivesOneErrorAtItsPlace(string passage, string replacement, string place, string code, string cause)
    {
        string text = Files.Edited(Fixture, passage, replacement);

        ReadResult result = FluidFile.Parse(text, "edited.FLD");

        Diagnostic error = Assert.Single(result.Diagnostics);
        Assert.Null(result.Document);
        Assert.Equal(("edited.FLD", Severity.Error, code), (error.File, error.Severity, error.Code));
        Assert.Equal(Files.PositionOf(text, place), (error.Line.GetValueOrDefault(), error.Column.GetValueOrDefault()));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Parse_CutShortAnywhere_GivesALocatedError()
    {
        string text = File.ReadAllText(Repository.Fixture(Fixture));
        for (int length = 1; length < text.LastIndexOf("@END", StringComparison.Ordinal) + 3; length += 23)
        {
            Assert.Contains(FluidFile.Parse(text[..length]).Diagnostics, each =>
                each is { Severity: Severity.Error, Line: > 0, Column: > 0 });
        }
    }

    [Fact]
    public void Parse_SlipsInThreeBlocks_ReportsEach()
    {
        string text = Files.Edited(Fixture, "0.97089776", "x").Replace("15.64    810.0", "15.64    y", StringComparison.Ordinal)
            .Replace("-18.074", "z", StringComparison.Ordinal);

        Assert.Equal(["FF1002", "FF1002", "FF1002"], FluidFile.Parse(text).Diagnostics.Select(each => each.Code));
    }

    [Fact]
    public void Parse_AFifthNumberInARowOfFour_WarnsThatItIsIgnored()
    {
        Diagnostic warning = Assert.Single(
            FluidFile.Parse(Files.Edited(Fixture, "1.62      1.  2.", "1.62      1.  2.  0.66")).Diagnostics);

        Assert.Equal((Severity.Warning, "FF1008"), (warning.Severity, warning.Code));
    }

    [Fact]
    public void Parse_AnEquationOfAnUnknownModel_IsKeptAndRefusesToBeEvaluated()
    {
        FluidDocument document = Files.Sound(FluidFile.Parse(Files.Edited(Fixture, "FEQ ", "QUI ")));

        Assert.Contains(
            "QUI",
            Assert.Throws<EvaluationException>(() => document.Fluid.CreateEvaluator()).Message,
            StringComparison.Ordinal);
        Assert.Equal(document.Fluid.Equations[0].Kept, Files.Convert(document, FluidFormat.Fld).Fluid.Equations[0].Kept);
    }

    [Theory]
    [InlineData("")]
    [InlineData("name,Tc,pc\nwater,647,22\n")]
    [InlineData("PK\u0003\u0004\0\0binary")]
    public void Parse_SomethingElseAltogether_SaysSoOnce(string text) =>
        Assert.Equal(Severity.Error, Assert.Single(FluidFile.Parse(text).Diagnostics).Severity);
}

namespace FluidFiles.Validation.Tests;

/// <summary>Faults of structure that people have made in fluid files, in each format that can have them.</summary>
public class StructureFaultTests
{
    private const string Fld = "C4F10.FLD";
    private const string Json = "C4F10.json";
    private const string Native = "native";

    [Fact]
    public void Validate_TermCountTooSmall_GivesBothCountsAtTheSurplusRow()
    {
        Sample sample = Sample.Of(Fld).Replace("5 0 0", "4 0 0", after: "#PS");
        sample.AssertReports("FF1003", sample.LineOf("-4.1863"), "4", "5");
        Assert.Single(sample.WarningsAndErrors());
    }

    [Theory]
    [InlineData("  8  4", "-0.35934725", "13")]
    [InlineData(" 10  4", " 1.4986537", "15")]
    public void Validate_WrongCountOfNormalTerms_GivesBothCountsAtTheRow(string counts, string row, string count)
    {
        Sample sample = Sample.Of(Fld).Replace("  9  4", counts);
        sample.AssertReports("FF1003", sample.LineOf(row), count, "14");
        Assert.Single(sample.WarningsAndErrors());
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_R152aWith39Terms_PointsAtTheFortiethRow()
    {
        Sample sample = Sample.Of("fld/R152A.FLD").Replace("40  4", "39  4");
        sample.AssertReports("FF1003", sample.LineOf("0.0012407880794343697"), "39", "40");
    }

    [Theory]
    [InlineData(Fld, "-1.2517125", "\u22121.2517125", "U+2212")]
    [InlineData(Json, "-1.2517125", "\u22121.2517125", "U+2212")]
    [InlineData(Native, "-1.2517125", "\u22121.2517125", "U+2212")]
    [InlineData(Fld, "0.97089776 ", "0.97089776\u00A0", "U+00A0")]
    [InlineData(Json, " 0.97089776", "\u00A00.97089776", "U+00A0")]
    [InlineData(Native, " 0.97089776", "\u00A00.97089776", "U+00A0")]
    public void Validate_PastedCharacter_NamesItAndNothingElse(string file, string passage, string pasted, string name)
    {
        Sample sample = Sample.Of(file).Replace(passage, pasted);
        sample.AssertReports("FF0003", null, name);
        Assert.Single(sample.WarningsAndErrors());
    }

    [Theory]
    [InlineData("-1.7144149", "17213\r\n-1.7144149", "FF1005", 0)]
    [InlineData("-1.803   ", "-1.803\r\n", "FF1004", 1)]
    [InlineData(" n-Perfluorobutane,\r\n?", "\r\nn-Perfluorobutane,\r\n?", "FF1005", 1)]
    public void Validate_LayoutOfAPdfInAnFld_PointsAtTheLineAlone(string passage, string pasted, string code, int linesDown)
    {
        Sample sample = Sample.Of(Fld).Replace(passage, pasted);
        sample.AssertReports(code, sample.EditedLine + linesDown);
        Assert.Single(sample.WarningsAndErrors());
    }

    [Fact]
    public void Validate_PageNumberInAJsonArray_PointsAtIt()
    {
        Sample sample = Sample.Of(Json).Replace("-0.76128126, ", "-0.76128126,\n17213\n");
        sample.AssertReports("FF2004", sample.EditedLine + 1);
    }

    [Fact]
    public void Validate_FldWithLineFeeds_NotesThatRefpropNeedsCrLf()
    {
        Sample sample = new(Sample.Of(Fld).Text.ReplaceLineEndings("\n"));
        Assert.Equal(Severity.Info, sample.AssertReports("FF5001", 1, "CRLF").Severity);
        Assert.Empty(sample.WarningsAndErrors());
    }

    [Theory]
    [InlineData(Fld, "386.326       2322.4", "386,326       2322.4")]
    [InlineData(Fld, "386.326", "386,326")]
    [InlineData(Json, "386.326", "386,326")]
    [InlineData(Native, "386.326", "386,326")]
    public void Validate_DecimalComma_GivesTheReadingThatWasMeant(string file, string passage, string typed) =>
        Sample.Of(file).Replace(passage, typed).AssertReports("FF0004", null, "386.326");

    [Fact]
    public void Validate_PointerToNoBlock_ListsTheCodesThatExist() =>
        Sample.Of(Fld).Replace("CPP", "CP7").AssertReports("FF1006", null, "CPP", "PX0");

    [Fact]
    public void Validate_ArraysOfUnequalLength_GivesThePath() =>
        Sample.Of(Json).Replace("[1.62, 2.35,", "[1.62,").AssertReports("FF2011", null, "EOS[0].alphar[1]");

    [Theory]
    [InlineData(Json, "ResidualHelmholtzGaussian", "ResidualHelmholtzGausian", "FF2012")]
    [InlineData(Json, "gas_constant", "gas_constnat", "FF2009")]
    [InlineData(Json, "hs_anchor", "hs_ancor", "FF2010")]
    [InlineData(Native, "gaussian", "gausian", "FF2012")]
    [InlineData(Native, "gasConstant", "gasConstnat", "FF2502")]
    public void Validate_MisspeltName_SuggestsTheNearestOnce(string file, string name, string misspelt, string code)
    {
        Sample sample = Sample.Of(file).Replace(name, misspelt);
        sample.AssertReports(code, null, name);
        Assert.Single(sample.WarningsAndErrors());
    }

    [Fact]
    public void Validate_PlaceholderState_SaysThatConversionRecomputesIt()
    {
        Sample sample = Sample.Of(Json).Replace("8603.6075341", "1e16");
        sample.AssertReports("FF2103", sample.LineOf("sat_min_liquid"), "rhomolar", "recomputes");
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_FilesOfNistsConverter_NameEachPlaceholderState()
    {
        foreach (Sample sample in Corpus.Files("converted").Select(Sample.Of))
        {
            Assert.Contains(sample.Validate(), each => each.Code == "FF2103" && each.Line == sample.LineOf("\"triple_vapor\""));
        }
    }

    [Fact]
    public void Validate_UnitKeyChangedWithoutItsValue_NamesTheFactor() =>
        Sample.Of(Json).Replace("\"Pa\"", "\"kPa\"", after: "sat_min_liquid").AssertReports("FF2104", null, "1000");

    [Fact]
    public void Validate_SeveralFaults_ReportsEachOnce()
    {
        Sample sample = Sample.Of(Fld).Replace("355-25-9", "355-25-8").Replace("-0.76128126", "\u22120.76128126").Replace("DV3", "DV4")
            .Replace("1.1662335", "11.662335");
        List<Diagnostic> found = sample.WarningsAndErrors();
        Assert.Equal(
            ["FF5101", "FF0003", "FF5501", "FF5304"], found.Select(each => each.Code).Intersect(["FF5101", "FF0003", "FF5501", "FF5304"]));
        Assert.Equal(found.Count, found.DistinctBy(each => each.Code).Count());
    }
}

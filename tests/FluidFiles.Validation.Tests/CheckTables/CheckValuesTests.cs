using System.Text;

namespace FluidFiles.Validation.Tests.CheckTables;

public class CheckValuesTests
{
    [Theory]
    [InlineData("C4F10.FLD", 35)]
    [InlineData("C5F12.json", 35)]
    [InlineData("C6F14.FLD", 35)]
    [InlineData("R1243ZF.json", 24)]
    public void Validate_PapersTable_IsMetToThePrintedDigit(string fixture, int values)
    {
        Diagnostic tally = Assert.Single(Sample.Of(fixture).Validate(Paper(Path.GetFileNameWithoutExtension(fixture))));
        Assert.StartsWith($"{values} of the {values} values", tally.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_LastDigitOff_IsAnErrorAtTheCell()
    {
        Diagnostic miss = Assert.Single(Errors("T/K,rho/(mol/dm3),p/MPa,w/(m/s)\n360.0,5.2,3.128110,226.8388\n"));
        Assert.Equal(("FF5601", "table", 2, 20), (miss.Code, miss.File, miss.Line, miss.Column));
        Assert.Contains("226.8388 m/s", miss.Message, StringComparison.Ordinal);
    }

    // The values are those of Tables 1 and 14 of Gao et al.
    [Theory]
    [InlineData("T/K,p/MPa,rho/(mol/dm3)\n360.0,3.128110,5.20000\n")]
    [InlineData("w/(m/s),p/MPa,rho/(mol/dm3),T/K\n226.8389,3.128110,5.2,360.0\n")]
    [InlineData("p/kPa,Q,T/K,h\n101.325,0,271.123,0.000\n")]
    [InlineData("T/K,p/Pa,rhoL/(mol/dm3)\n144,1.077,8.604\n")]
    [InlineData("T/K;rho/(mol/dm3);p/MPa\n360,0;5,2;3,12811\n")]
    [InlineData("fluid,T/K,rho/(mol/dm3),p/MPa\nwater,300,1,1\nc4f10,360,5.2,3.128110\n")]
    public void Validate_OtherLayouts_AreMet(string table) => Assert.Empty(Errors(table));

    [Theory]
    [InlineData("fluid,T/K,rho/(mol/dm3),p/MPa\nwater,300,1,1\n", "FF5602")]
    [InlineData("T/K,rho/(mol/dm3)\n300,1\n", "FF5602")]
    [InlineData("T/K,rho/(mol/dm3),s\n300,0,1\n", "FF5601")]
    public void Validate_NothingToCheck_DoesNotPass(string table, string code) => Assert.Equal(code, Assert.Single(Errors(table)).Code);

    [Theory]
    [InlineData("T/K,w/(m/s)\n300,100\n")]
    [InlineData("T/K,rho/(mol/dm3),p/MPa\n300,1,high\n")]
    public void Load_UnusableRow_ThrowsWithItsLine(string table) =>
        Assert.Equal(2, Assert.Single(Assert.Throws<FluidFileException>(() => Table(table)).Diagnostics).Line);

    [Fact]
    public void Validate_TypoThatOnlyTheTableShows_IsNamed()
    {
        Sample sample = Sample.Of("C4F10.FLD").Replace("-0.64918553", "-0.64918353");
        Assert.Empty(sample.WarningsAndErrors());
        Assert.Contains(sample.Validate(Paper("C4F10")), each => each.Code is "FF5501" or "FF5502" && each.Line == sample.EditedLine);
    }

    private static ValidationOptions Paper(string fluid) =>
        new() { CheckValues = CheckValues.Load(Repository.Fixture($"checks/{fluid}.csv")) };

    private static CheckValues Table(string text) => CheckValues.Load(new MemoryStream(Encoding.UTF8.GetBytes(text)), "table");

    private static IEnumerable<Diagnostic> Errors(string table) =>
        Sample.Of("C4F10.FLD").Validate(new ValidationOptions { CheckValues = Table(table) })
            .Where(each => each.Severity == Severity.Error);
}

namespace FluidFiles.Validation.Tests;

/// <summary>A residual part that only saturation states bear out is checked, but not against every slip.</summary>
public sealed class CoverageCaveatTests
{
    private const string Caveat = "only saturation states";

    [Theory]
    [InlineData("C4F10.FLD", true)]
    [InlineData("C4F10.json", false)]
    public void Report_ResidualPart_SaysWhetherASlipCanPass(string fixture, bool canPass)
    {
        PartCoverage residual = FluidValidator.Report(Repository.Fixture(fixture)).Coverage[0];

        Assert.True(residual.IsChecked);
        Assert.Equal(canPass, residual.Diagnostic.Message.Contains(Caveat, StringComparison.Ordinal));
    }

    [Fact]
    public void Report_ResidualPartWithCheckValues_HasNoCaveat()
    {
        ValidationOptions options = new() { CheckValues = CheckValues.Load(Repository.Fixture("checks/C4F10.csv")) };

        PartCoverage residual = FluidValidator.Report(Repository.Fixture("C4F10.FLD"), options).Coverage[0];

        Assert.DoesNotContain(Caveat, residual.Diagnostic.Message, StringComparison.Ordinal);
    }
}

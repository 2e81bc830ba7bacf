using System.Text;

namespace FluidFiles.Validation.Tests;

/// <summary>A report claims a check only for the parts in which that check can show a fault.</summary>
public class CoverageTests
{
    private const string Residual = "equations[0]";
    private const string IdealGas = "equations[0].idealGas";

    [Theory]
    [InlineData("C4F10.FLD", "its second form")]
    [InlineData("C4F10.json", "the stored enthalpies and entropies")]
    public void Report_Fixture_HoldsTheEquationAgainstItsOwnValues(string file, string idealGasEvidence)
    {
        ValidationReport report = FluidValidator.Report(Repository.Fixture(file));

        Assert.Contains("the critical point", Part(report, Residual).HeldAgainst);
        Assert.Contains(idealGasEvidence, Part(report, IdealGas).HeldAgainst);
        Assert.All(report.Coverage, part => Assert.Equal((Evidence.OwnValues, "FF5801"), (part.Evidence, part.Diagnostic.Code)));
    }

    [Fact]
    public void Report_IdealGasThatNothingRepeats_SaysWhatWouldCheckIt()
    {
        PartCoverage part = Part(FluidValidator.Report(AsAPaperPrintsIt().WithValue($"{IdealGas}.terms[0].c", 13)), IdealGas);

        Assert.Equal((false, Evidence.Plausibility), (part.IsChecked, part.Evidence));
        Assert.Equal("check values of cv, cp or w", part.WouldBeCheckedBy);
        Assert.StartsWith("The ideal gas could not be checked", part.Diagnostic.Message, StringComparison.Ordinal);
    }

    // The values are from Table 14 of Gao et al. (2022).
    [Theory]
    [InlineData("T/K,rho/(mol/dm3),p/MPa\n360,5.2,3.128110\n", Evidence.Plausibility)]
    [InlineData("T/K,rho/(mol/dm3),p/MPa,cv/(J/(mol K))\n360,5.2,3.128110,223.0894\n", Evidence.CheckValues)]
    public void Report_CheckValues_CountOnlyForThePartsThatTheyDependOn(string table, Evidence forIdealGas)
    {
        ValidationOptions options = new() { CheckValues = CheckValues.Load(new MemoryStream(Encoding.UTF8.GetBytes(table)), "table") };

        ValidationReport report = FluidValidator.Report(AsAPaperPrintsIt(), options);

        Assert.Equal(Evidence.CheckValues, Part(report, Residual).Evidence);
        Assert.Equal(forIdealGas, Part(report, IdealGas).Evidence);
    }

    [Fact]
    public void Report_CubicEquation_IsNotCheckedByTheConstantsThatItIsBuiltFrom() =>
        Assert.DoesNotContain("the critical point", Part(FluidValidator.Report("R1216-peng-robinson"), Residual).HeldAgainst);

    [Fact]
    public void Report_UnreadableFile_SaysThatNothingWasChecked() =>
        Assert.Equal(Evidence.None, Assert.Single(FluidValidator.Report(FluidFile.Parse("{")).Coverage).Evidence);

    private static PartCoverage Part(ValidationReport report, string path) => report.Coverage.Single(part => part.ValuePath == path);

    // With a reference state, and without integration constants or a second form.
    private static Fluid AsAPaperPrintsIt()
    {
        Fluid fluid = Sample.Of("C4F10.FLD").Load().Fluid;
        return fluid with { Equations = [fluid.Equations[0] with { RestatedIdealGas = null }] };
    }
}

using System.Text.Json;
using static FluidFiles.TestSupport.TransportSamples;

namespace FluidFiles.Cli.Tests;

/// <summary>How <c>validate</c> finds the reference fluids of corresponding-states models, and what <c>--fix</c> leaves alone.</summary>
public sealed class ValidateTests : IDisposable
{
    private const string NotChecked = "FF4556";

    private readonly Shell shell = new();

    [Fact]
    public void Validate_ReferenceFluidIsMissing_SaysThatTheModelsWereNotChecked()
    {
        shell.Write("own/A.FLD", Borrowing("B.FLD"));

        List<Finding> found = Validate("own/A.FLD");

        Assert.Equal([(NotChecked, "info"), (NotChecked, "info")], found.Select(each => (each.Code, each.Severity)));
        Assert.All(found, each => Assert.Contains("'B.FLD'", each.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void Validate_ReferencesFormACircle_WarnsAndFailsIfStrict()
    {
        shell.Write("own/A.FLD", Borrowing("B.FLD", "ECS"));
        shell.Write("own/B.FLD", Borrowing("A.FLD", "ECS"));

        Finding warning = Validate("own/A.FLD").First(each => each.Severity == "warning");

        Assert.Equal(NotChecked, warning.Code);
        Assert.Contains("circle", warning.Message, StringComparison.Ordinal);
        Assert.Equal(1, shell.Run("fluidfiles validate own --strict").Status);
    }

    [Theory]
    [InlineData("own/B.FLD", "own/A.FLD")]
    [InlineData("own/B.FLD", "own")]
    [InlineData("library/B.FLD", "own/A.FLD --fluids library")]
    [InlineData("library/B.FLD", "- --fluids library < own/A.FLD")]
    public void Validate_ReferenceFluidIsFound_ChecksTheModel(string reference, string arguments)
    {
        shell.Write(reference, Propane);
        shell.Write("own/A.FLD", Borrowing("B.FLD"));
        Assert.Empty(Validate(arguments));

        // The factor of the internal motions, a thousand times too large.
        shell.Edit("own/A.FLD", "own/A.FLD", "0.00132 0 0 0", "1.32 0 0 0");
        Assert.Equal("FF4552", Assert.Single(Validate(arguments)).Code);
    }

    [Fact]
    public void Validate_TwoFolders_LooksBesideEachFile()
    {
        shell.Write("with/A.FLD", Borrowing("B.FLD"));
        shell.Write("with/B.FLD", Propane);
        shell.Write("without/A.FLD", Borrowing("B.FLD"));

        Assert.Equal(["without"], Validate("with without").Select(each => Path.GetDirectoryName(each.File)).Distinct());
    }

    [Fact]
    public void Validate_FluidsNamesNoFolder_IsWrongUsage() =>
        Assert.Equal(2, shell.Run("fluidfiles validate C4F10 --fluids absent").Status);

    [Fact]
    public void Fix_ReferenceFluidNeedsARepair_IsRepairedBeforeItIsUsed()
    {
        shell.Write("own/A.FLD", Borrowing("B.FLD"));
        shell.Write("own/B.FLD", Propane.Swap("-0.119986", "\u22120.119986"));

        Assert.Equal("FF5005", Assert.Single(Validate("own --fix")).Code);
    }

    [Fact]
    public void Fix_MistypedNumber_IsNamedAndLeftAsItIs()
    {
        shell.Edit("fixtures/C4F10.FLD", "typo.FLD", "-0.64918553", "-0.6418553");
        string before = shell.Read("typo.FLD");

        Assert.Contains(Validate("typo.FLD --fix"), each => each.Code == "FF5501");
        Assert.Equal(before, shell.Read("typo.FLD"));
    }

    public void Dispose() => shell.Dispose();

    // The shape factor of the viscosity makes up for the difference between propane and a perfluoroalkane.
    private static string Borrowing(string reference, string viscosity = "VS1") =>
        Fld(Block("#TRN", "ECS", CorrespondingStates(reference, viscosity).Swap("1 0 0 0\n1 0 0\n", "1.06 0 0 0\n1 0 0\n")));

    private List<Finding> Validate(string arguments)
    {
        Result result = shell.Run($"fluidfiles validate --format json {arguments}");
        List<Finding> all =
            Assert.IsType<List<Finding>>(JsonSerializer.Deserialize<List<Finding>>(result.Output, JsonSerializerOptions.Web));

        // Every file has notes on how far each part was checked, and the samples all have one name.
        // Propane's viscosity has a note on its layout.
        return all.FindAll(each => each.Code is not ("FF5801" or "FF5802" or "FF5803" or "FF5820" or "FF4525"));
    }

    private sealed record Finding(string File, string Severity, string Code, string Message);
}

namespace FluidFiles.Cli.Tests;

/// <summary>What the commands say of a file that is grossly wrong, that could not be checked, or that clashes with another.</summary>
public sealed class VerdictTests : IDisposable
{
    private readonly Shell shell = new();

    [Theory]
    [InlineData("eval odd.json --T 300 --p 1bar")]
    [InlineData("sat odd.json --T 300")]
    [InlineData("plot odd.json p-h --output odd.svg")]
    [InlineData("convert odd.json odd.fluid.json")]
    public void Command_HeatCapacityThatNoSuchMoleculeHas_WarnsAndGoesOn(string arguments)
    {
        shell.Edit("fixtures/C4F10.json", "odd.json", "13.0", "480.0");

        Result result = shell.Run($"fluidfiles {arguments}");

        Assert.Equal(0, result.Status);
        Assert.Contains("warning FF5830", shell.Transcript, StringComparison.Ordinal);
    }

    [Fact]
    public void Eval_ComponentWithAGrossFault_WarnsAndNamesIt()
    {
        shell.Edit("fixtures/C4F10.json", "odd.json", "13.0", "480.0");

        Result result = shell.Run("fluidfiles eval odd.json+Nitrogen --moles 0.1,0.9 --estimate-pairs --T 400 --p 1bar");

        Assert.Equal(0, result.Status);
        Assert.Contains("warning FF5830: The component 'n-Perfluorobutane'", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("validate cubic.json")]
    [InlineData("info cubic.json")]
    [InlineData("eval cubic.json --T 300 --p 1bar")]
    public void Command_CubicFluids_AreNotTakenForAMixtureFile(string arguments)
    {
        shell.Write("cubic.json", """[{"name": "Madeup", "aliases": [], "Tc": 300.0, "pc": 4e6, "acentric": 0.1, "molemass": 0.05}]""");

        Assert.Equal(1, shell.Run($"fluidfiles {arguments}").Status);
        Assert.Contains("cubic fluids", shell.Transcript, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_PartThatNothingChecks_DoesNotSayNothingWrong()
    {
        shell.Succeed("fluidfiles validate C3F8-martin-hou");

        Assert.Contains("could not be checked", shell.Transcript, StringComparison.Ordinal);
        Assert.DoesNotContain("nothing wrong", shell.Transcript, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_FolderWithASharedAlias_NamesBothFiles()
    {
        shell.Write("library/A.json", shell.Read("fixtures/C4F10.json"));
        shell.Write("library/B.json", shell.Read("fixtures/C5F12.json").Replace("[\"C5F12\"", "[\"C4F10\"", StringComparison.Ordinal));

        Assert.Matches(@"warning FF5820: B\.json .* A\.json", shell.Succeed("fluidfiles validate library"));
    }

    public void Dispose() => shell.Dispose();
}

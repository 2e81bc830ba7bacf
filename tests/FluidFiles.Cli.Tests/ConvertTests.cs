using System.Text.Json.Nodes;

namespace FluidFiles.Cli.Tests;

public sealed class ConvertTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("out.json")]
    [InlineData("out/ --to coolprop")]
    public void Eos_ThatALaterFluidOfAnArrayLacks_IsRefusedAtThatFluid(string output)
    {
        shell.Write("both.json", $"[{WithTwoEquations("C4F10")},\n{shell.Read("fixtures/C5F12.json")}]");

        Result result = shell.Run($"fluidfiles convert both.json {output} --eos 1");

        Assert.Equal(1, result.Status);
        Assert.Matches(@"both.json\(\d+,\d+\): error FF3001: The fluid 'n-Perfluoropentane' has no equation at position 1", result.Error);
        Assert.False(Path.Exists("out.json") || Path.Exists("out"));
    }

    [Fact]
    public void Eos_ThatTheFirstFluidOfAnArrayLacks_IsWrongUsageAndNamesTheFluid()
    {
        shell.Write("both.json", $"[{shell.Read("fixtures/C5F12.json")},{WithTwoEquations("C4F10")}]");

        Result result = shell.Run("fluidfiles convert both.json out.json --eos 1");

        Assert.Equal(2, result.Status);
        Assert.Contains("the fluid 'n-Perfluoropentane' has only equation 0", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Eos_ThatEveryFluidOfAnArrayHas_WritesThatEquationOfEach()
    {
        shell.Write("both.json", $"[{WithTwoEquations("C4F10")},{WithTwoEquations("C5F12")}]");

        shell.Succeed("fluidfiles convert both.json out.json --eos 1");

        Assert.Equal(["second", "second"], FluidFile.Load("out.json").Fluids.Select(each => each.Equations.Single().Citation.BibTeXKey));
    }

    [Fact]
    public void Eos_OnAnArrayThatIsSplitIntoAFolder_ConvertsTheFluidsThatHaveIt()
    {
        shell.Write("both.json", $"[{shell.Read("fixtures/C5F12.json")},{WithTwoEquations("C4F10")}]");

        Result result = shell.Run("fluidfiles convert both.json out/ --to native --eos 1");

        Assert.Equal(1, result.Status);
        Assert.Contains("'n-Perfluoropentane' has no equation at position 1", result.Error, StringComparison.Ordinal);
        Assert.Equal(["n-Perfluorobutane.fluid.json"], Directory.GetFiles("out").Select(Path.GetFileName));
    }

    [Theory]
    [InlineData("convert bare.fluid.json out.json", "--ideal-gas-from")]
    [InlineData("convert bare.fluid.json out.FLD", "--ideal-gas-from")]
    [InlineData("convert bare.fluid.json out/ --to fld", "--ideal-gas-from")]
    [InlineData("convert fixtures/C4F10.FLD fixtures/ --to coolprop", "--force")]
    [InlineData("convert open.FLD out/ --to native", "--normalize")]
    [InlineData("validate open.FLD", "--normalize")]
    [InlineData("validate open.FLD --format csv", "--normalize")]
    [InlineData("validate open.FLD --format json", "--normalize")]
    public void Remedy_InEveryOutput_NamesTheFlagAndNotTheLibrarysOption(string command, string flag)
    {
        Fluid bwr = FluidFile.Load("C3F8-bwr").Fluid;
        FluidFile.Save(bwr with { Equations = [bwr.Equations[0] with { IdealGas = null }] }, "bare.fluid.json");
        shell.Edit("fixtures/C4F10.FLD", "open.FLD", "271.123", "????");

        Result result = shell.Run($"fluidfiles {command}");

        Assert.Contains(flag, result.Output + result.Error, StringComparison.Ordinal);
        Assert.DoesNotContain(nameof(SaveOptions), result.Output + result.Error, StringComparison.Ordinal);
    }

    private string WithTwoEquations(string fixture)
    {
        JsonNode fluid = JsonNode.Parse(shell.Read($"fixtures/{fixture}.json"))!;
        JsonNode second = fluid["EOS"]![0]!.DeepClone();
        second["BibTeX_EOS"] = "second";
        fluid["EOS"]!.AsArray().Add(second);
        return fluid.ToJsonString();
    }
}

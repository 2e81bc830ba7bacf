namespace FluidFiles.Cli.Tests;

public sealed class MixtureFileTests : IDisposable
{
    private readonly Shell shell = new();

    public MixtureFileTests()
    {
        shell.Write("HMX.BNC", MixtureSamples.Hmx);
        shell.Write("SAMPLE.MIX", MixtureSamples.Mix);
    }

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Info_OfAFileANameOrStandardInput_ListsWhatItHolds()
    {
        Assert.Contains("betaT 0.98; gammaT 1.05", shell.Succeed("fluidfiles info HMX.BNC"));
        Assert.Contains("4 pairs, 4 departure functions, 0 blends", shell.Succeed("fluidfiles info - < HMX.BNC"));
        Assert.Contains("\"components\": \"R32+R125+R134a\"", shell.Succeed("fluidfiles info r407c --format json"));
    }

    [Fact]
    public void Name_OfAFluidAndOfABlend_IsTheFluidUnlessItEndsInMix()
    {
        shell.Edit("fixtures/R32.fluid.json", "pseudo/R410A.fluid.json", "\"name\": \"R32\"", "\"name\": \"R410A\"");

        Assert.Contains("equations", shell.Succeed("fluidfiles info R410A --fluids pseudo"));
        Assert.Contains("R32+R125", shell.Succeed("fluidfiles info R410A.mix --fluids pseudo"));
    }

    [Fact]
    public void Convert_ToCoolPropsFolderAndBack_MeansTheSame()
    {
        shell.Succeed("fluidfiles convert HMX.BNC json/ --to coolprop");
        shell.Succeed("fluidfiles convert json BACK.BNC");

        Assert.StartsWith("The files mean the same.", shell.Succeed("fluidfiles diff json BACK.BNC"));
        Assert.StartsWith("The files mean the same.", shell.Succeed("fluidfiles diff HMX.BNC json/mixture_binary_pairs.json"));
        Assert.Equal(MixtureSamples.Hmx, shell.Succeed("fluidfiles convert - - < HMX.BNC"));
        Assert.Empty(shell.Succeed("fluidfiles validate . --strict"));
    }

    [Theory]
    [InlineData("convert HMX.BNC json/ --to coolprop --strict", 1, "FF3007")]
    [InlineData("convert R410A SAMPLE.MIX", 2, "--force")]
    [InlineData("convert HMX.BNC json/", 2, "--to")]
    [InlineData("convert HMX.BNC a.BNC --eos 0", 2, "--eos is for pure fluids")]
    [InlineData("convert HMX.BNC absent.BNC --merge", 2, "to merge into")]
    [InlineData("convert HMX.BNC a.MIX", 1, "Nothing is left")]
    [InlineData("convert C4F10 a.BNC --only R32+R125", 2, "no mixture file or blend 'C4F10'")]
    [InlineData("diff HMX.BNC fixtures/C4F10.FLD", 1, "FF7002")]
    [InlineData("info ABSENT.MIX", 2, "ABSENT.MIX")]
    public void Misuse_SaysWhatIsWrong(string arguments, int status, string message)
    {
        Result result = shell.Run($"fluidfiles {arguments}");

        Assert.Contains(message, result.Error);
        Assert.Equal(status, result.Status);
    }
}

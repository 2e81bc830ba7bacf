namespace FluidFiles.Cli.Tests;

public sealed class NameTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("water", "Water")]
    [InlineData("co2", "CarbonDioxide")]
    [InlineData("'carbon dioxide'", "CarbonDioxide")]
    [InlineData("7727-37-9", "Nitrogen")]
    [InlineData("R290", "Propane")]
    [InlineData("r134A", "R134a")]
    public void Name_AliasOrCasNumberInAnyCase_FindsTheShippedFluid(string name, string expected) => Assert.Equal(expected, NameOf(name));

    [Fact]
    public void Name_InSeveralPlaces_IsTakenFromTheFirst()
    {
        shell.Variables["RPPREFIX"] = "refprop";
        Store("refprop/Fluids/WATER.FLD", "installed");
        Store("refprop/Fluids/OTHER.FLD", "other");
        Assert.Equal("Water", NameOf("water"));
        Assert.Equal("other", NameOf("other"));

        shell.Variables["FLUIDFILES_PATH"] = string.Join(Path.PathSeparator, "absent", "first", "second");
        Store("second/water.FLD", "second");
        Assert.Equal("second", NameOf("water"));
        Store("first/water.FLD", "first");
        Assert.Equal("first", NameOf("water"));

        Store("given/water.FLD", "given");
        Assert.Equal("given", NameOf("water --fluids given"));

        Store("water", "path");
        Assert.Equal("path", NameOf("water --fluids given"));
    }

    [Fact]
    public void Name_OfAFile_GoesBeforeThatOfAFluid()
    {
        Store("mine/a.FLD", "b");
        Store("mine/b.FLD", "named after its file");

        Assert.Equal("named after its file", NameOf("b --fluids mine"));
    }

    [Theory]
    [InlineData("mine/twin.FLD", "mine/twin.PPF", "twin")]
    [InlineData("mine/a.FLD", "mine/b.FLD", "355-25-9")]
    public void Name_TwiceInOneFolder_IsAnErrorThatNamesBoth(string first, string second, string name)
    {
        Store(first, "one");
        Store(second, "another");

        Result result = shell.Run($"fluidfiles info {name} --fluids mine");

        Assert.Equal(2, result.Status);
        Assert.Contains($"'{Path.GetFileName(first)}', '{Path.GetFileName(second)}'", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Name_OfTheSecondFluidOfAnArray_GivesThatFluid()
    {
        shell.Write("mine/all.json", $"[{shell.Read("fixtures/C4F10.json")},{shell.Read("fixtures/C5F12.json")}]");

        Assert.Equal(
            shell.Succeed("fluidfiles sat fixtures/C5F12.json --T 300"), shell.Succeed("fluidfiles sat 678-26-2 --fluids mine --T 300"));
    }

    [Fact]
    public void Name_WithAnExtension_IsSoughtOnlyInTheGivenFolder()
    {
        Store("mine/own.FLD", "own");
        shell.Variables["FLUIDFILES_PATH"] = "mine";

        Assert.Equal(2, shell.Run("fluidfiles info own.FLD").Status);
        Assert.Equal("own", NameOf("own.FLD --fluids mine"));
    }

    [Theory]
    [InlineData("watr", "Did you mean 'Water'?")]
    [InlineData("R7444", "Did you mean 'R744'?")]
    [InlineData("xenon", "add their folder to FLUIDFILES_PATH")]
    public void Name_Unknown_SuggestsTheNearestAndHowToAddMore(string name, string advice)
    {
        Result result = shell.Run($"fluidfiles eval {name} --T 300 --p 1bar");

        Assert.Equal(2, result.Status);
        Assert.Contains(advice, result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void List_WithAFolder_ShowsItsFluidsBeforeTheShippedOnes()
    {
        Store("mine/own.FLD", "own");
        shell.Write("mine/broken.json", "{");

        string[] rows = shell.Succeed("fluidfiles list 355-25-9 --fluids mine --format csv").Split('\n');

        Assert.Equal(["name", "own", "C4F10", ""], rows.Select(row => row.Split(',')[0]));
    }

    private void Store(string path, string name)
    {
        string text = shell.Read("fixtures/C4F10.FLD");
        shell.Write(path, name + text[text.IndexOf('\r', StringComparison.Ordinal)..]);
    }

    private string NameOf(string arguments) => shell.Succeed($"fluidfiles info {arguments} --format csv")
        .Split('\n')
        .First(row => row.Contains("name,", StringComparison.Ordinal))
        .Split(',')[1];
}

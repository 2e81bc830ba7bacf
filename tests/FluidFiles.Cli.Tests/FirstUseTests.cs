namespace FluidFiles.Cli.Tests;

public sealed class FirstUseTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void List_ShowsTheBlendsOfEachKindOfFileInTheOrderOfTheSearch()
    {
        shell.Write("mine/Broken.MIX", "nothing");
        shell.Write("mine/predefined_mixtures.json", """[{"name": "Listed", "fluids": ["R32", "R125"], "mole_fractions": [0.4, 0.6]}]""");
        shell.Succeed("fluidfiles convert R410A mine/Own.MIX");
        shell.Succeed("fluidfiles convert R454B mine/Native.fluid.json");

        string[] rows = shell.Succeed("fluidfiles list .mix --fluids mine --format csv").TrimEnd().Split('\n');
        string[] names = [.. rows.Skip(1).Select(row => row.Split(',')[0])];

        Assert.Equal(["Own", "Native", "Listed", .. MixtureLibrary.ShippedBlends], names);
        Assert.Contains("R410A,,Blend of R32 + R125,R410A.mix,(shipped)", rows);
        Assert.All(names, name => shell.Succeed($"fluidfiles eval {name} --fluids mine --T 300 --p 1bar --props rho"));
    }

    [Fact]
    public void Name_NearThatOfABlend_SuggestsIt() =>
        Assert.Contains("'R410A'?", shell.Run("fluidfiles eval R410 --T 300 --p 1bar").Error, StringComparison.Ordinal);

    // Carbon dioxide sublimes at one atmosphere, so it has no normal boiling point.
    [Theory]
    [InlineData("NBP", true)]
    [InlineData("ASH", false)]
    public void Reference_BelowTheTriplePoint_Warns(string reference, bool warns)
    {
        Result result = shell.Run($"fluidfiles sat CO2 --T 0C --reference {reference} --props hL");

        Assert.Equal(0, result.Status);
        Assert.Equal(warns, result.Error.Contains("warning FF5401", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("--x 150:450", "--x has no unit, so it is read in J/mol")]
    [InlineData("--isotherms 200,250,300", "--isotherms has no unit, so it is read in K")]
    public void Plot_ValuesWithoutAUnitOnAxesInOtherUnits_SaysHowTheyWereRead(string option, string note)
    {
        Result result = shell.Run($"fluidfiles plot R134a p-h --units engineering {option} --output plot.svg");

        Assert.Contains(note, result.Error, StringComparison.Ordinal);
    }
}

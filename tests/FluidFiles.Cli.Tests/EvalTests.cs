using System.Globalization;
using System.Text.Json;

namespace FluidFiles.Cli.Tests;

public sealed class EvalTests : IDisposable
{
    private readonly Shell shell = new();

    public static TheoryData<string> Fluids => [.. Repository.PaperFluids];

    [Theory]
    [MemberData(nameof(Fluids))]
    public void States_PapersCheckTable_ComesOutToThePrintedDigit(string fluid)
    {
        string[][] printed = Cells(shell.Read($"fixtures/checks/{fluid}.csv"));
        string[][] computed = Cells(shell.Succeed(
            $"fluidfiles eval {fluid} --states fixtures/checks/{fluid}.csv --props '{string.Join(',', printed[0])}' --format csv"));

        Assert.Equal(printed[0], computed[0]);
        Assert.Equal(printed.Length, computed.Length);
        Assert.All(printed.Zip(computed).Skip(1).SelectMany(row => row.First.Zip(row.Second)).Where(cell => cell.First.Length > 0),
            cell => Close.ToPrintedDigit(cell.First, Number(cell.Second)));
    }

    [Theory]
    [InlineData("T", "p")]
    [InlineData("s", "T")]
    [InlineData("rho", "p")]
    [InlineData("p", "h")]
    [InlineData("p", "s")]
    [InlineData("u", "p")]
    [InlineData("s", "h")]
    [InlineData("h", "rho")]
    [InlineData("rho", "s")]
    [InlineData("rho", "u")]
    public void States_ColumnsInAnyOrderAndByMass_LeadBackToTheState(string first, string second)
    {
        shell.Succeed($"fluidfiles eval C4F10 --T 400 --rho 3600 --props {first},{second} --mass --format csv > state.csv");
        string[] found = Cells(shell.Succeed("fluidfiles eval C4F10 --states state.csv --props T,rho --format csv"))[1];
        Close.Relative(400, Number(found[0]), 1e-9);
        Close.Relative(3600, Number(found[1]), 1e-9);
    }

    [Fact]
    public void Csv_AnyProperty_HasTheLibrarysDouble()
    {
        State state = FluidFile.Load("C4F10").Fluid.CreateEvaluator().AtTemperatureAndDensity(360, 5200);

        // The last bits depend on the width of the vectors, which is fixed in a native tool.
        using Shell local = new() { IsInProcess = true };
        string[] row = Cells(local.Succeed("fluidfiles eval C4F10 --T 360 --rho 5200 --props w,kappa_T,D --format csv"))[1];
        double[] expected = [state.SpeedOfSound, state.IsothermalCompressibility, state.Get(StateProperty.FourthVirialCoefficient)];
        Assert.Equal(expected, row.Select(Number));
    }

    [Fact]
    public void Props_InputInItsOwnUnit_IsPrintedAsItWasTyped() =>
        Assert.Equal(
            "rho/(kg/m3),T/C\n413.7,125.3\n",
            shell.Succeed("fluidfiles eval C4F10 --T 125.3C --rho 413.7kg/m3 --props rho,T/C --mass --format csv"));

    [Fact]
    public void Csv_OneEmptyColumn_KeepsItsRow()
    {
        shell.Write("states.csv", "T,rho\n300,0\n");
        Assert.Equal("s/(J/(mol K))\n\"\"\n", shell.Succeed("fluidfiles eval C4F10 --states states.csv --props s --format csv"));
    }

    [Fact]
    public void Json_TableThatBreaksOff_IsStillJson()
    {
        shell.Write("states.csv", "T,rho,note\n300,1,\n310,1,\"open\n");
        Result result = shell.Run("fluidfiles eval C4F10 --states states.csv --format json");
        Assert.Equal((1, 1), (result.Status, JsonElement.Parse(result.Output).GetArrayLength()));
    }

    [Fact]
    public void States_OneWarningForManyRows_IsCountedPastAThousand()
    {
        shell.Write("states.csv", "T,rho\n" + string.Concat(Enumerable.Repeat("300,0\n", 1234)));
        Result result = shell.Run("fluidfiles eval C4F10 --states states.csv --props T,s --format csv");
        Assert.Equal((0, 1235, 1001), (result.Status, result.Output.AsSpan().Count('\n'), result.Error.AsSpan().Count('\n')));
        Assert.Contains("Another 234 warnings", result.Error, StringComparison.Ordinal);
    }

    public void Dispose() => shell.Dispose();

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string[][] Cells(string csv) =>
        [.. csv.ReplaceLineEndings("\n").Split('\n').Where(line => line is [not '#', ..]).Select(line => line.Split(','))];
}

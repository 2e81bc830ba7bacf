using System.Text.Json;
using System.Xml.Linq;

namespace FluidFiles.Cli.Tests;

public sealed class FitTests : IDisposable
{
    private const string Pressures = "fixtures/data/coquelet-table-1.csv";
    private const string Densities = "fixtures/data/coquelet-table-4.csv";

    private readonly Shell shell = new();

    public FitTests() => shell.Write("start.fluid.json", """
        {
          "fluidfiles": 1,
          "identity": {"name": "R1216"},
          "stated": {"molarMass": 0.1500225, "critical": {"T": 358.9, "p": 3.136e6, "rho": 3860}}
        }
        """);

    [Fact]
    public void Fit_FromConstants_WritesAFileThatMeetsTheReportsCheckValues()
    {
        string json =
            shell.Succeed($"fluidfiles fit start.fluid.json {Pressures} {Densities} --output new.fluid.json --plot fit.svg --format json");
        using JsonDocument report = JsonDocument.Parse(json);
        Assert.Equal(
            ["statistics", "setAside", "constraints", "values", "checkValues"],
            report.RootElement.EnumerateObject().Select(each => each.Name));
        IEnumerable<string> rows = report.RootElement.GetProperty("checkValues").EnumerateArray().Select(row => FormattableString.Invariant(
            $"{row.GetProperty("T")},{row.GetProperty("rho")},{row.GetProperty("p").GetDouble():G8}"));
        shell.Write("check.csv", $"T,rho,p\n{string.Join('\n', rows)}\n");
        shell.Succeed("fluidfiles validate new.fluid.json --check-values check.csv --strict");

        IEnumerable<XElement> panels = XDocument.Parse(shell.Read("fit.svg")).Descendants().Where(each => each.Name.LocalName == "svg");
        Assert.Equal(1 + 3, panels.Count());
    }

    [Fact]
    public void Fit_TooFewData_FailsAndWritesNothing()
    {
        Result result = shell.Run($"fluidfiles fit start.fluid.json {Pressures} --output new.fluid.json --plot fit.svg");
        Assert.Equal((1, ""), (result.Status, result.Output));
        Assert.Contains("FF8002", result.Error, StringComparison.Ordinal);
        Assert.False(File.Exists("new.fluid.json") || File.Exists("fit.svg"));
    }

    [Fact]
    public void Fit_ToStandardOutput_PrintsTheFileAlone() =>
        Assert.NotNull(FluidFile.Parse(shell.Succeed($"fluidfiles fit R1216-wagner {Pressures} --output - --to native")).Document);

    [Fact]
    public void Convert_Approximate_TakesAMartinHouGasToCoolProp()
    {
        Result result = shell.Run("fluidfiles convert C3F8-martin-hou C3F8.json --approximate");
        Assert.Equal(0, result.Status);
        Assert.Contains("FF8010", result.Error, StringComparison.Ordinal);
        Assert.IsType<MultiparameterEquation>(FluidFile.Load("C3F8.json").Fluid.Equations[0]);
    }

    [Theory]
    [InlineData("start.fluid.json --output new.fluid.json")]
    [InlineData($"start.fluid.json {Pressures}")]
    [InlineData($"start.fluid.json {Pressures} --output new.txt")]
    [InlineData($"start.fluid.json {Pressures} --output start.fluid.json")]
    [InlineData("start.fluid.json absent.csv --output new.fluid.json")]
    [InlineData("start.fluid.json --martin-hou 820 --output new.fluid.json")]
    public void Fit_WrongUsage_EndsWithStatus2(string arguments) => Assert.Equal(2, shell.Run($"fluidfiles fit {arguments}").Status);

    public void Dispose() => shell.Dispose();
}

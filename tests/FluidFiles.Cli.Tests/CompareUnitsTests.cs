using System.Globalization;

namespace FluidFiles.Cli.Tests;

public sealed class CompareUnitsTests : IDisposable
{
    private readonly Shell shell = new();

    // IAPWS-95 gives 997.047 kg/m3 at 25 °C and 1 bar.
    public CompareUnitsTests() => shell.Write("data.csv", "T/C,p/bar,rho/(g/cm3)\n25,1,0.9971\n");

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("--units table", "T/C,p/bar", "g/cm3", 25, 1, 0.9971, 0.997047)]
    [InlineData("--units engineering", "T/C,p/bar", "kg/m3", 25, 1, 997.1, 997.047)]
    [InlineData("--units english", "T/F,p/psia", "lb/ft3", 77, 14.50377, 62.24692, 62.24361)]
    [InlineData("--units si", "T/K,p/Pa", "mol/m3", 298.15, 1e5, 55347.50, 55344.56)]
    [InlineData("", "T/K,p/Pa", "mol/m3", 298.15, 1e5, 55347.50, 55344.56)]
    public void Csv_GivesThePointInTheChosenUnits(
        string option, string header, string unit, double temperature, double pressure, double measured, double calculated)
    {
        string[] lines = shell.Succeed($"fluidfiles compare water data.csv --format csv {option}").Split('\n');
        string[] cells = lines[1].Split(',');

        Assert.StartsWith($"line,source,{header},", lines[0], StringComparison.Ordinal);
        Assert.Equal(unit, cells[7]);
        Close.Relative(temperature, Number(cells[2]), 1e-6);
        Close.Relative(pressure, Number(cells[3]), 1e-6);
        Close.Relative(measured, Number(cells[5]), 1e-6);
        Close.Relative(calculated, Number(cells[6]), 1e-6);
        Assert.Equal(0.0053, Number(cells[8]), 4);
    }

    [Fact]
    public void Table_IsInTheUnitsOfTheData()
    {
        string[] lines = shell.Succeed("fluidfiles compare water data.csv").Split('\n');

        Assert.Matches("T/C +p/bar", lines[0]);
        Assert.Matches(@" 25 +1 +rho +0\.9971 +0\.997047\d* +g/cm3 ", lines[1]);
    }

    [Fact]
    public void Mixture_UsesTheMolarMassOfEachRow()
    {
        shell.Write("gas.csv", "T/K,p/Pa,x1,rho/(mol/m3)\n300,2494,0.25,1\n300,2494,0.75,1\n");

        string[] lines = shell.Succeed("fluidfiles compare R32+R125 gas.csv --units engineering --format csv").Split('\n');

        Close.Relative((0.25 * 0.052024) + (0.75 * 0.1200214), Number(lines[1].Split(',')[5]), 1e-5);
        Close.Relative((0.75 * 0.052024) + (0.25 * 0.1200214), Number(lines[2].Split(',')[5]), 1e-5);
    }

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}

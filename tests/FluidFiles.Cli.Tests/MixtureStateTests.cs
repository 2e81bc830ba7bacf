using System.Globalization;

namespace FluidFiles.Cli.Tests;

/// <summary><c>eval</c>, <c>sat</c>, <c>plot</c> and <c>compare</c> of mixtures.</summary>
public sealed class MixtureStateTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    /// <summary>CoolProp 8.0.0 gives 6.998 K.</summary>
    [Fact]
    public void Sat_OfABlend_GivesItsGlide()
    {
        Dictionary<string, double> row = Row("sat R407C --p 1atm");

        Assert.Equal(6.998, row["glide/K"], 1e-3);
        Assert.Equal(row["TV/K"] - row["T/K"], row["glide/K"], 1e-10);
        Assert.Equal(1.8 * row["glide/K"], Row("sat R407C --p 1atm --props glide/F")["glide/F"], 1e-10);
        Assert.Equal(row["glide/K"], Row("sat R407C --p 1atm --props glide/C")["glide/C"], 1e-10);
        Assert.Equal(row["glide/K"], Row("sat R407C --p 1atm --units engineering")["glide/K"], 1e-10);
    }

    [Fact]
    public void Sat_WithAReferenceState_PinsTheBlend()
    {
        Dictionary<string, double> row = Row("sat R410A --T 0C --reference IIR --mass --props hL,sL");

        Assert.Equal([200e3, 1e3], row.Values.Select(value => Math.Round(value, 6)));
    }

    [Fact]
    public void Eval_InTwoPhases_GivesEachPhaseWithItsOwnMolarMass()
    {
        Dictionary<string, double> row = Row("eval R32+R134a --moles 0.4,0.6 --p 5bar --Q 0.3 --props x,y,phiL,phiV,rhoV");
        double byMass = Row("eval R32+R134a --moles 0.4,0.6 --p 5bar --Q 0.3 --props rhoV --mass").Values.Single();

        Assert.Equal(0.4, (0.7 * row["x1/1"]) + (0.3 * row["y1/1"]), 1e-10);
        Assert.Equal(row["x2/1"] * row["phiL2/1"], row["y2/1"] * row["phiV2/1"], 1e-9);
        Close.Relative((0.052024 * row["y1/1"]) + (0.102032 * row["y2/1"]), byMass / row["rhoV/(mol/m3)"], 1e-6);
    }

    [Fact]
    public void Eval_ByMassesByNameAndByFile_GivesOneState()
    {
        const string State = "--T 300 --p 1MPa --props rho,phi";
        shell.Write("blend.MIX", "Blend\n72.585 344.49 4901.2 6.324\n2\nR32.FLD\nR125.FLD\n0.697614699375863\n0.302385300624137\n0\n");

        Dictionary<string, double> named = Row($"eval R410A {State}");

        Assert.Equal(["rho/(mol/m3)", "phi1/1", "phi2/1"], named.Keys);
        Assert.All(
            [Row($"eval R32+R125 --masses 0.5,0.5 {State}"), Row($"eval blend.MIX {State}")],
            other => Assert.All(named, cell => Close.Relative(cell.Value, other[cell.Key], 1e-12)));
    }

    /// <summary>The equations of R32 and R125 have the gas constants 8.314471 and 8.314472.</summary>
    [Fact]
    public void Eval_GasConstant_ScalesThePressure()
    {
        const string Command = "eval R32+R125 --moles 0.5,0.5 --T 300 --rho 100 --props p --gas-constant";

        Close.Relative(8.3144715 / 8.31446261815324, Row($"{Command} mean")["p/Pa"] / Row($"{Command} codata")["p/Pa"], 1e-13);
    }

    [Fact]
    public void Eval_EstimatedPair_WarnsOnce()
    {
        Result result = shell.Run("fluidfiles eval R32+C4F10 --moles 0.5,0.5 --T 350,360 --p 1bar --estimate-pairs");

        Assert.Equal(0, result.Status);
        Assert.Contains("FF7520", Assert.Single(result.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("R32+R125", 2, "give --moles or --masses")]
    [InlineData("R32+R125 --moles 0.5,0.5 --masses 0.5,0.5", 2, "not both")]
    [InlineData("R32+R125 --moles 1.1,-0.1", 2, "R32")]
    [InlineData("R32+R125 --moles 0.5,0.3,0.2", 2, "3")]
    [InlineData("R32+R125 --moles 0.3,0.3", 2, "0.6")]
    [InlineData("R32+R125 --moles 0.5,half", 2, "'half'")]
    [InlineData("R32+r32 --moles 0.5,0.5", 2, "R32")]
    [InlineData("R32+R1255 --moles 0.5,0.5", 2, "R1255")]
    [InlineData("R32+ --moles 1,0", 2, "missing beside a +")]
    [InlineData("R32 --moles 1", 2, "joined by +")]
    [InlineData("R32 --gas-constant mean", 2, "is for a mixture")]
    [InlineData("R410A --eos 1", 2, "is for a pure fluid")]
    [InlineData("R410A --props x3", 2, "x3")]
    [InlineData("R410A --props viscosity", 1, "There is no dynamic viscosity of a mixture")]
    [InlineData("R32+C4F10 --moles 0.5,0.5", 1, "--estimate-pairs")]
    public void Eval_BadInput_IsAClearError(string arguments, int status, string words)
    {
        Result result = shell.Run($"fluidfiles eval {arguments} --T 300 --p 1bar");

        Assert.Equal(status, result.Status);
        Assert.Contains(words, result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Eval_TooManyComponents_StatesTheLimit()
    {
        string components = string.Join('+', Enumerable.Repeat("R32", Mixture.MaxComponents + 1));
        string fractions = "1" + string.Concat(Enumerable.Repeat(",0", Mixture.MaxComponents));

        Result result = shell.Run($"fluidfiles eval {components} --moles {fractions} --T 300 --p 1bar");

        Assert.Equal(2, result.Status);
        Assert.Contains($"{Mixture.MaxComponents}", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("R407C envelope", "Cricondentherm")]
    [InlineData("R407C p-h --units engineering", "Critical point")]
    [InlineData("R32+R134a p-x-y --isotherms 0C,90C --units engineering", "90 °C")]
    [InlineData("R32+R134a T-x-y", "Mole fraction of R32")]
    public void Plot_OfAMixture_IsDrawn(string arguments, string label) =>
        Assert.Contains(label, shell.Succeed($"fluidfiles plot {arguments} --output -"), StringComparison.Ordinal);

    [Theory]
    [InlineData("R407C p-x-y", "has 3")]
    [InlineData("R407C ancillaries", "is of a pure fluid")]
    [InlineData("R32 envelope", "is of a mixture")]
    public void Plot_OfTheWrongSubject_IsRefused(string arguments, string words)
    {
        Result result = shell.Run($"fluidfiles plot {arguments} --output -");

        Assert.Equal(2, result.Status);
        Assert.Contains(words, result.Error, StringComparison.Ordinal);
    }

    /// <summary>The bubble and the dew point of one tie line, as eval gives it, have no deviation at their own compositions.</summary>
    [Fact]
    public void Compare_RowsWithTheirOwnCompositions_AreBubbleAndDewPoints()
    {
        double[] line = [.. Row("eval R32+R134a --moles 0.4,0.6 --T 280 --Q 0.3 --mass --props p,x1,y1,rhoV").Values];
        shell.Write("vle.csv", FormattableString.Invariant($"""
            T/K,p/Pa,x1,y1,rhoV/(kg/m3)
            280,{line[0]},{line[1]},{line[2]},
            280,{line[0]},,{line[2]},{line[3]}
            """));

        string output = shell.Succeed("fluidfiles compare R32+R134a vle.csv --format csv");
        string[][] points = [.. output.Trim().Split('\n').Skip(1).Select(row => row.Trim().Split(','))];

        Assert.Equal(["p", "p", "rhoV", "y1"], points.Select(cells => cells[4]).Order(StringComparer.Ordinal));
        Assert.All(points, cells => Assert.Equal(0, double.Parse(cells[8], CultureInfo.InvariantCulture), 1e-7));
    }

    [Theory]
    [InlineData("R32+R134a", "T,p\n280,5e5", "needs mole fractions")]
    [InlineData("R407C", "T,p,x1\n280,5e5,0.3", "needs mole fractions")]
    [InlineData("R32+R134a", "T,p,x1\n280,5e5,30", "30")]
    public void Compare_RowWithoutAPossibleComposition_IsAnErrorAtItsLine(string mixture, string table, string words)
    {
        shell.Write("vle.csv", table);

        Result result = shell.Run($"fluidfiles compare {mixture} vle.csv");

        Assert.Equal(1, result.Status);
        Assert.Matches($@"vle\.csv\(2,1\).*{words}", result.Error);
    }

    private Dictionary<string, double> Row(string arguments)
    {
        string[] lines = shell.Succeed($"fluidfiles {arguments} --format csv").ReplaceLineEndings("\n").Split('\n');
        return lines[0].Split(',').Zip(lines[1].Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))).ToDictionary();
    }
}

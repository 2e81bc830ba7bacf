using System.Globalization;

namespace FluidFiles.Cli.Tests;

/// <summary>Lists, ranges, systems of units, reference states and edits in place.</summary>
public sealed class EverydayTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("20C:100C:20", "20 40 60 80 100")]
    [InlineData("100C:20C:40K", "100 60 20")]
    [InlineData("100C:20C:-40", "100 60 20")]
    [InlineData("20C:45C:10", "20 30 40 45")]
    [InlineData("0.1C:0.4C:0.1", "0.1 0.2 0.3 0.4")]
    [InlineData("20C:20C:1", "20")]
    [InlineData("5C,20C:30C:10,323.15K", "5 20 30 50")]
    [InlineData("303.15,313.15", "30 40")]
    [InlineData("283,293,303", "9.85 19.85 29.85")]
    [InlineData("25,5C", "25.5")]
    public void Input_ListOrRange_GivesARowForEachValue(string input, string expected) =>
        Assert.Equal(expected.Split(' '), Rows($"sat water --T {input} --props T/C"));

    [Theory]
    [InlineData("20C:100C", "FROM:TO:STEP")]
    [InlineData("20:100C:10", "not in the same unit")]
    [InlineData("20C:100C:10F", "not in the unit of its ends")]
    [InlineData("20C:100C:0", "does not lead")]
    [InlineData("20C:100C:-1", "does not lead")]
    [InlineData("20C:100C:1e-9", "more than 1000000 values")]
    [InlineData("1:1e300:1", "too large")]
    [InlineData("20.0,30.0C", "only some values have a unit")]
    [InlineData("20C,,30C", "not a number")]
    public void Input_BadListOrRange_IsWrongUsage(string input, string cause)
    {
        Result result = shell.Run($"fluidfiles sat water --T {input}");

        Assert.Equal(2, result.Status);
        Assert.Contains(cause, result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Input_CommaThatMayBeADecimalMark_SaysHowItWasRead() =>
        Assert.Contains("read as one number, 0.1", shell.Run("fluidfiles eval water --T 300 --Q 0,1").Error, StringComparison.Ordinal);

    [Fact]
    public void Inputs_TwoLists_GiveAGridInWhichTheFirstChangesSlowest()
    {
        Assert.Equal(["1,200", "1,300", "2,200", "2,300"], Rows("eval water --p 1bar,2bar --T 200C,300C --props p/bar,T/C"));
        Assert.Equal(["1,200", "2,200", "1,300", "2,300"], Rows("eval water --T 200C,300C --p 1bar,2bar --props p/bar,T/C"));
    }

    // The factors are those of NIST Special Publication 811.
    [Theory]
    [InlineData("--p 0psig", "p", 101325)]
    [InlineData("--p 100psig", "p", 790800.7)]
    [InlineData("--p 2barg", "p", 301325)]
    [InlineData("--p 30inHg", "p", 101591.7)]
    [InlineData("--p 1MBAR", "p", 100)]
    [InlineData("--p 3bar", "p/barg", 1.98675)]
    public void Pressure_InGaugeOrMercuryUnits_IsConverted(string input, string column, double expected) =>
        Close.Relative(expected, Numbers($"eval nitrogen --T 300 {input} --props {column}")[0], 1e-6);

    [Theory]
    [InlineData("--p 1Mbar")]
    [InlineData("--h 5mJ/mol --s 1")]
    [InlineData("--rho 1Mmol/L")]
    public void Unit_WithMilliForMega_IsRefused(string input) =>
        Assert.Contains("M is mega", shell.Run($"fluidfiles eval water {input}").Error, StringComparison.Ordinal);

    [Fact]
    public void Units_English_AreTheSIValuesTimesTheirFactors()
    {
        const string Command = "eval R134a --T 300 --p 1bar --props T,p,rho,h,s,w,viscosity,conductivity";
        double[] factors = [1 / 1.8, 6894.757, 16.01846, 2326, 4186.8, 0.3048, 4.133789e-4, 1.730735];

        double[] english = Numbers($"{Command} --units english");

        english[0] += 459.67;
        Assert.All(Numbers($"{Command} --mass").Zip(english, factors), each => Close.Relative(each.First, each.Second * each.Third, 1e-6));
    }

    [Fact]
    public void Units_EverySystem_HasOneForEveryProperty() => Assert.All(
        from system in Enum.GetValues<UnitSystem>() from property in FluidProperty.All select property.ParseUnit(property.UnitIn(system)),
        unit => Assert.True(unit.TryGet(out _, out _)));

    [Fact]
    public void Units_WithABareInput_SayThatItIsInSI() => Assert.Contains(
        "T has no unit, so it is read in K", shell.Run("fluidfiles sat R134a --T 250 --units english").Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("IIR", "--T 0C", 200, 1)]
    [InlineData("ASH", "--T -40F", 0, 0)]
    [InlineData("NBP", "--p 1atm", 0, 0)]
    public void Reference_OnSatAndConvert_PutsTheZeroWhereItsDefinitionDoes(string code, string input, double enthalpy, double entropy)
    {
        shell.Succeed($"fluidfiles convert fixtures/R1243ZF.json changed.json --reference {code}");

        foreach (string fluid in (string[])[$"R1243ZF --reference {code}", "changed.json"])
        {
            double[] liquid = Numbers($"sat {fluid} {input} --props hL,sL --units engineering");
            Assert.Equal(enthalpy, liquid[0], 1e-8);
            Assert.Equal(entropy, liquid[1], 1e-10);
        }
    }

    [Fact]
    public void Sat_PropertyOfEitherPhase_IsThatOfEvalAtItsQuality()
    {
        double[] liquid = Numbers("eval R134a --T 300 --Q 0 --props cp,viscosity,h");
        double[] vapor = Numbers("eval R134a --T 300 --Q 1 --props w,conductivity,h");

        double[] both = Numbers("sat R134a --T 300 --props cpL,viscosityL,wV,conductivityV,hfg");

        double[] expected = [liquid[0], liquid[1], vapor[0], vapor[1], vapor[2] - liquid[2]];
        Assert.All(both.Zip(expected), each => Close.Relative(each.Second, each.First, 1e-12));
    }

    [Fact]
    public void Sat_AskedForAPropertyOfOneState_SuggestsThoseOfThePhases() =>
        Assert.Contains("'cpL' or 'cpV'", shell.Run("fluidfiles sat water --T 300 --props cp").Error, StringComparison.Ordinal);

    [Fact]
    public void Sat_AboveTheEndOfTheSurfaceTension_FailsOnlyIfThatIsAskedFor()
    {
        shell.Write("short.FLD", TransportSamples.Fld(TransportSamples.Block("#STN", "ST1", "1\n385\n0.045 1.25")));

        Assert.Equal(0, shell.Run("fluidfiles sat short.FLD --T 386").Status);
        Assert.Equal(1, shell.Run("fluidfiles sat short.FLD --T 386 --props surface_tension").Status);
    }

    [Theory]
    [InlineData("eval water --T 25 --p 1bar", "write 25C")]
    [InlineData("sat water --p 1", "write 1bar")]
    public void Failure_WithABareInputThatLooksCustomary_GetsAHint(string command, string hint) =>
        Assert.Contains(hint, shell.Run($"fluidfiles {command}").Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("eval water --T 25K --p 1bar")]
    [InlineData("eval nitrogen --T 100 --p 1")]
    public void Hint_ForAUnitThatWasTypedOrAStateThatIsSound_IsNotGiven(string command) =>
        Assert.DoesNotContain("FF6522", shell.Run($"fluidfiles {command}").Error, StringComparison.Ordinal);

    [Fact]
    public void Eos_ByCode_IsTheEquationOfThatCode()
    {
        Assert.Equal(Rows("sat C4F10 --T 300 --eos 0"), Rows("sat C4F10 --T 300 --eos feq"));
        Assert.Contains("Its codes are FEQ", shell.Run("fluidfiles sat C4F10 --T 300 --eos FEK").Error, StringComparison.Ordinal);
    }

    [OutsideFact(Needs.Corpus)]
    public void Eval_OfADensity_DoesNotWarnOfTheConductivity()
    {
        string command = $"fluidfiles eval '{Corpus.PathOf("coolprop-8/R407C.json")}' --T 300 --p 1bar --props";

        Assert.Equal("", shell.Run($"{command} rho").Error);
        Assert.Contains("FF4522", shell.Run($"{command} conductivity").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Convert_OnATerminal_FoldsItsNotesUnlessAsked()
    {
        using Shell screen = new() { IsScreen = true };

        Assert.Matches(@"^\d+ notes on what was derived", screen.Run("fluidfiles convert C4F10 a.json").Error);
        Assert.Contains("FF3004", screen.Run("fluidfiles convert C4F10 b.json --verbose").Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("fixtures/C4F10.FLD", "equations[0].terms[1].n=0.9709", "0.97089776", "0.9709")]
    [InlineData("fixtures/C4F10.json", "equations[0].terms[1].n=0.9709", "0.97089776", "0.9709")]
    [InlineData("fixtures/R1216-wagner.fluid.json", "correlations[0].reducingValue=31.4bar", "3.136", "3.14")]
    public void Set_OneValue_ChangesOneLine(string file, string assignment, string old, string replacement)
    {
        string[] before = shell.Read(file).Split('\n');

        shell.Succeed($"fluidfiles set {file} {assignment}");

        (string First, string Second) line = Assert.Single(before.Zip(shell.Read(file).Split('\n')), each => each.First != each.Second);
        Assert.Equal(line.First.Replace(old, replacement, StringComparison.Ordinal).Replace(" ", ""), line.Second.Replace(" ", ""));
    }

    [Theory]
    [InlineData("equations[0].terms[1].n=1 equations[0].term[2].n=1", 2, "Did you mean 'equations[0].terms[2].n'?")]
    [InlineData("equations[0].terms[1].n", 2, "is not PATH=VALUE")]
    [InlineData("equations[0].terms[1].n=abc", 2, "'abc' is not a number")]
    [InlineData("equations[0].reducingTemperature=5bar", 2, "is not a unit of")]
    [InlineData("equations[0].molarMass=0", 1, "error")]
    public void Set_BadAssignment_SaysWhyAndChangesNothing(string assignments, int status, string cause)
    {
        string before = shell.Read("fixtures/C4F10.FLD");

        Result result = shell.Run($"fluidfiles set fixtures/C4F10.FLD {assignments}");

        Assert.Equal(status, result.Status);
        Assert.Contains(cause, result.Error, StringComparison.Ordinal);
        Assert.Equal(before, shell.Read("fixtures/C4F10.FLD"));
    }

    [Fact]
    public void Set_OfAName_IsRefused() => Assert.Equal(2, shell.Run("fluidfiles set water identity.name=ice").Status);

    private string[] Rows(string command) => shell.Succeed($"fluidfiles {command} --format csv").Split('\n')[1..^1];

    private double[] Numbers(string command) =>
        [.. Rows(command).Single().Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
}

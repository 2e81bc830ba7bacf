using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FluidFiles.Cli.Tests;

/// <summary>Holds <c>eval</c>, <c>sat</c>, <c>compare</c> and check values to the same answers.</summary>
public sealed class PropertyTests : IDisposable
{
    private const string ViscosityTable = "T,p,viscosity\n300,1e6,2e-4\n";

    // These exist only at temperatures that the other properties are not tried at.
    private static readonly string[] OfSolid = ["melting_pressure", "sublimation_pressure"];

    private readonly Shell shell = new();

    [Fact]
    public void Compare_EveryPropertyOfAState_GivesWhatEvalGives()
    {
        shell.Write("fluid.FLD", TransportSamples.Complete);
        string[] symbols = [.. Offered("eval").Except(["T", "p", "Q", .. OfSolid])];
        Assert.Contains("cp0", symbols);
        Assert.All(symbols, symbol =>
        {
            double expected = Value($"fluidfiles eval fluid.FLD --T 400 --p 1e6 --props {symbol}", symbol);
            shell.Write("data.csv", string.Create(CultureInfo.InvariantCulture, $"T,p,{symbol}\n400,1e6,{expected:E16}\n"));
            Close.Relative(expected, Calculated("fluidfiles compare fluid.FLD data.csv"), 1e-13, symbol);
        });
    }

    [Fact]
    public void Compare_EveryPropertyOfSaturation_GivesWhatSatGives()
    {
        shell.Write("fluid.FLD", TransportSamples.Complete);
        string[] symbols = [.. Offered("sat").Except(["T", .. OfSolid])];
        Assert.Contains("surface_tension", symbols);
        Assert.All(symbols, symbol =>
        {
            shell.Write("data.csv", $"T,{symbol}\n300,1\n");
            double expected = Value($"fluidfiles sat fluid.FLD --T 300 --props {symbol}", symbol);
            Assert.Equal(expected, Calculated("fluidfiles compare fluid.FLD data.csv"));
        });
    }

    // The blocks are p = 1 kPa (T/100 K)² and p = 1 kPa exp(−100 K/T).
    [Theory]
    [InlineData("eval fluid.FLD --T 400 --p 1bar", "melting_pressure", 16000)]
    [InlineData("sat fluid.FLD --T 300", "melting_pressure", 9000)]
    [InlineData("eval fluid.FLD --T 100 --rho 0", "sublimation_pressure", 1000 / Math.E)]
    public void Eval_LineOfTheSolid_GivesItsPressure(string command, string symbol, double expected)
    {
        string melting = TransportSamples.Block("#MLT", "ML1", "100 1\n1 0 0 0 0 0\n1 2");
        shell.Write("fluid.FLD", TransportSamples.Fld(melting, TransportSamples.Block("#SBL", "SB2", "100 1\n1 0 0 0 0 0\n-1 -1")));

        Close.Relative(expected, Value($"fluidfiles {command} --props {symbol}", symbol), 1e-14);
    }

    [Fact]
    public void CheckValues_EveryPropertyOfTheEquation_IsChecked()
    {
        string[] symbols = [.. Offered("eval").Except(["T", "rho", "Q"]).Where(symbol => FluidProperty.Named(symbol).IsFromEquation)];
        shell.Succeed($"fluidfiles eval C4F10 --T 400 --rho 3600 --props T,rho,{string.Join(',', symbols)} --format csv > checks.csv");
        string[] lines = shell.Read("checks.csv").Split('\n');
        IEnumerable<string> rounded = lines[1].Split(',')
            .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture).ToString("E6", CultureInfo.InvariantCulture));
        shell.Write("checks.csv", $"{lines[0]}\n{string.Join(',', rounded)}\n");

        string report = shell.Succeed("fluidfiles validate fixtures/C4F10.FLD --check-values checks.csv");

        Assert.Contains($"{symbols.Length} of the {symbols.Length} values", report, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("own/OTHER.FLD", "")]
    [InlineData("library/OTHER.FLD", "--fluids library")]
    public void Compare_CorrespondingStates_FindsTheReferenceFluidAsEvalDoes(string reference, string option)
    {
        string block = TransportSamples.Block("#TRN", "ECS", TransportSamples.CorrespondingStates("OTHER.FLD"));
        shell.Write("own/fluid.FLD", TransportSamples.Fld(block));
        shell.Write(reference, TransportSamples.Complete);
        shell.Write("data.csv", ViscosityTable);

        double expected = Value($"fluidfiles eval own/fluid.FLD --T 300 --p 1e6 --props viscosity {option}", "viscosity");

        Assert.Equal(expected, Calculated($"fluidfiles compare own/fluid.FLD data.csv {option}"));
    }

    [OutsideFact(Needs.Corpus)]
    public void Compare_ViscosityOfR11_GivesCoolPropsValue()
    {
        ReferenceRow row = Corpus.Reference("coolprop-transport.csv")
            .First(each => each.Text("file") == "R11.json" && each.Text("property") == "viscosity");
        shell.Write("data.csv", string.Create(CultureInfo.InvariantCulture, $"T,rho,viscosity\n{row["T"]:E16},{row["rho"]:E16},1e-4\n"));

        Close.Relative(row["value"], Calculated($"fluidfiles compare '{Corpus.PathOf("coolprop-8/R11.json")}' data.csv"), 1e-4);
    }

    [Theory]
    [InlineData("--props surface_tension")]
    [InlineData("")]
    public void Sat_FileOfCorrelations_GivesItsSurfaceTension(string option)
    {
        JsonNode fluid = Native("fixtures/R1216-wagner.fluid.json");
        Correlations(fluid).Add(JsonNode.Parse("""
            {"kind": "surfaceTension", "property": "surfaceTension", "criticalTemperature": 400, "terms": [{"n": 0.08, "t": 1.5}]}
            """));
        shell.Write("curves.fluid.json", fluid.ToJsonString());

        // 0.08 (1 − 300/400)^1.5 N/m.
        Close.Relative(0.01, Value($"fluidfiles sat curves.fluid.json --T 300 {option}", "surface_tension"), 1e-14);
    }

    [Fact]
    public void Eval_PseudoPureFluidWithFrostKalkwarfCurves_BoilsBetweenThem()
    {
        JsonNode curve = Native("fixtures/R1216-frost-kalkwarf.fluid.json");
        JsonNode fluid = Native("fixtures/R1216-span-wagner.fluid.json");
        JsonNode bubble = Correlations(curve).OfType<JsonNode>().First(each => (string?)each["kind"] == "frostKalkwarf").DeepClone();
        JsonNode dew = bubble.DeepClone();
        bubble["property"] = "bubblePressure";
        dew["property"] = "dewPressure";
        dew["A"] = bubble["A"]?.GetValue<double>() - 0.02;
        fluid["correlations"] = new JsonArray(bubble, dew);
        Assert.IsType<JsonObject>(fluid["equations"]?[0])["pseudoPure"] = true;
        shell.Write("blend.fluid.json", fluid.ToJsonString());

        double pressure = Value("fluidfiles sat R1216-frost-kalkwarf --T 300", "p");

        Close.Relative(pressure, Value("fluidfiles eval blend.fluid.json --T 300 --Q 0 --props p", "p"), 1e-12);
        Close.Relative(pressure * Math.Exp(-0.02), Value("fluidfiles eval blend.fluid.json --T 300 --Q 1 --props p", "p"), 1e-12);

        string atPressure = FormattableString.Invariant($"fluidfiles sat blend.fluid.json --p {pressure:E16} --props T");
        Close.Relative(300, Value(atPressure, "T"), 1e-12);
    }

    public void Dispose() => shell.Dispose();

    private static IEnumerable<string> Offered(string command) => FluidProperty.All
        .Where(property => property.Symbol is "T" or "p" || property.Needs(Evaluation.Properties.Requires.Saturation) == (command == "sat"))
        .Select(property => property.Symbol);

    private static JsonArray Correlations(JsonNode fluid) => Assert.IsType<JsonArray>(fluid["correlations"]);

    private JsonObject Native(string file) => Assert.IsType<JsonObject>(
        JsonNode.Parse(shell.Succeed($"fluidfiles convert {file} - --to native --normalize")));

    private double Value(string line, string symbol) =>
        JsonElement.Parse(shell.Succeed($"{line} --format json"))[0].GetProperty(symbol).GetDouble();

    private double Calculated(string line) =>
        JsonElement.Parse(shell.Succeed($"{line} --format json")).GetProperty("points")[0].GetProperty("calculated").GetDouble();
}

using System.Text.Json.Nodes;

namespace FluidFiles.Tests.Formats.CoolProp;

/// <summary>Ideal-gas terms of Clapeyron.jl's own types, and of types that nobody knows.</summary>
public sealed class ForeignIdealGasTests
{
    private const string Variable = "CLAPEYRON_DATABASE";
    private const string Unknown = """[{"type": "IdealGasHelmholtzLead", "a1": 1, "a2": 2}, {"type": "IdealGasJoback", "c": [1, 2]}]""";

    [Fact]
    public void Read_ClapeyronsTypes_GivesWhatTheirFormulaGives()
    {
        string text = WithIdealGas("""
            [{"type": "IdealGasHelmholtzLead", "a1": 3.5, "a2": -7.25}, {"type": "IdealGasHelmholtzLogTau", "a": 4.5},
             {"type": "IdealGasClapeyronJLGerg2008", "n": [2.5, 1.25, 0, -3.5], "v": [1.5, 0.75, 0, 4.25]},
             {"type": "IdealGasClapeyronJLR0", "R0": 8.4, "R0_units": "J/mol/K"}]
            """);
        FluidDocument document = Files.Sound(FluidFile.Parse(text));

        Assert.All(document.Diagnostics, each => Assert.Equal("FF2131", each.Code));
        AssertMeansItsTerms(document.Fluid, text);
        AssertMeansItsTerms(Files.Convert(document, FluidFormat.CoolProp).Fluid, text);
    }

    // The one file that is refused is the Lennard-Jones fluid, which is in reduced units.
    [ClapeyronFact]
    public void Read_ClapeyronsDatabase_GivesWhatTheTermsMean()
    {
        string[] files = Directory.GetFiles(Environment.GetEnvironmentVariable(Variable) ?? "", "*.json", SearchOption.AllDirectories);
        FluidDocument[] loaded = [.. files.Select(file => FluidFile.Read(file).Document).OfType<FluidDocument>()];

        Assert.Equal((42, 41), (files.Length, loaded.Length));
        Assert.All(loaded, document => AssertMeansItsTerms(document.Fluid, document.Text));
    }

    [Fact]
    public void Read_AnUnknownType_StopsOnlyWhatNeedsIt()
    {
        FluidDocument document = Files.Sound(FluidFile.Parse(WithIdealGas(Unknown)));
        Evaluator evaluator = document.Fluid.CreateEvaluator();

        Diagnostic warning = Assert.Single(document.Diagnostics);
        Assert.Equal(("FF2130", Severity.Warning), (warning.Code, warning.Severity));
        Assert.Contains("IdealGasJoback", warning.Message, StringComparison.Ordinal);
        Close.ToPrintedDigit("3.128110", evaluator.AtTemperatureAndDensity(360, 5200).Pressure / 1e6);
        Close.ToPrintedDigit("271.123", evaluator.SaturationAtPressure(101325).Temperature);
        Assert.Throws<EvaluationException>(() => evaluator.AtTemperatureAndDensity(360, 5200).IsobaricHeatCapacity);
        EvaluationException failure = Assert.Throws<EvaluationException>(() => evaluator.AtTemperatureAndDensity(360, 5200).Enthalpy);
        Assert.Contains("IdealGasJoback", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Convert_AnUnknownType_IsKeptInTheNativeFormatAndRefusedByName()
    {
        FluidDocument document = Files.Sound(FluidFile.Parse(WithIdealGas(Unknown)));
        FluidDocument native = Files.Convert(document, FluidFormat.Native);

        Assert.Equal(document.Fluid, native.Fluid);
        Assert.All([FluidFormat.Fld, FluidFormat.CoolProp], format => Assert.Contains(
            "IdealGasJoback", Assert.Throws<FluidFileException>(() => Files.Convert(native, format)).Message, StringComparison.Ordinal));
    }

    [Fact]
    public void Save_AnEditBesideAnUnknownType_KeepsThatTerm()
    {
        FluidDocument document = Files.Sound(FluidFile.Parse(WithIdealGas(Unknown)));
        MultiparameterEquation equation = (MultiparameterEquation)document.Fluid.Equations[0];
        Fluid edited = document.Fluid with { Equations = [equation with { Terms = [.. equation.Terms.Skip(1)] }] };

        Assert.Equal(edited, Files.Load(Files.Bytes(document.WithFluid(edited))).Fluid);
    }

    private static string WithIdealGas(string blocks)
    {
        JsonNode json = JsonNode.Parse(File.ReadAllText(Repository.Fixture("C4F10.json"))) ?? "";
        JsonNode equation = json["EOS"]?[0] ?? "";
        equation["alpha0"] = JsonNode.Parse(blocks);
        return json.ToJsonString();
    }

    // α0 at three temperatures fixes the constants and the heat capacity. It is the difference of a/RT and αr.
    private static void AssertMeansItsTerms(Fluid fluid, string text)
    {
        JsonNode equation = JsonNode.Parse(text)?["EOS"]?[0] ?? "";
        Evaluator evaluator = fluid.CreateEvaluator();
        EquationOfState model = evaluator.Equation;
        foreach (double tau in (double[])[0.5, 0.9, 1.4])
        {
            const double Delta = 0.001;
            double temperature = model.ReducingTemperature / tau;
            State state = evaluator.Homogeneous(temperature, Delta * model.ReducingDensity);
            double total = ((state.InternalEnergy / temperature) - state.Entropy) / model.GasConstant;
            double residual = evaluator.ResidualDerivativesAt(temperature, state.Density).A00;
            Close.Relative(Math.Log(Delta) + IdealPart(equation, tau), total - residual, 1e-11, fluid.Identity.Name, scale: 10);
        }
    }

    // α0 without ln δ, straight from the file's numbers, by the formulas of Clapeyron.jl's source.
    private static double IdealPart(JsonNode equation, double tau)
    {
        double sum = 0;
        double scale = 1;
        foreach (JsonNode block in equation["alpha0"]?.AsArray().OfType<JsonNode>() ?? [])
        {
            if (block["R0"] is { } own)
            {
                scale = own.GetValue<double>() / Number(equation, "gas_constant");
            }
            else
            {
                sum += ValueOf(block, tau);
            }
        }

        return scale * sum;
    }

    private static double ValueOf(JsonNode block, double tau) => block["type"]?.GetValue<string>() switch
    {
        "IdealGasHelmholtzLead" or "IdealGasHelmholtzEnthalpyEntropyOffset" => Number(block, "a1") + (Number(block, "a2") * tau),
        "IdealGasHelmholtzLogTau" => Number(block, "a") * Math.Log(tau),
        "IdealGasHelmholtzPower" => Rows(block, "n", "t").Sum(x => x.N * Math.Pow(tau, x.X)),
        "IdealGasHelmholtzPlanckEinstein" => Rows(block, "n", "t").Sum(x => x.N * Math.Log(1 - Math.Exp(-x.X * tau))),
        "IdealGasHelmholtzPlanckEinsteinFunctionT" =>
            Rows(block, "n", "v").Sum(x => x.N * Math.Log(1 - Math.Exp(-x.X * tau / Number(block, "Tcrit")))),
        "IdealGasHelmholtzCP0PolyT" => Rows(block, "c", "t").Sum(x => x.N * Integral(x.X, Number(block, "Tc") / tau, Number(block, "T0"))),
        "IdealGasClapeyronJLGerg2008" => Rows(block, "n", "v").Select((x, i) => Hyperbolic(x.N, x.X * tau, isCosh: i % 2 == 1)).Sum(),
        var type => throw new ArgumentException($"The test has no formula for {type}.", nameof(block)),
    };

    private static double Hyperbolic(double n, double x, bool isCosh)
    {
        double logarithm = isCosh ? -Math.Log(Math.Cosh(x)) : Math.Log(Math.Abs(Math.Sinh(x)));
        return n == 0 ? 0 : n * logarithm;
    }

    // h/RT − s/R of cp0/R = T^t, both integrated from T0.
    private static double Integral(double t, double temperature, double from)
    {
        double enthalpy = t == -1 ? Math.Log(temperature / from) : (Math.Pow(temperature, t + 1) - Math.Pow(from, t + 1)) / (t + 1);
        double entropy = t == 0 ? Math.Log(temperature / from) : (Math.Pow(temperature, t) - Math.Pow(from, t)) / t;
        return (enthalpy / temperature) - entropy;
    }

    private static double Number(JsonNode owner, string key) => owner[key]?.GetValue<double>() ?? double.NaN;

    private static IEnumerable<(double N, double X)> Rows(JsonNode block, string first, string second) =>
        (block[first]?.AsArray().GetValues<double>() ?? []).Zip(block[second]?.AsArray().GetValues<double>() ?? []);

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class ClapeyronFactAttribute : FactAttribute
    {
        public ClapeyronFactAttribute() =>
            Skip = string.IsNullOrEmpty(Environment.GetEnvironmentVariable(Variable)) ? $"{Variable} is not set." : null;
    }
}

using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.Native;

public class NativeReadingTests
{
    private const string Sample = """
        {
          "fluidfiles": 1,
          "identity": {"name": "sample"},
          "units": {"pressure": "atm", "density": "kg/m3", "molarMass": "g/mol", "heatCapacity": "J/(mol K)"},
          "equations": [
            {
              "kind": "multiparameter",
              "molarMass": 125,
              "gasConstant": 8,
              "reducingTemperature": 300,
              "reducingDensity": 500,
              "range": {"pmax": 26.45},
              "terms": [{"kind": "power", "n": -0.5, "t": 1, "d": 2, "l": 1}],
              "idealGas": {"terms": [{"kind": "heatCapacity", "c": 28, "t": 0}]}
            }
          ],
          "correlations": [
            {"kind": "frostKalkwarf", "property": "vaporPressure", "units": {"pressure": "kPa"}, "p0": 1,
              "A": 2, "B": 3, "C": 4, "D": 5, "E": 6}
          ]
        }
        """;

    [Fact]
    public void Parse_DeclaredUnits_GiveExactSIValues()
    {
        Fluid fluid = Assert.IsType<FluidDocument>(FluidFile.Parse(Sample).Document).Fluid;
        EquationOfState equation = fluid.Equations[0];

        Assert.Equal((0.125, 4000.0, 2680046.25), (equation.MolarMass, equation.ReducingDensity, equation.Range.MaxPressure));
        Assert.Equal(new HeatCapacityTerm(3.5, 0), equation.IdealGas?.Terms[0]);
        Assert.Equal(1000, Assert.IsType<FrostKalkwarfPressure>(fluid.Correlations[0]).ReferencePressure);
    }

    [Theory]
    [InlineData("\"fluidfiles\": 1", "\"fluidfiles\": 2, \"novelty\": 0", "FF2501", 2, "version 2")]
    [InlineData("\"fluidfiles\": 1", "\"fluidfiles\": 0.5", "FF2501", 2, "no version 0.5")]
    [InlineData("\"fluidfiles\": 1", "\"fluidfiles\": \"1\"", "FF2008", 2, "must be a number")]
    [InlineData("\"gasConstant\"", "\"gasconstnat\"", "FF2502", 9, "Did you mean 'gasConstant'?")]
    [InlineData("\"range\"", "\"rnage\"", "FF2502", 12, "Did you mean 'range'?")]
    [InlineData("\"l\": 1", "\"L\": 1", "FF2502", 13, "Did you mean 'l'?")]
    [InlineData("\"l\": 1", "\"p\": 1", "FF2502", 13, "The keys here are kind, n, t, d, l, g.")]
    [InlineData("\"pressure\": \"atm\"", "\"presure\": \"atm\"", "FF2502", 4, "Did you mean 'pressure'?")]
    [InlineData("\"atm\"", "\"mPa\"", "FF2012", 4, "Did you mean 'MPa'?")]
    [InlineData("\"t\": 1, ", "", "FF2009", 13, "lacks the key 't'")]
    [InlineData("\"identity\": {\"name\": \"sample\"},", "", "FF2009", 1, "lacks the key 'identity'")]
    [InlineData("\"kind\": \"power\", ", "", "FF2506", 13, "power, gaussian")]
    [InlineData("\"multiparameter\"", "\"multiparamter\"", "FF2012", 7, "Did you mean 'multiparameter'?")]
    [InlineData("\"molarMass\": 125", "\"molarMass\": \"125\"", "FF2008", 8, "must be a number")]
    [InlineData("\"molarMass\": 125", "\"molarMass\": 0", "FF0005", 8, "above zero")]
    [InlineData("\"reducingTemperature\": 300", "\"reducingTemperature\": -300", "FF0005", 10, "above zero")]
    [InlineData("26.45", "1e308", "FF0005", 12, "not a finite number")]
    [InlineData("\"p0\": 1", "\"range\": {\"rhomax\": 1}, \"p0\": 1", "FF2503", 18, "molarMass")]
    [InlineData("\"vaporPressure\"", "\"viscosity\"", "FF2504", 18, "gives vaporPressure or")]
    public void Parse_OneFault_GivesOneLocatedError(string right, string wrong, string code, int line, string cause)
    {
        ReadResult result = FluidFile.Parse(Sample.Replace(right, wrong, StringComparison.Ordinal));

        Diagnostic error = Assert.Single(result.Diagnostics);
        Assert.Null(result.Document);
        Assert.Equal((code, Severity.Error, line), (error.Code, error.Severity, error.Line));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("F4H5-tait", "[320.675, -1.32734, 1.43613e-3]", "[]", "FF2504")]
    [InlineData("F4H5-polynomial", "\"p\": 0.101325,", "", "FF2504")]
    [InlineData("F4H5-saft-vr", "\"sigma\": 3.931", "\"sigma\": 0", "FF0005")]
    [InlineData("F4H5-saft-vr", "\"lambda\": 1.505", "\"lambda\": 2.505", "FF2505")]
    [InlineData("R1216-span-wagner", "\"l\": 3", "\"g\": 3", "FF2505")]
    public void Parse_ValueThatTheModelCannotTake_IsReported(string fixture, string right, string wrong, string code)
    {
        string text = File.ReadAllText(Repository.Fixture($"{fixture}.fluid.json")).Replace(right, wrong, StringComparison.Ordinal);

        Assert.Equal(code, Assert.Single(FluidFile.Parse(text).Diagnostics).Code);
    }

    [Fact]
    public void Parse_MutatedFixtures_GiveAFluidOrAnErrorAndNeverThrow()
    {
        const string Noise = "{}[]\",:-.e0159 \u2212";
        Random random = new(6);
        string[] texts = [.. Directory.GetFiles(Repository.Fixture(""), "*.fluid.json").Order().Select(File.ReadAllText)];
        for (int i = 0; i < 1000; i++)
        {
            string text = texts[random.Next(texts.Length)];
            int at = random.Next(text.Length - 3);

            ReadResult result =
                FluidFile.Parse(text.Remove(at, random.Next(3)).Insert(at, Noise.Substring(random.Next(Noise.Length), random.Next(2))));

            Assert.Equal(result.Document is null, result.Diagnostics.Any(each => each.Severity == Severity.Error));
        }
    }

    [Fact]
    public void Parse_ListsThatAreTogetherPastTheLimit_AreRefusedOnce()
    {
        string curve = $$"""{"kind": "tait", "property": "liquidDensity", "p0": 1, "C": 1, "B": [{{string.Join(',', new int[9000])}}]}""";
        string curves = string.Join(',', Enumerable.Repeat(curve, 13));

        ReadResult result = FluidFile.Parse($$"""{"fluidfiles": 1, "identity": {"name": "x"}, "correlations": [{{curves}}]}""");

        Assert.Equal("FF0001", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void Parse_Remarks_ChangeNothing()
    {
        string remarked = Sample.Replace("\"kind\"", "\"//\": \"a remark\", \"_old\": [1, {}], \"kind\"", StringComparison.Ordinal);

        ReadResult result = FluidFile.Parse(remarked);

        Assert.Empty(result.Diagnostics);
        Assert.Equal(FluidFile.Parse(Sample).Document?.Fluid, result.Document?.Fluid);
    }

    [Fact]
    public void Parse_PastedMinusSign_IsAnErrorButLeavesTheFluidForValidation()
    {
        ReadResult result = FluidFile.Parse(Sample.Replace("-0.5", "\u22120.5", StringComparison.Ordinal));

        Assert.Equal("FF0003", Assert.Single(result.Diagnostics).Code);
        Assert.Equal(FluidFile.Parse(Sample).Document?.Fluid, result.Parsed?.Fluids[0].Fluid);
    }
}

using System.Text.Json.Nodes;
using FluidFiles.Conversion;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Model;
using FluidFiles.Tests.Formats.CoolProp;

namespace FluidFiles.Tests.Conversion.ToCoolProp;

public sealed class CoolPropConversionTests
{
    // Its stored states were computed apart from this library, at 40 digits.
    private static readonly Fluid Complete = CoolPropText.OfFixture().Fluid;

    private static readonly Fluid FromFld = FluidFile.Load(Repository.Fixture("C4F10.FLD")).Fluid;

    private static MultiparameterEquation Equation => (MultiparameterEquation)FromFld.Equations[0];

    [Fact]
    public void Complete_OfACompleteFluid_ChangesAndSaysNothing()
    {
        (Fluid converted, List<Diagnostic> report) = Convert(Complete);

        Assert.Equal(Complete, converted);
        Assert.Empty(report);
    }

    [Theory]
    [InlineData("C4F10")]
    [InlineData("C5F12")]
    [InlineData("C6F14")]
    [InlineData("R1243ZF")]
    public void Complete_OfAnFld_DerivesThePapersConstantsAndStatesWithNoLoss(string name)
    {
        Fluid expected = CoolPropText.OfFixture(name).Fluid;
        Fluid source = FluidFile.Load(Repository.Fixture($"{name}.FLD")).Fluid;

        (Fluid converted, List<Diagnostic> report) =
            Convert(source with { Equations = [source.Equations[0] with { RestatedIdealGas = null }] });

        Assert.All(report, note => Assert.Equal(Severity.Info, note.Severity));
        Dictionary<string, object> actual = FieldWalker.Flatten(converted).ToDictionary(field => field.Path, field => field.Value);
        foreach (Field field in FieldWalker.Flatten(expected).Where(field => field.Value is double))
        {
            // The papers round the critical point, on which the anchor depends, to five digits.
            bool isRounded = field.Path.Contains("critical", StringComparison.Ordinal)
                || field.Path.Contains("anchor", StringComparison.Ordinal)
                || field.Path.EndsWith("reducing.p", StringComparison.Ordinal);
            Close.Relative((double)field.Value, (double)actual[field.Path], isRounded ? 1e-4 : 1e-9, field.Path);
        }
    }

    [Fact]
    public void Complete_WithoutAncillaries_FitsThemAndReportsTheDeviation()
    {
        (Fluid converted, List<Diagnostic> report) = Convert(FromFld with { Correlations = [] });

        // The normal boiling point and the triple point of Gao et al., Table 1.
        Ancillary[] fitted = [.. converted.Correlations.Cast<Ancillary>()];
        Close.Relative(101325, fitted[0].At(271.123), 2e-4);
        Close.Relative(1.0766, fitted[0].At(144), 2e-4);
        Close.Relative(6705, fitted[1].At(271.123), 5e-4);
        Close.Relative(47.2, fitted[2].At(271.123), 2e-3);
        Assert.Equal(3, report.Count(note => note.Code == "FF3004" && note.Message.Contains("deviation", StringComparison.Ordinal)));
    }

    [Fact]
    public void Complete_OfAnAncillaryThatCoolPropWouldFailWith_ReplacesItAsALoss()
    {
        Ancillary wrong = (Ancillary)FromFld.Correlations[2] with { Form = AncillaryForm.Wagner };

        (Fluid converted, List<Diagnostic> report) = Convert(FromFld with { Correlations = FromFld.Correlations.SetItem(2, wrong) });

        Assert.Equal("correlations[2]", Assert.Single(report, note => note.Severity == Severity.Warning).Subject);
        Close.Relative(47.2, ((Ancillary)converted.Correlations[2]).At(271.123), 2e-3);
    }

    [Fact]
    public void Complete_OfAnAlternativeWithNoCounterpart_LosesItAndCarriesTheRest()
    {
        (Fluid converted, List<Diagnostic> report) =
            Convert(FromFld with { Equations = [Equation, Cubic(), Equation with { Code = "FE1" }] });

        Assert.Equal(["FEQ", "FE1"], converted.Equations.Select(equation => equation.Code));
        Assert.Contains("'PRT'", Assert.Single(report, note => note.Severity == Severity.Warning).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Complete_OfAMainEquationThatCannotBeWritten_Refuses()
    {
        AssertRefused(FromFld with { Equations = [Cubic(), Equation] }, "Peng-Robinson");
        AssertRefused(FromFld with { Equations = [Equation with { IdealGas = null }] }, "no ideal-gas part");
        AssertRefused(FromFld with { Equations = [] }, "needs an equation");
        AssertRefused(
            FromFld with { ReferenceState = ReferenceState.Iir, Equations = [Equation with { ReducingTemperature = 200 }] }, "IIR");

        static void AssertRefused(Fluid fluid, string phrase) =>
            Assert.Contains(phrase, Assert.Single(Convert(fluid).Report, note => note.Code == "FF3001").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Complete_OfContentFromAnFld_NamesItAsALoss()
    {
        (Fluid converted, List<Diagnostic> report) = Convert(FromFld with { Kept = [new KeptContent(KeptOrigin.Fld, "#XYZ", "1 2 3")] });

        Assert.Empty(converted.Kept);
        Assert.Contains("#XYZ", Assert.Single(report, note => note.Code == "FF3002").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Complete_OfAFileEditedByHand_SolvesItsStatesAndDropsItsSplines()
    {
        CoolPropText file = CoolPropText.OfFixture()
            .With("0.97089776", "0.97189776")
            .With("\"pseudo_pure\"", "\"critical_region_splines\": {}, \"pseudo_pure\"");

        (Fluid converted, List<Diagnostic> report) = Convert(file.Fluid);

        Assert.Empty(converted.Equations[0].Kept);
        Assert.Single(report, note => note.Code == "FF3006");
        Assert.NotEqual(Complete.Stated.Critical, converted.Stated.Critical);
    }

    [Fact]
    public void Complete_OfAnIdealGasEditedByHand_SolvesItsStatesAndKeepsItsSuperancillary()
    {
        CoolPropText file = CoolPropText.OfFixture().With("15.64", "15.74").With("\"acentric\"", "\"SUPERANCILLARY\": {}, \"acentric\"");

        Fluid converted = Convert(file.Fluid).Fluid;

        Assert.Single(converted.Equations[0].Kept);
        Assert.NotEqual(Complete.Stated.Critical, converted.Stated.Critical);
    }

    [Fact]
    public void Complete_OfOnlyWhatAPaperPrints_GivesAFileThatLacksNothing()
    {
        JsonNode typed = JsonNode.Parse(CoolPropText.OfFixture().Text) ?? "";
        JsonObject equation = typed["EOS"]?[0]?.AsObject() ?? [];
        Array.ForEach(["STATES", "ANCILLARIES"], key => typed.AsObject().Remove(key));
        Array.ForEach(["acentric", "pseudo_pure", "BibTeX_EOS", "BibTeX_CP0"], key => equation.Remove(key));
        equation["STATES"] = JsonNode.Parse("""{"reducing": {"T": 386.326, "rhomolar": 2637}}""");

        CoolPropText written = new(CoolPropWriter.Write(Convert(new CoolPropText(typed.ToJsonString()).Fluid).Fluid));

        Assert.Empty(written.Diagnostics);
        Close.ToPrintedDigit("0.372", written.Equation.Stated.AcentricFactor ?? double.NaN);
        Close.ToPrintedDigit("1.0766", written.Fluid.Stated.TripleVapor?.Pressure ?? double.NaN);
    }

    [Fact]
    public void Complete_OfHeatCapacitiesInEveryForm_KeepsEnthalpyAndEntropy()
    {
        IdealGas idealGas = new()
        {
            Constants = new IntegrationConstants(1, 2),
            Terms =
            [
                new HeatCapacityTerm(9, -1), new HeatCapacityTerm(3, 0), new PlanckEinsteinTerm(2, 500), new HeatCapacityTerm(0.1, 0),
                new HeatCapacityTerm(0.02, 1) { IntegratedFrom = 200 }, new HeatCapacityTerm(1e-5, 2) { IntegratedFrom = 300 },
            ],
        };
        Fluid source = FromFld with { ReferenceState = null, Equations = [Equation with { IdealGas = idealGas }] };

        Fluid reread = new CoolPropText(CoolPropWriter.Write(Convert(source).Fluid)).Fluid;

        (State expected, State actual) = (source.CreateEvaluator().Homogeneous(400, 100), reread.CreateEvaluator().Homogeneous(400, 100));
        Close.Relative(expected.Enthalpy, actual.Enthalpy, 1e-12);
        Close.Relative(expected.Entropy, actual.Entropy, 1e-12);
        Close.Relative(expected.IsobaricHeatCapacity, actual.IsobaricHeatCapacity, 1e-12);
    }

    [Fact]
    public void Express_OfAnotherReferenceState_MovesTheStoredStates()
    {
        Fluid restated = CoolPropConversion.RestateEdit(Complete with { ReferenceState = ReferenceState.Iir }, []);

        Evaluator evaluator = restated.CreateEvaluator();
        Close.Relative(200e3 * 0.238027, evaluator.AtTemperatureAndQuality(273.15, 0).Enthalpy, 1e-9);
        Close.Relative(evaluator.AtTemperatureAndQuality(144, 0).Enthalpy, restated.Stated.TripleLiquid?.Enthalpy ?? double.NaN, 1e-9);
    }

    [OutsideFact(Needs.Corpus)]
    public void Normalize_OfEveryCorpusFile_IsIdempotentAndKeepsTheStates() => Assert.All(CoolPropText.CorpusFiles, file =>
    {
        Fluid source = CoolPropText.OfCorpus(file).Fluid;
        (Fluid converted, List<Diagnostic> report) = Convert(source);
        CoolPropText once = new(CoolPropWriter.Write(converted));

        Assert.Empty(once.Diagnostics);
        Assert.DoesNotContain(report, note => note.Severity != Severity.Info && file.StartsWith("coolprop-8", StringComparison.Ordinal));
        Assert.True(once.Text == CoolPropWriter.Write(Convert(once.Fluid).Fluid));
        foreach ((int i, EquationOfState equation) in source.Equations.Index())
        {
            (double temperature, double density) = (1.2 * equation.ReducingTemperature, 1.5 * equation.ReducingDensity);
            State expected = source.CreateEvaluator(i).Homogeneous(temperature, density);
            State actual = once.Fluid.CreateEvaluator(i).Homogeneous(temperature, density);
            Assert.Equal((expected.Pressure, expected.Enthalpy, expected.Entropy), (actual.Pressure, actual.Enthalpy, actual.Entropy));
        }
    });

    private static PengRobinsonEquation Cubic() =>
        new()
        {
            Code = "PRT",
            MolarMass = 0.2,
            GasConstant = 8.3,
            ReducingTemperature = 386,
            ReducingDensity = 2600,
            CriticalPressure = 2e6,
        };

    private static (Fluid Fluid, List<Diagnostic> Report) Convert(Fluid fluid)
    {
        List<Diagnostic> report = [];
        return (CoolPropConversion.Complete(fluid, report), report);
    }
}

namespace FluidFiles.Validation.Tests;

/// <summary>Slips in an ideal gas that the file gives only once, and beside no stored enthalpy.</summary>
public sealed class IdealGasPlausibilityTests
{
    private const string Scales = "1.0     8.314462618";

    private static readonly Fluid Sound = WithoutSecondForm().Load().Fluid;

    [Fact]
    public void Validate_SoundFile_FindsNothing() => Assert.Empty(WithoutSecondForm().Validate());

    [Theory]
    [InlineData("1.0     8.3014462618", Severity.Warning, "gas constant")]
    [InlineData("1.0     8.134462618", Severity.Error, "gas constant")]
    [InlineData("1.0     6.314462618", Severity.Error, "gas constant")]
    [InlineData("1.0     83.14462618", Severity.Error, "gas constant")]
    [InlineData("1.0     0.8314462618", Severity.Error, "gas constant")]
    [InlineData("1.1     8.314462618", Severity.Warning, "neither 1 K")]
    public void Validate_MistypedScale_IsTheOneFinding(string typed, Severity severity, string phrase)
    {
        Sample sample = WithoutSecondForm().Replace(Scales, typed);

        Diagnostic found = Assert.Single(sample.WarningsAndErrors());

        Assert.Equal(("FF5817", severity, sample.EditedLine), (found.Code, found.Severity, found.Line));
        Assert.Contains(phrase, found.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_MultiplierIsAUnit_FindsNothing()
    {
        // The same heat capacity in cal/(mol K).
        Sample sample = WithoutSecondForm().Replace(Scales, "1.0     4.184")
            .Replace(" 14.0 ", " 27.821 ").Replace("2.164", "4.3003").Replace("15.64", "31.080");

        Assert.Empty(sample.Validate());
    }

    [Fact]
    public void Validate_MultiplierIsTheGasConstantInKilojoules_FindsNothing()
    {
        Sample sample = WithoutSecondForm().Replace(Scales, "1.0     0.008314462618")
            .Replace(" 14.0 ", " 14000.0 ").Replace("2.164", "2164.0").Replace("15.64", "15640.0");

        Assert.Empty(sample.Validate());
    }

    [Fact]
    public void Validate_UnusualScaleThatTheSecondFormConfirms_FindsNothing()
    {
        Sample sample = Sample.Of("C4F10.FLD").Replace(Scales, "10.0    8.314462618").Replace("368.0", "36.8").Replace("810.0", "81.0");

        Assert.Empty(sample.Validate());
    }

    [Fact]
    public void Validate_MistypedMultiplierBesideASecondForm_IsNamedOnceAsAnError()
    {
        Sample sample = Sample.Of("C4F10.FLD").Replace(Scales, "1.0     8.9314462618");

        Diagnostic found = Assert.Single(sample.Validate(), each => each.Line == sample.EditedLine);

        Assert.Equal(("FF5501", Severity.Error), (found.Code, found.Severity));
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_SlipThatTheMultiplierCanMakeUpFor_DoesNotBlameThat()
    {
        Sample argon = new(Files.Convert(FluidFile.Load(Corpus.PathOf("coolprop-8/Argon.json")), FluidFormat.Fld).Text);
        Sample sample = argon.Replace(" 2.5 ", " 2.525 ", after: "Terms: polynomial");

        List<Diagnostic> found = sample.WarningsAndErrors();

        Assert.Contains(found, each => each.Line == sample.EditedLine);
        Assert.DoesNotContain(found, each => each.SuggestedRepairs.Count > 0 && each.Line != sample.EditedLine);
    }

    [Fact]
    public void Validate_HeatCapacityFallsOnHeating_Warns() =>
        Assert.Equal(["FF5818"], Codes(Sound.WithValue("equations[0].idealGas.terms[2].n", -5.64)));

    [Fact]
    public void Validate_TypoThatMakesTheHeatCapacityFall_IsNamedWithoutThatEffect()
    {
        List<Diagnostic> found = Sample.Of("C4F10.FLD").Replace("15.64", "-5.64").WarningsAndErrors();

        Assert.Equal(["FF5501", "FF5403"], found.Select(each => each.Code));
    }

    [Theory]
    [InlineData("NO", false)]
    [InlineData("CO2", true)]
    public void Validate_HeatCapacityOfALowElectronicLevel_MayFallInAPairOfAtoms(string formula, bool warns)
    {
        // Two levels that are 174 K apart, as in nitric oxide, add −ln(1 + exp(−174 K/T)) to α0. From 144 to 450 K, cp0 falls by 6 %.
        IdealGasTerm twoLevels = new GeneralizedPlanckEinsteinTerm(-1, 174, 1, 1);
        Fluid fluid = Named(WithTerms(Sound, [new HeatCapacityTerm(3.5, 0), twoLevels]), formula);

        Assert.Equal(warns, Codes(fluid).Contains("FF5818"));
    }

    [Fact]
    public void Validate_HeatCapacityIsTooHighOnlyAtTheUpperLimit_Warns()
    {
        Fluid fluid = WithTerms(Sound, [new HeatCapacityTerm(20, 0), new HeatCapacityTerm(1.5e-25, 10)]);

        Assert.Equal(["FF5404"], Codes(fluid));
    }

    [Theory]
    [InlineData("Xe", 2.5, 0)]
    [InlineData("Xe", 2.505, 1)]
    [InlineData("Na", 2.7, 0)]
    [InlineData("Na", 3.5, 1)]
    public void Validate_Atom_HasExactlyFiveHalvesIfItIsANobleGas(string formula, double heatCapacity, int warnings)
    {
        Fluid atom = Named(WithTerms(Sound, [new HeatCapacityTerm(heatCapacity, 0)]), formula);

        Assert.Equal(warnings, Codes(atom).Count(code => code == "FF5404"));
    }

    [Theory]
    [InlineData(17.5, new string[0])]
    [InlineData(21, new[] { "FF5819" })]
    public void Validate_AnotherEquationHasItsOwnIdealGas_ComparesTheTwo(double constant, string[] codes)
    {
        Fluid fluid = Sound with { Equations = [Sound.Equations[0], Sound.Equations[0] with { Code = "FE1" }] };

        ValidationReport report = FluidValidator.Report(fluid.WithValue("equations[0].idealGas.terms[0].c", constant));

        Assert.Equal(codes, report.Diagnostics.Select(each => each.Code));
        PartCoverage idealGas = report.Coverage.Single(part => part.ValuePath == "equations[0].idealGas");
        Assert.False(idealGas.IsChecked);
        Assert.Contains("the ideal gas of another equation", idealGas.HeldAgainst);
    }

    [Theory]
    [InlineData(8.1, false)]
    [InlineData(8.4, true)]
    public void Validate_IdealGasesOfASmallMolecule_MustAgreeClosely(double heatCapacity, bool warns)
    {
        EquationOfState main = WithTerms(Sound, [new HeatCapacityTerm(heatCapacity, 0)]).Equations[0];
        EquationOfState other = WithTerms(Sound, [new HeatCapacityTerm(8, 0)]).Equations[0];
        Fluid fluid = Named(Sound with { Equations = [main, other with { Code = "FE1" }] }, "C2F6");

        Assert.Equal(warns, Codes(fluid).Contains("FF5819"));
    }

    private static Fluid Named(Fluid fluid, string formula) => fluid with { Identity = new() { Name = formula, Formula = formula } };

    private static Sample WithoutSecondForm()
    {
        string text = Sample.Of("C4F10.FLD").Text;
        int start = text.IndexOf("#AUX   !---Auxiliary function for PX0", StringComparison.Ordinal);
        return new Sample(text[..start] + text[text.IndexOf('~', start)..]);
    }

    private static Fluid WithTerms(Fluid fluid, ValueList<IdealGasTerm> terms) =>
        fluid with { Equations = [fluid.Equations[0] with { IdealGas = new() { Terms = terms } }] };

    private static IEnumerable<string> Codes(Fluid fluid) => FluidValidator.Validate(fluid).Select(each => each.Code);
}

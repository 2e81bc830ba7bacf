namespace FluidFiles.Validation.Tests;

/// <summary>One fault gets one message, and a fault that the file has already does not hide a new one.</summary>
public sealed class OneMessageForEachCauseTests
{
    [Theory]
    [InlineData("C4F10.FLD", "8314.462618")]
    [InlineData("C4F10.FLD", "8.134462618")]
    [InlineData("C4F10.json", "8314.462618")]
    public void Validate_WrongGasConstant_IsOneError(string file, string typed)
    {
        Sample sample = Sample.Of(file).Replace("8.314462618", typed);

        Diagnostic found = Assert.Single(sample.Validate());

        Assert.Equal(("FF5501", Severity.Error, sample.EditedLine), (found.Code, found.Severity, found.Line));
    }

    [Fact]
    public void Validate_WrongGasConstantThatNoValueRepairs_IsOneError()
    {
        Sample sample = Sample.Of("C4F10.FLD").Replace("-0.76128126", "0.76128126").Replace("8.314462618", "8314.462618");

        Diagnostic found = Assert.Single(sample.Validate());

        Assert.Equal(("FF5104", Severity.Error, sample.EditedLine), (found.Code, found.Severity, found.Line));
    }

    [Fact]
    public void Validate_UnknownTypeOfIdealGasTerm_IsOneErrorAtTheType()
    {
        Sample sample = Sample.Of("C4F10.json").Replace("IdealGasHelmholtzLogTau", "IdealGasJoback");

        Diagnostic found = Assert.Single(sample.Validate());

        Assert.Equal(("FF2130", Severity.Error, sample.EditedLine), (found.Code, found.Severity, found.Line));
    }

    [Theory]
    [InlineData("", Severity.Warning)]
    [InlineData("\"INCHI_STRING\": \"InChI=1S/C4F10/c5-1(6,3(9,10)11)2(7,8)4(12,13)14\", ", Severity.Error)]
    public void Validate_MolarMassIsNotTheFormulas_IsAnErrorIfTheInChIBearsOutTheFormula(string inchi, Severity severity)
    {
        Sample sample = Sample.Of("C4F10.json").Replace("\"FORMULA\"", inchi + "\"FORMULA\"").Replace("0.238027", "0.283027");

        Assert.Equal(severity, sample.AssertReports("FF5102").Severity);
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_TypoThatRuinsTheLiquidAndHardlyShowsAtTheAnchor_IsAnError()
    {
        Sample sample = Sample.Of("coolprop-8/R407C.json").Replace("5.3,", "5.83,", after: "alphar");

        Assert.Equal(Severity.Error, sample.AssertReports("FF5501").Severity);
    }

    [Theory]
    [InlineData("dilute.terms[2].n", 2)]
    [InlineData("residual.terms[4].n", 3)]
    public void Validate_SlipInAModelThatFailsInTheColdestGas_HasAWarningAtAnotherPlace(string field, double factor)
    {
        // Propane's gas has 2.4 mW/(m K) at the triple point, and 18.5 at 300 K.
        Fluid propane = FluidFile.Load("Propane").Fluid;
        int index = propane.Correlations.ToList().FindIndex(each => each.Property == CorrelatedProperty.ThermalConductivity);
        string model = $"correlations[{index}]";
        Fluid extrapolated = propane.WithValue($"{model}.dilute.terms[0].n", -0.0025);
        Fluid mistyped = Model.FieldSetter.Replace(extrapolated, $"{model}.{field}", old => factor * (double)old);

        Assert.Equal([$"{model}.range.Tmin"], Places(extrapolated));
        Assert.Single(Places(mistyped), place => place == $"{model}.{field.Split('.')[0]}");
    }

    [Fact]
    public void Validate_SurfaceTensionThatTurnsAtItsEnd_DoesNotHideAWrongSize()
    {
        // The second term outweighs the first from 0.975 Tc on.
        Sample turning = new Sample(TransportSamples.Propane)
            .Replace("-0.01748", "-0.0006", after: "#STN").Replace("4.404", "0.01", after: "#STN");
        Assert.Equal("FF4551", Assert.Single(turning.WarningsAndErrors()).Code);

        Assert.Equal("FF4552", Assert.Single(turning.Replace("0.05334", "0.5334").WarningsAndErrors()).Code);
    }

    [Fact]
    public void Validate_SlipInAnAncillaryThatIsAPoorFit_IsNamedBesideThat()
    {
        Sample poor = PoorlyFitted();
        Diagnostic old = poor.AssertReports("FF5303", poor.LineOf("\"rhoV\""));
        Sample mistyped = poor.Replace("-24.160", "24.160");

        List<Diagnostic> found = mistyped.WarningsAndErrors();

        Assert.Equal([("FF5303", old.Line), ("FF5502", mistyped.EditedLine)], found.Select(each => (each.Code, each.Line)));
    }

    [Fact]
    public void Validate_AncillaryThatWasAPoorFitIsRuined_HasItsWarningAtAnotherPlace()
    {
        Sample ruined = PoorlyFitted().Replace("-24.160, -67.136", "-31.5, -12.3");

        Diagnostic found = Assert.Single(ruined.WarningsAndErrors());

        Assert.Equal(("FF5303", ruined.EditedLine), (found.Code, found.Line));
        Assert.Contains("more than a poor fit", found.Message, StringComparison.Ordinal);
    }

    // Two more terms take the vapour's density a few per cent off at either end of the curve, and leave its middle as it is.
    private static Sample PoorlyFitted() => Sample.Of("C4F10.json")
        .Replace("-182.16]", "-182.16, 0.00021, 120]").Replace("6.8, 15.0]", "6.8, 15.0, -1.51, 13.3]");

    private static IEnumerable<string?> Places(Fluid fluid) =>
        FluidValidator.Validate(fluid).Where(each => each.Severity > Severity.Info).Select(each => each.ValuePath);
}

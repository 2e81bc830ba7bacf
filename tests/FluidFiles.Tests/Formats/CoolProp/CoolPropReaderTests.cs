using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.CoolProp;

public sealed class CoolPropReaderTests
{
    private const string Lead = """{"type": "IdealGasHelmholtzLead", "a1": 7.00619051416, "a2": -4.93953188697},""";
    private const string SecondLead = """{"a1": 0, "a2": 0, "type": "IdealGasHelmholtzLead"},""";

    private static readonly CoolPropText Sound = CoolPropText.OfFixture();

    [Fact]
    public void Read_OfAFixture_GivesThePapersNumbers()
    {
        // Gao et al., Tables 1, 6 and 10.
        MultiparameterEquation equation = Sound.Equation;

        Assert.Empty(Sound.Diagnostics);
        Assert.Equal((0.238027, 386.326, 2637), (equation.MolarMass, equation.ReducingTemperature, equation.ReducingDensity));
        Assert.Equal(
            [new HeatCapacityTerm(14, 0), new PlanckEinsteinTerm(2.164, 368), new PlanckEinsteinTerm(15.64, 810)],
            equation.IdealGas?.Terms);
        Assert.Equal(new PowerTerm(-1.7144149, 1.62, 1, 2), equation.Terms[5]);
        Assert.Equal(new GaussianTerm(-0.1017598, 1.9, 2, 1.846, 1.29, 0.926, 1.139), equation.Terms[13]);
    }

    [Theory]
    [InlineData("0.97089776", "one", "FF2003", "one,", "'one'")]
    [InlineData("0.97089776", "\"0.97\"", "FF2008", "\"0.97\"", "'EOS[0].alphar[0].n[1]' must be a number")]
    [InlineData("0.97089776", "\"????\"", "FF2008", "\"????", "still to be filled in")]
    [InlineData("0.97089776", "1e999", "FF0005", "1e999", "not a finite number")]
    [InlineData("0.97089776", "0,97089776", "FF0004", "0,97", "'0.97089776'")]
    [InlineData("[1.0, 0.135, ", "[0.135, ", "FF2011", "\"t\": [0.135", "'EOS[0].alphar[0].t' has 4 values, but 'n' beside it has 5")]
    [InlineData("Gaussian", "Gausian", "FF2012", "\"ResidualHelmholtzGausian", "Did you mean 'ResidualHelmholtzGaussian'?")]
    [InlineData("HelmholtzLead", "HelmholtzLeed", "FF2012", "\"IdealGasHelmholtzLeed", "'EOS[0].alpha0[0].type'")]
    [InlineData("\"epsilon\"", "\"epsilom\"", "FF2009", "\"epsilom", "'EOS[0].alphar[2].epsilom' is not known")]
    [InlineData("\"acentric\"", "\"accentric\"", "FF2009", "\"accentric", "Did you mean 'acentric'?")]
    [InlineData("\"rhoV\":", "\"rhov\":", "FF2009", "\"rhov", "Did you mean 'rhoV'?")]
    [InlineData("\"molar_mass\": 0.238027, ", "", "FF2009", "{\n      \"description", "lacks the key 'molar_mass'")]
    [InlineData("0.238027", "0", "FF0005", "0, \"molar_mass_units", "above zero")]
    [InlineData("\"kg/mol\"", "\"g/mol\"", "FF2105", "\"g/mol", "a factor of 1000")]
    public void Read_OfAnError_PlacesItAloneAndGivesNoFluid(string old, string typed, string code, string at, string phrase)
    {
        CoolPropText file = Sound.With(old, typed);

        AssertOnly(file, Severity.Error, code, at, phrase);
        Assert.Empty(file.Parsed.Fluids);
    }

    [Theory]
    [InlineData("\"hs_anchor\"", "\"hs_ancor\"", "FF2010", "\"hs_ancor", "Did you mean 'hs_anchor'?")]
    [InlineData("\"BibTeX_EOS\": \"\",", "", "FF2102", "{\n      \"description", "lacks BibTeX_EOS")]
    [InlineData("\"p\": 2322400", "\"p\": 99999999", "FF2103", "\"reducing\"", "placeholder for p")]
    [InlineData("\"p_units\": \"Pa\"", "\"p_units\": \"kPa\"", "FF2104", "\"kPa", "a factor of 1000")]
    [InlineData("\"Tcrit\"", "\"R\": 1.0, \"Tcrit\"", "FF2106", "1.0, \"Tcrit", "off by the factor R/1 = 8.31446")]
    [InlineData(Lead, Lead + SecondLead, "FF2108", "\"IdealGasHelmholtzLead\"}", "refuses a second")]
    [InlineData(Lead, "", "FF2109", "{\"type\": \"IdealGasHelmholtzLogTau", "ln(delta)")]
    [InlineData("\"l\": [2,", "\"l\": [-2,", "FF2110", "-2,", "no exponential")]
    [InlineData("\"l\": [2,", "\"g\": [0.5, 1, 1, 1], \"l\": [2,", "FF2110", "\"g\"", "has no effect")]
    [InlineData("\"rhoLnoexp\"", "\"rhoLnoexpo\"", "FF2110", "\"rhoLnoexpo", "Did you mean 'rhoLnoexp'?")]
    public void Read_OfSomethingDoubtful_WarnsAndGoesOn(string old, string typed, string code, string at, string phrase)
    {
        CoolPropText file = Sound.With(old, typed);

        AssertOnly(file, Severity.Warning, code, at, phrase);
        Assert.Single(file.Parsed.Fluids);
    }

    [Fact]
    public void Read_OfEveryTruncation_SaysThatTheFileIsCutShort()
    {
        for (int length = 1; length < Sound.Text.TrimEnd().Length; length += 7)
        {
            Diagnostic fault = Assert.Single(new CoolPropText(Sound.Text[..length]).Diagnostics);
            Assert.Equal(("FF2001", Sound.Text[..length].TrimEnd().Count('\n') + 1), (fault.Code, fault.Line));
        }
    }

    [Fact]
    public void Read_OfSeveralFaults_ReportsEachOnce() => Assert.Equal(
        ["FF0003", "FF2003", "FF2012", "FF2011"],
        Sound.With("-0.76128126", "\u22120.76128126").With("1.62", "x").With("Gaussian", "Gauss").With("4.3, 15.1", "4.3")
            .Diagnostics.Select(fault => fault.Code));

    [Fact]
    public void Read_AfterAPastedMinus_StillGivesTheFluid() =>
        Assert.Equal(Sound.Fluid, Sound.With("-0.76128126", "\u22120.76128126").Fluid);

    [Fact]
    public void Read_OfAnRKeyThatIsNotTheGasConstant_GivesTheHeatCapacityThatWasMeant()
    {
        IdealGasTerm? term = Sound.With("\"Tcrit\"", "\"R\": 1.0, \"Tcrit\"").Equation.IdealGas?.Terms[1];

        Close.Relative(2.164 / 8.314462618, Assert.IsType<PlanckEinsteinTerm>(term).N, 1e-15);
    }

    [Fact]
    public void Read_OfAConvertedPolynomialInReducedTemperature_WarnsOfItsSize()
    {
        const string Block = """{"type": "IdealGasHelmholtzCP0PolyT", "c": [15], "t": [1], "Tc": 386.326, "T0": 298, "R": 8.314462618},""";

        AssertOnly(Sound.With(Lead, Lead + Block), Severity.Warning, "FF2110", "[15]", "divide each by T*^t");
    }

    [Fact]
    public void Read_OfAnArray_GivesEachFluid()
    {
        CoolPropText other = CoolPropText.OfFixture("R1243ZF");

        Assert.Equal([Sound.Fluid, other.Fluid], new CoolPropText($"[{Sound.Text},{other.Text}]").Parsed.Fluids.Select(each => each.Fluid));
    }

    [Theory]
    [InlineData("{\"name\": \"left-pad\"}")]
    [InlineData("[]")]
    [InlineData("42")]
    public void Read_OfOtherJson_SaysThatItIsNoFluid(string text) =>
        Assert.Equal("FF2101", Assert.Single(new CoolPropText(text).Diagnostics).Code);

    [Fact]
    public void Read_OfUnknownKeysAndComments_KeepsOnlyTheKeys()
    {
        CoolPropText file = Sound.With("\"pseudo_pure\"", "\"//\": \"a\", \"//\": \"b\", \"fit\": {\"points\": [ 1.50 ]}, \"pseudo_pure\"");

        Assert.Empty(file.Diagnostics);
        Assert.Equal([new KeptContent(KeptOrigin.CoolProp, "fit", "{\"points\":[1.50]}")], file.Equation.Kept);
    }

    [Fact]
    public void Read_OfAnOffsetWithoutNumbers_NamesTheReferenceState() => Assert.Equal(
        ReferenceState.Iir,
        Sound.With(Lead, Lead + """{"type": "IdealGasHelmholtzEnthalpyEntropyOffset", "reference": "IIR"},""").Fluid.ReferenceState);

    private static void AssertOnly(CoolPropText file, Severity severity, string code, string at, string phrase)
    {
        Diagnostic fault = Assert.Single(file.Diagnostics);
        Assert.Equal((severity, code, file.PositionOf(at)), (fault.Severity, fault.Code, (fault.Line ?? 0, fault.Column ?? 0)));
        Assert.Contains(phrase, fault.Message, StringComparison.Ordinal);
    }
}

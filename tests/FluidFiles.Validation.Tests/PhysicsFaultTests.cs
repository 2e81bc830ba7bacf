namespace FluidFiles.Validation.Tests;

/// <summary>Faults that leave a file well formed, and that only its physics shows, in each format that can have them.</summary>
public class PhysicsFaultTests
{
    private const string Fld = "C4F10.FLD";
    private const string Json = "C4F10.json";
    private const string Native = "native";

    public static TheoryData<string> Formats => [Fld, Json, Native];

    [Theory]
    [InlineData(Fld, "NBP")]
    [InlineData(Native, "NBP")]
    public void Validate_ReferenceStateAboveTheCriticalPoint_IsAnError(string file, string declared)
    {
        // With another reducing temperature the equation is that of a fluid whose critical point is at 186 K.
        Sample cold = new(Sample.Of(file).Text.Replace("386.326", "186.326", StringComparison.Ordinal));
        Diagnostic fault = cold.Replace(declared, "IIR").AssertReports("FF5401", null, "273.15 K", "above the critical point");
        Assert.Equal(Severity.Error, fault.Severity);
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData("fld/8e6d3a3f-neon.FLD", "NBP ", "IIR ")]
    [InlineData("coolprop-8/OrthoHydrogen.json", "\"NBP\"", "\"IIR\"")]
    public void Validate_IirInACryogen_SaysThatItIsAboveTheCriticalPoint(string file, string declared, string typed) =>
        Sample.Of(file).Replace(declared, typed).AssertReports("FF5401", null, "273.15 K", "above the critical point");

    [Theory]
    [MemberData(nameof(Formats))]
    public void Validate_DigitLost_NamesTheTokenAndShowsStatedAgainstComputed(string file)
    {
        Sample sample = Sample.Of(file).Replace("-0.64918553", "-0.6418553");
        Assert.Equal(Severity.Error, sample.AssertReports("FF5501", null, "lost digit", "-0.64918553").Severity);
        Assert.Contains(
            sample.Validate(), each => each.Code == "FF5201" && each.Message.Contains("is stated as", StringComparison.Ordinal));
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_DigitLostInR1123_IsFoundThoughThePressureHardlyMoves()
    {
        Sample sample = Sample.Of("coolprop-8/R1123.json").Replace("-0.46059068", "-0.4605068");
        sample.AssertReports("FF5501", null, "-0.46059068");
        sample.AssertReports("FF5206", sample.LineOf("\"p\"", after: "hs_anchor"), "is stated as", "the equation gives");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Validate_DigitsTransposed_NamesTheToken(string file) =>
        Sample.Of(file).Replace("1.4986537", "1.4896537").AssertReports("FF5501", null, "transposed", "1.4986537");

    [Theory]
    [MemberData(nameof(Formats))]
    public void Validate_ExponentWithADoubledDigit_NamesTheToken(string file) =>
        Sample.Of(file).Replace("2.35", "2.335").AssertReports("FF5501", null, "2.35");

    [Theory]
    [MemberData(nameof(Formats))]
    public void Validate_BellWidthsSwapped_NamesBoth(string file) =>
        Sample.Of(file).Swap("1.803", "1.366").AssertReports("FF5501", null, "swapped", "1.803");

    [Theory]
    [InlineData(Fld, "FF5403")]
    [InlineData(Json, "FF5206")]
    [InlineData(Native, "FF5403")]
    public void Validate_IdealGasAmplitudesSwapped_NamesThemAndWhatDisagrees(string file, string effectCode)
    {
        Sample sample = Sample.Of(file).Swap("2.164", "15.64");
        sample.AssertReports("FF5501", null, "swapped");
        Assert.Contains(sample.Validate(), each => each.Code == effectCode);
    }

    [Fact]
    public void Validate_IdealGasWithTwoFaults_PointsAtBothForms()
    {
        Sample sample = Sample.Of(Fld).Replace("810.0", "910.0").Replace("2.164", "3.3");
        sample.AssertReports("FF5403", null, $"line {sample.LineOf("2.164")}");
        sample.AssertReports("FF5403", sample.LineOf("2.164"), $"line {sample.EditedLine}");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Validate_IntegrationConstantsSwapped_GivesThoseThatAreRight(string file)
    {
        string a1 = file == Json ? "7.00619051416" : "7.00619051417";
        Sample.Of(file).Swap(a1, "-4.93953188697").AssertReports("FF5501", null, "swapped", a1);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Validate_BothIntegrationConstantsWrong_GivesThoseThatAreRight(string file) =>
        Sample.Of(file).Replace("-4.93953188697", "-3.1").Replace("7.006190514", "5.2").AssertReports("FF5402", null, "7.00619051");

    [OutsideTheory(Needs.Corpus)]
    [InlineData("R1233zd(E)", "idealGas.terms[1].n", "idealGas.terms[2].n")]
    [InlineData("Tetrahydrofuran", "idealGas.constants.a1", "idealGas.constants.a2")]
    public void Validate_SwapsThatCoolPropOnceShipped_AreNamed(string fluid, string first, string second)
    {
        Sample sample = Sample.Of($"coolprop-8/{fluid}.json");
        FluidDocument document = sample.Load();
        string Token(string path) =>
            document.Source[document.Parsed.Fluids[0].Map.Nearest($"equations[0].{path}").GetValueOrDefault()].ToString();
        sample.Swap(Token(first), Token(second), after: "alpha0").AssertReports("FF5501", null, "swapped");
    }

    [Theory]
    [InlineData(Fld, "DV3", "DV4", "", "DV3")]
    [InlineData(Fld, "PS5", "PS3", "", "PS5")]
    [InlineData(Json, "false", "true", "\"rhoV\": {", "\"using_tau_r\": false")]
    [InlineData(Native, "\"exponential\"", "\"wagner\"", "", "exponential")]
    public void Validate_WrongAncillaryForm_GivesTheDeviationAndTheFormThatFits(
        string file, string form, string typed, string after, string advice)
    {
        Sample sample = Sample.Of(file).Replace(form, typed, after);
        sample.AssertReports("FF5304", null, "apart", advice);
        Assert.Single(sample.WarningsAndErrors());
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_HexaneWithItsFlagFlipped_NamesTheFlag() =>
        Sample.Of("coolprop-8/n-Hexane.json").Replace("\"using_tau_r\": false", "\"using_tau_r\": true", after: "\"rhoV\": {")
            .AssertReports("FF5304");

    [Theory]
    [MemberData(nameof(Formats))]
    public void Validate_TypoInAnAncillary_NamesTheTokenAlone(string file)
    {
        Sample sample = Sample.Of(file).Replace("32.084", "32.804");
        sample.AssertReports("FF5502", null, "32.084");
        Assert.Single(sample.WarningsAndErrors());
    }

    [Theory]
    [InlineData(Fld, "0.0010766", "1.0766")]
    [InlineData(Json, "1.0765768798", "0.0010765768798")]
    [InlineData(Native, "1.0766", "0.0010766")]
    public void Validate_PressureInAnotherUnit_SaysThatItLooksLikeAFactorOf1000(string file, string value, string typed)
    {
        Sample sample = Sample.Of(file).Replace(value, typed);
        sample.AssertReports("FF5207", null, "factor of 1000");
        Assert.Single(sample.WarningsAndErrors());
    }

    [Theory]
    [InlineData(Fld, "Acentric factor\r\n386")]
    [InlineData(Json, "\"critical\"")]
    [InlineData(Native, "\"equations\"")]
    public void Validate_CriticalTemperatureOfAnEarlierEquation_GivesStatedAgainstSolved(string file, string after)
    {
        Sample sample = Sample.Of(file);
        sample = file == Native ? sample.Replace("\"T\": 386.326", "\"T\": 386.2", after) : sample.Replace("386.326", "386.2", after);
        sample.AssertReports("FF5201", null, "386.2 K", "386.32");
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_AmmoniaWithItsFormerCriticalTemperature_Warns() => Assert.Equal(
        Severity.Warning,
        Sample.Of("coolprop-8/Ammonia.json").Replace("405.56", "405.4", after: "\"critical\": {")
            .AssertReports("FF5201", null, "405.4 K", "405.56").Severity);

    [Theory]
    [InlineData(Fld, "144.0", "145.0")]
    [InlineData(Fld, "238.027", "238.04")]
    [InlineData(Json, "144.0", "145.0")]
    [InlineData(Native, "144", "145")]
    public void Validate_ConstantChangedInOnePlace_GivesBothLines(string file, string value, string typed)
    {
        Sample sample = Sample.Of(file).Replace(value, typed);
        Diagnostic[] both = [.. sample.Validate().Where(each => each.Code == "FF5208")];
        Assert.Equal(2, both.Length);
        Assert.Equal(sample.EditedLine, both[0].Line);
        Assert.Contains($"line {both[1].Line}", both[0].Message, StringComparison.Ordinal);
        Assert.Contains($"line {both[0].Line}", both[1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_TypoInTheTemperatureOfAStoredState_NamesItAndNotTheOtherValues()
    {
        Sample sample = Sample.Of(Json).Replace("424.9586", "429.4586");
        sample.AssertReports("FF5502", null, "424.9586");
        Assert.Single(sample.WarningsAndErrors());
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_CoefficientEditedBesideASuperancillary_SaysThatCoolPropKeepsTheOldCurve()
    {
        Sample sample = Sample.Of("coolprop-8/R1243zf.json").Replace("0.701348", "0.7014");
        sample.AssertReports("FF5305", sample.LineOf("SUPERANCILLARY"), "CoolProp will go on using");
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_NumberEditedInsideASuperancillary_PointsAtItsExpansion()
    {
        Sample sample = Sample.Of("coolprop-8/R1243zf.json").Replace("14310.885462373786", "14410.885462373786");
        sample.AssertReports("FF5306", sample.EditedLine - 2, "jexpansions_rhoL[1]");
    }

    [OutsideFact(Needs.Corpus)]
    public void Validate_TypoInABwrCoefficient_NamesTheToken() =>
        Sample.Of("fld/R152A.FLD").Replace("-0.441333233", "0.441333233").AssertReports("FF5501", null, "wrong sign");

    [OutsideFact(Needs.Corpus)]
    public void Validate_R152aOfNistsConverter_SaysThatCp0IsOffByR()
    {
        Sample sample = Sample.Of("converted/R152A.json");
        Assert.Equal(Severity.Error, sample.AssertReports("FF2106", sample.LineOf("\"R\""), "factor R").Severity);
    }

    [Fact]
    public void Validate_Cp0TypedInJoules_SaysThatItIsOffByR()
    {
        Sample sample = Sample.Of(Json).Replace("13.0", "115.4").Replace("2.164, 15.64", "17.99, 130.04");
        sample.AssertReports("FF5404", sample.LineOf("alpha0"), "factor R");
    }

    [Fact]
    public void Validate_Cp0WithoutItsMultiplier_SaysThatItIsOffByR()
    {
        Sample sample = Sample.Of(Fld).Replace("1.0     8.314462618", "1.0     1.0");
        sample.AssertReports("FF5403", sample.LineOf(" 14.0 "), "factor R");
        sample.AssertReports("FF5404", sample.LineOf("CPP    !Ideal"), "factor 1/R");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Validate_WrongCasCheckDigit_GivesTheRightOne(string file) =>
        Sample.Of(file).Replace("355-25-9", "355-25-7").AssertReports("FF5101", null, "355-25-9");

    [Theory]
    [MemberData(nameof(Formats))]
    public void Validate_MolarMassThatIsNotTheFormulas_GivesTheFormulas(string file) =>
        Sample.Of(file).Replace(file == Fld ? "238.027" : "0.238027", file == Fld ? "283.027" : "0.283027")
            .AssertReports("FF5102", null, "238.027");

    [Theory]
    [InlineData(Fld, "450.0", "45.0", "FF5209")]
    [InlineData(Fld, "10000.0", "-10000.0", "FF5209")]
    [InlineData(Fld, "8.604", "8.640", "FF5202")]
    [InlineData(Json, "0.372", "0.327", "FF5204")]
    [InlineData(Json, "1834.3837481", "1843.3837481", "FF5205")]
    [InlineData(Json, "3970871.3272", "3970817.3272", "FF5206")]
    [InlineData(Json, "n-Perfluorobutane", "????", "FF5105")]
    public void Validate_TypoInAStatedValue_WarnsOnItsLine(string file, string value, string typed, string code) =>
        Sample.Of(file).Replace(value, typed).AssertReports(code);

    [Fact]
    public void Validate_ConstantsOfAnotherReferenceState_IsOnlyARemark()
    {
        Sample sample = Sample.Of(Fld).Replace("NBP", "IIR");
        Assert.Equal(Severity.Info, sample.AssertReports("FF5402", sample.LineOf("7.006"), "meet the reference state NBP").Severity);
    }

    [Fact]
    public void Validate_TermThatSurvivesAtZeroDensity_Warns()
    {
        // The term has no effect on any pressure.
        Sample sample = Sample.Of(Fld).Replace("  9  4", " 10  4").Replace(" 0.025377604", " 0.01 1.0 0. 0.\r\n 0.025377604");
        Assert.Contains(
            sample.WarningsAndErrors(), each => each.Code == "FF5302" && each.Message.Contains("d = 0", StringComparison.Ordinal));
    }

    [Fact]
    public void Validate_TwoTyposInAnEquation_NamesNoToken()
    {
        List<Diagnostic> found = Sample.Of(Json).Replace("0.28005904", "0.29").Replace("-0.2553212", "-0.24").WarningsAndErrors();
        Assert.Contains(found, each => each.Code == "FF5206");
        Assert.DoesNotContain(found, each => each.Code is "FF5501" or "FF5502");
    }

    [Fact]
    public void Validate_EquationWithoutALiquid_IsAnError()
    {
        Sample sample = Sample.Of(Json).Replace("[0.025377604, 0.97089776, -0.76128126, -1.2517125,", "[0.025377604, 19.7, 7.6, 12.5,");
        Assert.Contains(sample.WarningsAndErrors(), each => each is { Code: "FF5301", Severity: Severity.Error });
    }
}

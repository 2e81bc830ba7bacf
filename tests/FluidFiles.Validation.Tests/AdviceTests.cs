namespace FluidFiles.Validation.Tests;

/// <summary>The cause of a fault is named as what it is, or not at all, and its effects do not hide it.</summary>
public class AdviceTests
{
    private const string Fld = "C4F10.FLD";
    private const string Json = "C4F10.json";

    private static readonly string[] Etas = ["1.431", "1.803", "1.608", "1.837", "1.846"];
    private static readonly string[] Betas = ["1.544", "1.366", "0.876", "1.117", "1.29 "];
    private static readonly string[] Gammas = ["1.265", "1.156", "0.916", "0.927", "0.926"];
    private static readonly string[] Epsilons = ["0.781", "0.723", "0.842", "0.652", "1.139"];

    [Fact]
    public void Validate_ConstantCorrectedAfterTheStatesWereComputed_GivesBothReadingsAndACureThatWorks()
    {
        Fluid old = Sample.Of(Json).Load().Fluid.WithValue("equations[0].reducingDensity", 2640);
        Sample written = new(Files.Text(Files.Write(old, FluidFormat.CoolProp).Bytes));
        Sample corrected = written.Replace("2640", "2637", after: "\"reducing\"");

        corrected.AssertReports("FF5501", null, "2640", "if this number is a correction", "Normalize");
        AssertNoErrorAndNormalizingCures(corrected);
    }

    [Fact]
    public void Validate_IntegrationConstantsAddedAfterTheStatesWereComputed_OffersNoRepair()
    {
        Fluid old = Sample.Of(Json).Load().Fluid.WithValue("equations[0].idealGas.constants.a2", 0);
        Sample written = new(Files.Text(Files.Write(old, FluidFormat.CoolProp).Bytes));
        Sample corrected = written.Replace("\"a2\": 0", "\"a2\": -4.93953188697");

        Assert.Contains(corrected.Validate(), each => each.Code == "FF5815");
        Assert.Single(corrected.Validate(), each => each.Code == "FF5205");
        Assert.DoesNotContain(corrected.Validate(), each => each.SuggestedRepairs.Count > 0);
        AssertNoErrorAndNormalizingCures(corrected);
    }

    [Theory]
    [InlineData(Json, 4, "n = 0.28, t = 0.42, d = 3 and l = 0")]
    [InlineData(Fld, 3, "n = -1.25, t = 1, d = 2 and l = 0")]
    public void Validate_TermDropped_SaysThatOneSeemsToBeMissing(string file, int row, string description)
    {
        Diagnostic fault = OnlyError(FluidValidator.Validate(WithTerms(file, terms => terms.Where((_, i) => i != row))));

        Assert.Equal("FF5814", fault.Code);
        Assert.Contains(description, fault.Message, StringComparison.Ordinal);
    }

    // A Gaussian term has six numbers, and its fit can end in a local minimum. A superancillary gives it the most conditions.
    [OutsideFact(Needs.Corpus)]
    public void Validate_GaussianTermDropped_SaysThatOneSeemsToBeMissing() => Assert.Contains(
        FluidValidator.Validate(WithTerms("coolprop-8/R1243zf.json", terms => terms.Where((_, i) => i != 12))),
        each => each.Code == "FF5814" && each.Message.Contains("Gaussian", StringComparison.Ordinal));

    // These equations were rewritten from the BWR form. A term with d = 0 changes no pressure, so every stated pressure is still met.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("coolprop-8/R152A.json", 0)]
    [InlineData("coolprop-8/R21.json", 14)]
    public void Validate_TermWithoutDensityDropped_IsAnErrorAndNotCalledStale(string file, int row)
    {
        IReadOnlyList<Diagnostic> found = FluidValidator.Validate(WithTerms(file, terms => terms.Where((_, i) => i != row)));

        Assert.Contains("d = 0", Assert.Single(found, each => each.Severity == Severity.Error).Message, StringComparison.Ordinal);
        Assert.DoesNotContain(found, each => each.Code == "FF5815" || each.SuggestedRepairs.Count > 0);
    }

    [Fact]
    public void Validate_RowPastedTwice_IsAnErrorAtTheSecond()
    {
        Diagnostic fault = OnlyError(FluidValidator.Validate(WithTerms(Json, terms => [.. terms.Take(5), .. terms.Skip(4)])));

        Assert.Equal(("FF5813", "equations[0].terms[5]"), (fault.Code, fault.ValuePath));
    }

    [Fact]
    public void Validate_GaussianWidthsWithThePapersSign_IsOneError()
    {
        Sample sample = Etas.Concat(Betas).Aggregate(Sample.Of(Fld), (text, width) => text.Replace($"-{width}", width));

        Assert.Equal("FF5811", Assert.Single(sample.Validate()).Code);
        sample.AssertReports("FF5811", sample.LineOf(Etas[0]), "eta and beta", "wrong sign");
    }

    [Fact]
    public void Validate_TwoColumnsSwapped_IsOneErrorWhoseRepairRestoresTheFile()
    {
        Sample sample = Gammas.Zip(Epsilons).Aggregate(Sample.Of(Fld), (text, row) => text.Swap(row.First, row.Second, after: "1.4986537"));

        Diagnostic fault = Assert.Single(sample.Validate());

        Assert.Contains("gamma and epsilon seem to be swapped", fault.Message, StringComparison.Ordinal);
        Assert.Equal(Sample.Of(Fld).Text, TextEdit.Apply(sample.Text, fault.SuggestedRepairs));
    }

    [Theory]
    [InlineData(Fld)]
    [InlineData(Json)]
    public void Validate_TwoTypos_NamesBoth(string file)
    {
        Sample sample = Sample.Of(file).Replace("-0.64918553", "0.64918553").Replace("1.62", "1.26");

        sample.AssertReports("FF5501", null, "with 1.62");
        sample.AssertReports("FF5501", sample.LineOf("0.64918553"), "wrong sign");
    }

    [Fact]
    public void Validate_RuinedBeyondRepair_IsOneErrorWithAnExample()
    {
        Sample sample = Sample.Of(Fld).Replace("0.28005904", "0.2611").Replace("-0.2553212", "-0.3172").Replace("1.1662335", "1.2193");

        Diagnostic fault = Assert.Single(sample.Validate());

        Assert.Equal(("FF5810", Severity.Error), (fault.Code, fault.Severity));
        Assert.Contains("386.326 K", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Fld)]
    [InlineData(Json)]
    public void Validate_ExponentialGivenToAPlainTerm_AdvisesZeroAndNotMinusOne(string file)
    {
        Sample sample = file == Fld
            ? Sample.Of(file).Replace("3.  0.", "3.  1.", after: "0.28005904")
            : Sample.Of(file).Replace("[0, 0, 0, 0, 0]", "[0, 0, 0, 0, 1]", after: "\"l\"");

        sample.AssertReports("FF5501", null, "with 0");
    }

    [Fact]
    public void Validate_ExponentThatMakesItsTermVanish_IsNamed() =>
        Sample.Of(Fld).Replace("4.5997    1.5", "4.5997    41.5").AssertReports("FF5502", null, "with 1.5");

    [Fact]
    public void Validate_GasConstantChangedInTheEquationAlone_NotesBothLines()
    {
        Sample sample = Sample.Of(Fld).Replace("8.314462618", "8.3144598");

        sample.AssertReports("FF5816", null, $"line {sample.LineOf("8.314462618")}");
    }

    [Theory]
    [InlineData("450.0", "340.0", "below the critical temperature")]
    [InlineData("10000.0", "100.0", "far below the critical pressure")]
    public void Validate_RangeThatEndsBelowTheCriticalPoint_Warns(string limit, string typed, string phrase) =>
        Sample.Of(Fld).Replace(limit, typed).AssertReports("FF5209", null, phrase);

    [Fact]
    public void Validate_ValueThatIsFarOff_GivesAFactorAndNoPercentage() =>
        Sample.Of(Fld).Replace("0.0010766", "0.0000031").AssertReports("FF5202", null, "(a factor of 350 apart)");

    // Two Gaussian terms of this equation nearly cancel, so that removing the second makes up for a typo in the first.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("fld/NEWR1234YF.FLD", "1.061 ", "1.261 ", "1.061 ", "1.061 ")]
    [InlineData("fld/654732b6-sulfur-hexafluoride.FLD", "5.75 ", "7.55 ", "-350.  1.16", "-350. -1.16")]
    public void Validate_TyposThatOtherNumbersCanMakeUpFor_IsAnErrorThatBlamesNoSoundNumber(
        string file, string first, string firstTyped, string second, string secondTyped)
    {
        Sample once = Sample.Of(file).Replace(first, firstTyped);
        Sample twice = second == secondTyped ? once : once.Replace(second, secondTyped);

        List<Diagnostic> found = twice.WarningsAndErrors();

        Assert.Contains(found, each => each.Severity == Severity.Error);
        int?[] editedLines = [once.EditedLine, twice.EditedLine];
        Assert.All(found.Where(each => each.SuggestedRepairs.Count > 0), each => Assert.Contains(each.Line, editedLines));
    }

    private static Diagnostic OnlyError(IReadOnlyList<Diagnostic> found)
    {
        Assert.InRange(found.Count, 1, 2);
        return Assert.Single(found, each => each.Severity == Severity.Error);
    }

    private static Fluid WithTerms(string file, Func<ValueList<ResidualTerm>, IEnumerable<ResidualTerm>> edit)
    {
        Fluid fluid = Sample.Of(file).Load().Fluid;
        MultiparameterEquation equation = Assert.IsType<MultiparameterEquation>(fluid.Equations[0]);
        return fluid with { Equations = [equation with { Terms = [.. edit(equation.Terms)] }] };
    }

    private static void AssertNoErrorAndNormalizingCures(Sample sample)
    {
        Assert.DoesNotContain(sample.Validate(), each => each.Severity == Severity.Error);
        Assert.Empty(FluidValidator.Validate(Files.Convert(sample.Load(), FluidFormat.CoolProp)));
    }
}

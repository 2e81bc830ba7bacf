namespace FluidFiles.Validation.Tests.TypoSearch;

/// <summary>A number that is split by a blank, or typed twice, moves the rest of its row by a column.</summary>
public class LongRowTests
{
    private static readonly string Sound = Sample.Of("C4F10.FLD").Load().Text;

    [Theory]
    [InlineData("1.1662335", "1.166 2335", "1.1662335", "FF5501")]
    [InlineData("1.1662335", "1 .1662335", "1.1662335", "FF5501")]
    [InlineData("2.35 ", "2.3 5 ", "2.35", "FF5501")]
    [InlineData("0.025377604", "2.5377604 -2", "2.5377604e-2", "FF5501")]
    [InlineData("1.62 ", "1.62 1.62 ", "1.62", "FF5501")]
    [InlineData("15.64    810.0", "15.6 4    810.0", "15.64", "FF5501")]
    [InlineData("2.164            368.0", "2.164            36 8.0", "368.0", "FF5501")]
    [InlineData("-4.4355", "-4.43 55", "-4.4355", "FF5502")]
    [InlineData(" 4.5997", " 4.5997 4.5997", "4.5997", "FF5502")]
    public void Validate_RowWithASurplusNumber_SuggestsTheRepairThatRestoresTheFluid(
        string passage, string typed, string meant, string code)
    {
        string text = Sound.Replace(passage, typed, StringComparison.Ordinal);

        IReadOnlyList<Diagnostic> found = FluidValidator.Validate(FluidFile.Parse(text));

        Diagnostic typo = Assert.Single(found, each => each.SuggestedRepairs.Count > 0);
        Assert.Equal((code, Files.PositionOf(Sound, passage).Line), (typo.Code, typo.Line));
        Assert.Contains($"with {meant},", typo.Message, StringComparison.Ordinal);
        Assert.Equal(FluidOf(Sound), FluidOf(TextEdit.Apply(text, typo.SuggestedRepairs)));
        Assert.DoesNotContain(found, each => each.Code is "FF5810" or "FF5301");
    }

    [Fact]
    public void Validate_SplitNumberInAGaussianTerm_IsAnErrorOfReadingAtItsRow()
    {
        IReadOnlyList<Diagnostic> found =
            FluidValidator.Validate(FluidFile.Parse(Sound.Replace("-1.803", "-1.8 03", StringComparison.Ordinal)));

        Assert.Equal(["FF1007", "FF1008"], found.Select(each => each.Code));
        Assert.All(found, each => Assert.Equal(Files.PositionOf(Sound, "-1.803").Line, each.Line));
    }

    [Fact]
    public void Validate_HarmlessSurplusNumberBesideATypo_NamesTheTypo()
    {
        string text = Sound.Replace("1.1662335        1.01      2.  1.", "-1.1662335        1.01      2.  1. 5", StringComparison.Ordinal);

        Diagnostic typo = Assert.Single(FluidValidator.Validate(FluidFile.Parse(text)), each => each.SuggestedRepairs.Count > 0);

        Assert.StartsWith("-1.1662335 seems to have a wrong sign", typo.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_SplitNumberAndATypoInAnAncillary_NamesBoth()
    {
        string text = Sound
            .Replace("1.1662335", "1.166 2335", StringComparison.Ordinal)
            .Replace("-4.4355", "4.4355", StringComparison.Ordinal);

        IEnumerable<TextEdit> repairs = FluidValidator.Validate(FluidFile.Parse(text)).SelectMany(each => each.SuggestedRepairs);

        Assert.Equal(FluidOf(Sound), FluidOf(TextEdit.Apply(text, repairs)));
    }

    private static Fluid FluidOf(string text) => Files.Sound(FluidFile.Parse(text)).Fluid;
}

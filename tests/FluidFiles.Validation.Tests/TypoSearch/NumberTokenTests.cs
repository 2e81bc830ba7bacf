using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Tests.TypoSearch;

public class NumberTokenTests
{
    [Theory]
    [InlineData("0.25", "-0.25", "a wrong sign")]
    [InlineData("-.36d-04", ".36d-04", "a wrong sign")]
    [InlineData("25.4", "2.54", "a factor of ten")]
    [InlineData("1.5E+12", "1.5E-12", "a wrong power of ten")]
    [InlineData("-8.704257", "-8.704275", "two transposed digits")]
    [InlineData("1.2334", "1.234", "a doubled or surplus digit")]
    [InlineData("-0.4605068", "-0.46059068", "a lost digit")]
    [InlineData("3.0", "2.0", "a wrong digit")]
    public void Corrections_OfATypo_HoldWhatWasMeant(string typed, string meant, string kind) =>
        Assert.Contains((meant, kind), Parse(typed).Corrections().Select(origin => (origin.Token.ToString(), origin.Kind.Name)));

    [Theory]
    [InlineData("0.5")]
    [InlineData("10")]
    [InlineData("-7")]
    [InlineData("1.05e-3")]
    public void Corrections_OfAJsonNumber_AreJsonNumbers(string typed) =>
        Assert.All(Parse(typed).Corrections(), origin => Assert.Matches(@"^-?(0|[1-9]\d*)(\.\d+)?(e-?\d+)?$", origin.Token.ToString()));

    [Theory]
    [InlineData("")]
    [InlineData("3*0.")]
    [InlineData("1.2.3")]
    public void Parse_NoNumber_IsNull(string text) => Assert.Null(NumberToken.Parse(text));

    private static NumberToken Parse(string text) => Assert.IsType<NumberToken>(NumberToken.Parse(text));
}

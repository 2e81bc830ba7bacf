namespace FluidFiles.Validation.Tests;

public class StatedDigitsTests
{
    [Theory]
    [InlineData(2322400, 100)]
    [InlineData(2322400.0000000005, 100)]
    [InlineData(-0.27521, 1e-5)]
    [InlineData(4000, 10)]
    public void Unit_OfANumber_IsItsLastStatedDigit(double value, double unit) => Close.Relative(unit, StatedDigits.Unit(value), 1e-12);

    [Theory]
    [InlineData(386.41, 386.411, true)]
    [InlineData(5.5714, 5.57145, true)]
    [InlineData(386.412, 386.411, false)]
    [InlineData(400, 404, false)]
    public void Agree_TwoStatements_AllowsOnlyRounding(double left, double right, bool agree) =>
        Assert.Equal(agree, StatedDigits.Agree(left, right));

    [Theory]
    [InlineData("2320.", true)]
    [InlineData("2320.1", false)]
    public void Validate_RoundedCriticalPressure_IsJudgedByItsDigits(string pressure, bool isQuiet)
    {
        Sample sample = new(Sample.Of("C4F10.FLD").Text.Replace("2322.4  ", $"{pressure}  ", StringComparison.Ordinal));
        Assert.Equal(isQuiet, !sample.WarningsAndErrors().Exists(each => each.Code == "FF5201"));
    }
}

using CsCheck;
using FluidFiles.Model;

namespace FluidFiles.Tests.Model;

public sealed class DecimalsTests
{
    [Theory]
    [InlineData(1514.9, -3, "1.5149")]
    [InlineData(0.238027, 3, "238.027")]
    [InlineData(-2.317613e-7, 0, "-2.317613e-7")]
    [InlineData(6e7, -3, "60000")]
    [InlineData(1e20, 0, "1e20")]
    [InlineData(0.00025, 0, "0.00025")]
    public void Format_WithShift_MovesThePoint(double value, int shift, string expected) =>
        Assert.Equal(expected, Decimals.Format(value, shift));

    [Fact]
    public void Parse_OfAnyFormattedDouble_GivesItBack() =>
        Gen.Select(Gen.Double.Where(double.IsFinite), Gen.Int[-9, 9])
            .Sample(
                (value, shift) => Decimals.Parse(Decimals.Format(value, shift), -shift) == value,
                seed: "0000000000a1",
                iter: 2000,
                threads: 1);

    [Fact]
    public void Add_OfTypedDecimals_HasNoBinaryResidue() => Assert.Equal(3.1, Decimals.Add(4.1, -1));

    [Fact]
    public void ToTheta_OfAQuotient_FindsTheRoundTemperature() => Assert.Equal(368, TauPowers.ToTheta(368 / 386.326, 386.326));
}

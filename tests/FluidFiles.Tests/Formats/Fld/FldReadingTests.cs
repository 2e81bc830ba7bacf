using System.Globalization;
using System.Text;
using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.Fld;

public sealed class FldReadingTests
{
    private static readonly Fluid Fixture = FluidFile.Load(Repository.Fixture("C4F10.FLD")).Fluid;

    [Theory]
    [InlineData("0.025377604", "2.5377604d-2")]
    [InlineData("0.025377604", "+.25377604D-01")]
    [InlineData("0.025377604", "25.377604-3")]
    [InlineData("0.025377604", "0.0025377604Q+001")]
    [InlineData("0.025377604      1.0       4.  0.", "0.025377604,1,4,0")]
    [InlineData("0.025377604      1.0       4.  0.", "0.025377604\t1.0 , 4. 0. /")]
    [InlineData("0.781    0. 0. 0.", "0.781 3*0.")]
    [InlineData("  9  4   5 12   0  0   0 0  0 0  0 0", "9 4 5 12")]
    [InlineData("#AUX", "     @AUX")]
    [InlineData("-1.2517125", "! a remark\r\n\r\n-1.2517125")]
    public void Parse_AnotherSpelling_GivesTheSameFluid(string passage, string replacement)
    {
        ReadResult result = FluidFile.Parse(Files.Edited("C4F10.FLD", passage, replacement));

        Assert.Empty(result.Diagnostics);
        Assert.Equal(Fixture, result.Document?.Fluid);
    }

    [Theory]
    [InlineData("utf-8", true, "\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\r\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("latin1", false, "\r\n")]
    public void Read_AnyEncodingAndLineEnd_GivesTheSameFluidAndTheSameBytesBack(string name, bool marked, string lineEnd)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        string text = Files.Edited("C4F10.FLD", "Decafluorobutane", "Décafluorobutane").ReplaceLineEndings(lineEnd);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];

        FluidDocument document = Files.Load(bytes);

        Assert.Equal(Fixture with { Identity = Fixture.Identity with { FullName = "Décafluorobutane" } }, document.Fluid);
        Assert.Equal(bytes, Files.Bytes(document));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void Convert_UnderAnyCulture_GivesTheSameBytes(string culture)
    {
        static byte[] Converted() =>
            [.. Enum.GetValues<FluidFormat>().SelectMany(format => Files.Write(FluidFile.Load("r1243zf").Fluid, format).Bytes)];

        (byte[] expected, CultureInfo before) = (Converted(), CultureInfo.CurrentCulture);
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(expected, Converted());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Read_Units_MovesTheDecimalPoint()
    {
        EquationOfState equation = Fixture.Equations[0];

        Assert.Equal((0.238027, 2637, 1.0766), (equation.MolarMass, equation.ReducingDensity, equation.Stated.TripleLiquid?.Pressure));
    }

    [Theory]
    [InlineData("PS5", "PS6", CorrelatedProperty.VaporPressure, 1.5 / 2)]
    [InlineData("DL1", "DL2", CorrelatedProperty.SaturatedLiquidDensity, 0.824 / 3)]
    public void Read_AnEvenAncillaryCode_DividesTheExponents(string code, string even, CorrelatedProperty property, double second)
    {
        Fluid fluid = Files.Sound(FluidFile.Parse(Files.Edited("C4F10.FLD", code, even))).Fluid;

        Assert.Equal(second, Assert.IsType<Ancillary>(fluid.Recommended(property)).Terms[1].T);
    }

    [Fact]
    public void Read_AHeatCapacityInOtherUnits_ScalesItToTheGasConstant()
    {
        string text = Files.Edited("C4F10.FLD", "1.0     8.314462618", "10.0    16.628925236");

        IdealGas? idealGas = Files.Sound(FluidFile.Parse(text)).Fluid.Equations[0].IdealGas;

        Assert.Equal<IdealGasTerm>(
            [new HeatCapacityTerm(28, 0), new PlanckEinsteinTerm(4.328, 3680), new PlanckEinsteinTerm(31.28, 8100)],
            idealGas?.Terms);
    }

    [Fact]
    public void Read_TheRecommendedEquationSecond_PutsItFirstAndRemembersItsPosition()
    {
        Fluid two = Fixture with { Equations = [Fixture.Equations[0], Fixture.Equations[0] with { GasConstant = 8.3 }] };
        string text = Files.Text(Files.Write(two, FluidFormat.Fld).Bytes).Replace("#EOS", "%", StringComparison.Ordinal)
            .Replace("@EOS", "#EOS", StringComparison.Ordinal).Replace("%", "@EOS", StringComparison.Ordinal);

        FluidDocument document = Files.Sound(FluidFile.Parse(text));

        Assert.Equal(8.3, document.Fluid.Equations[0].GasConstant);
        Assert.Equal((1, 0), (document.EquationIndexAt(0), document.EquationIndexAt(1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => document.EquationIndexAt(2));
    }
}

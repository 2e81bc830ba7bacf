using FluidFiles.Diagnostics;
using FluidFiles.Units;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Tests.Tables;

public sealed class ParsedValueTests
{
    private const double MolarMass = 0.25;

    [Theory]
    [InlineData("T", "300", 300)]
    [InlineData("T", "25C", 298.15)]
    [InlineData("T", "−40.1 °C", 233.05)]
    [InlineData("T", "0.01℃", 273.16)]
    [InlineData("T", "300k", 300)]
    [InlineData("p", "1.5MPa", 1.5e6)]
    [InlineData("p", "1.5MPA", 1.5e6)]
    [InlineData("p", "1.1bar", 110000)]
    [InlineData("p", "2atm", 202650)]
    [InlineData("p", "1.5d2 KPA", 150000)]
    [InlineData("p", "1,234,567.5", 1234567.5)]
    [InlineData("p", "1.234.567,5", 1234567.5)]
    [InlineData("p", "1\u00A0234,5", 1234.5)]
    [InlineData("rho", "1.5149 mol/L", 1514.9)]
    [InlineData("rho", "1.5149mol · dm⁻³", 1514.9)]
    [InlineData("rho", "413kg/m3", 1652)]
    [InlineData("rho", "0.413 g cm^-3", 1652)]
    [InlineData("h", "200kJ/kg", 50000)]
    [InlineData("h", "1kcal/mol", 4184)]
    [InlineData("s", "2 kJ/kgK", 500)]
    [InlineData("s", "2 J/mol-K", 2)]
    [InlineData("s", "2 J/mol/K", 2)]
    [InlineData("cp", "2 kJ/(kg °C)", 500)]
    [InlineData("C", "16 m6/kg2", 1)]
    [InlineData("Q", "50%", 0.5)]
    [InlineData("kappa_T", "2 GPa-1", 2e-9)]
    [InlineData("viscosity", "11.5 µPa s", 11.5e-6)]
    [InlineData("surface_tension", "0.07 Nm-1", 0.07)]
    [InlineData("conductivity", "12.3 mW/mK", 0.0123)]
    public void ToSI_TypedValue_GivesTheExactDouble(string property, string text, double expected)
    {
        Assert.True(Parse(property, text).TryGet(out ParsedValue value, out Diagnostic? fault), fault?.Message);
        Assert.Equal(expected, value.ToSI(MolarMass));
    }

    [Theory]
    [InlineData("T", "212F", 373.15)]
    [InlineData("T", "491.67R", 273.15)]
    [InlineData("p", "760Torr", 101325)]
    [InlineData("p", "14.6959487755psia", 101325)]
    public void ToSI_CustomaryUnit_MeetsItsDefinition(string property, string text, double expected) =>
        Close.Relative(expected, Parse(property, text).OrThrow().ToSI(MolarMass), 1e-11);

    [Theory]
    [InlineData("T", "warm", "FF6003", "'warm' is not a number")]
    [InlineData("T", "NaN", "FF6003", "not a number")]
    [InlineData("T", "1e999", "FF6003", "not a number")]
    [InlineData("T", "1.2.3", "FF6003", "not a number")]
    [InlineData("T", "30 0", "FF6003", "not a number")]
    [InlineData("p", "1,500", "FF6004", "Write 1,5000 for the fraction, or 1500")]
    [InlineData("p", "1mpa", "FF6002", "mPa or MPa")]
    [InlineData("viscosity", "1 MPA S", "FF6002", "mPa or MPa")]
    [InlineData("p", "1atn", "FF6002", "Did you mean 'atm'?")]
    [InlineData("p", "1K", "FF6002", "not a unit of p")]
    [InlineData("p", "1(Pa", "FF6002", "cannot be read")]
    [InlineData("T", "300-310", "FF6002", "cannot be read")]
    [InlineData("Q", "1-", "FF6003", "not a number")]
    public void Parse_BadValue_NamesTheCause(string property, string text, string code, string cause)
    {
        Assert.False(Parse(property, text).TryGet(out _, out Diagnostic? fault));
        Assert.Equal(code, fault.Code);
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("3.128110 MPa", 1)]
    [InlineData("3 bar", 1e5)]
    [InlineData("3.728e-4 kPa", 1e-4)]
    public void LastDigit_PrintedValue_CountsTrailingZeros(string text, double expected) =>
        Close.Relative(expected, Parse("p", text).OrThrow().LastDigit(MolarMass), 1e-14);

    [Fact]
    public void Find_EveryName_LeadsBackToItsProperty() => Assert.All(FluidProperty.All, property =>
    {
        string label = TableColumn.Parse(0, TableColumn.Format(property.Symbol, property.MassUnit.Text)).Label;
        string[] spellings = [property.Symbol.ToUpperInvariant(), property.Description, label, .. property.Aliases];
        Assert.All(spellings, spelling => Assert.Same(property, FluidProperty.Find(spelling)));
    });

    private static Result<ParsedValue> Parse(string property, string text)
    {
        FluidProperty name = Assert.IsType<FluidProperty>(FluidProperty.Find(property));
        return name.ParseValue(text, name.MolarUnit);
    }
}

using FluidFiles.Model;

namespace FluidFiles.Validation.Tests.Identity;

public class ChemicalFormulaTests
{
    [Theory]
    [InlineData("CHF2CH3", "C2H4F2", 66.050)]
    [InlineData("C_{2}F_{2}H_{4}", "C2H4F2", 66.050)]
    [InlineData("(CH3)2CHCH2C(CH3)3", "C8H18", 114.229)]
    [InlineData("ClCH=CHCl (trans)", "C2H2Cl2", 96.943)]
    [InlineData("CH2=CH-CH3", "C3H6", 42.080)]
    [InlineData("D2O", "D2O", 20.028)]
    public void Parse_AnySpelling_GivesTheAtoms(string text, string hill, double grams)
    {
        ChemicalFormula formula = Assert.IsType<ChemicalFormula>(ChemicalFormula.Parse(text));
        Assert.Equal(hill, formula.ToString());
        Assert.Equal(grams, 1000 * formula.MolarMass, 0.001);
    }

    [Theory]
    [InlineData("R600")]
    [InlineData("HCFC-123")]
    [InlineData("HFC134")]
    [InlineData("CnH(2n+2)")]
    [InlineData("C(CH3")]
    [InlineData("CH3)2")]
    [InlineData("N2+Ar+O2")]
    [InlineData("")]
    public void Parse_OtherText_IsNull(string text) => Assert.Null(ChemicalFormula.Parse(text));

    [Fact]
    public void FromInChI_IsotopicLayer_IsNull() => Assert.Null(ChemicalFormula.FromInChI("1S/H2O/h1H2/i/hD2"));

    [Fact]
    public void Validate_FormulaThatIsNotTheHillFormula_Warns() =>
        Sample.Of("C4F10.FLD").Replace("C4F10                      !Chemical formula", "CF3CF2CF3 !Chemical formula {C4F10}")
            .AssertReports("FF5103", null, "C3F8");
}

namespace FluidFiles.Validation.Tests;

/// <summary>Files of another kind, blocks of another type, and files that clash with each other.</summary>
public class OtherFileTests
{
    private const string Cubic = """{"name": "Madeup", "aliases": [], "Tc": 300.0, "pc": 4e6, "acentric": 0.1, "molemass": 0.05}""";

    [Theory]
    [InlineData($"[{Cubic}, {Cubic}, {Cubic}]", "cubic fluids")]
    [InlineData(Cubic, "cubic fluids")]
    [InlineData("""[{"name": "Madeup", "aliases": [], "m": 1.2, "sigma": 3.5, "u": 160}]""", "PC-SAFT fluids")]
    [InlineData("""[{"CAS1": "0-00-0", "CAS2": "1-00-0", "kij": 0.01}]""", "PC-SAFT interaction parameters")]
    [InlineData("""{"name": "Madeup", "Tbase": 300, "density": {}, "specific_heat": {}}""", "incompressible")]
    [InlineData("[1, 2, 3]", "not a CoolProp fluid")]
    [InlineData("<?xml version=\"1.0\"?>\n<DataReport xmlns=\"x\">\n</DataReport>", "ThermoML")]
    [InlineData("<!DOCTYPE html>\n<html></html>", "web page")]
    [InlineData("# Table 3\nT/K,p/MPa\n300,1.5\n310,1.9\n", "CSV")]
    public void Validate_FileOfAnotherKind_IsNamedOnce(string text, string kind)
    {
        Diagnostic fault = Assert.Single(new Sample(text).Validate());

        Assert.Equal(Severity.Error, fault.Severity);
        Assert.Contains(kind, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ResidualHelmholtzPower", "ResidualHelmholtzAssociating")]
    [InlineData("ResidualHelmholtzGaussian", "ResidualHelmholtzPower")]
    [InlineData("IdealGasHelmholtzLogTau", "IdealGasHelmholtzPlanckEinstein")]
    public void Validate_TypeThatDoesNotFitTheKeys_BlamesTheType(string type, string typed)
    {
        Sample sample = Sample.Of("C4F10.json").Replace(type, typed);

        sample.AssertReports("FF2150", null, type);
        Assert.Single(sample.WarningsAndErrors());
    }

    [Fact]
    public void FindSharedNames_TwoFluidsWithOneAlias_NamesBothFiles()
    {
        FluidDocument first = Named("A.json", Sample.Of("C4F10.json"));
        Sample second = Sample.Of("C5F12.json").Replace("\"C5F12\"", "\"c4f10\"", after: "ALIASES");

        Diagnostic clash = Assert.Single(FluidValidator.FindSharedNames([first, Named("B.json", second)]));

        Assert.Equal(("B.json", second.EditedLine, Severity.Warning), (clash.File, clash.Line, clash.Severity));
        Assert.Equal("B.json shares the alias 'c4f10' with the fluid 'n-Perfluorobutane' of A.json.", clash.Message);
    }

    [Fact]
    public void FindSharedNames_AFileAndItsConversion_FindsNothing() =>
        Assert.Empty(FluidValidator.FindSharedNames([Sample.Of("C4F10.json").Load(), Sample.Of("C4F10.FLD").Load()]));

    private static FluidDocument Named(string name, Sample sample) => Files.Sound(FluidFile.Parse(sample.Text, name));
}

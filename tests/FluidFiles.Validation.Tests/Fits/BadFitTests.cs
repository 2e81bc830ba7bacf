using FluidFiles.Validation.Tests.Comparing;
using static FluidFiles.Validation.Tests.Fits.FitSupport;

namespace FluidFiles.Validation.Tests.Fits;

/// <summary>A fit that misses its data gives no result, or one that says so.</summary>
public sealed class BadFitTests
{
    private static readonly string Pressures = File.ReadAllText(Data.PathOf("coquelet-table-1"));

    [Theory]
    [InlineData("R1216-wagner", "p/bar")]
    [InlineData("R1216-wagner", "p/kPa")]
    [InlineData("R1216-peng-robinson", "p/bar")]
    public void Of_RefitToPressuresInAWrongUnit_GivesNoResult(string name, string heading)
    {
        Diagnostic refusal = Refusal(() => ToText(Data.Fluid(name), WithHeading(heading)));
        Assert.Equal("FF8003", refusal.Code);
        Assert.Contains("of the 31 points of p by far", refusal.Message);
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(1.2)]
    public void Of_NewEquationWithAWrongMolarMass_GivesNoResult(double factor)
    {
        SimulatedMeasurements simulated = new(Data.Fluid("R1243ZF"));
        Fluid start = simulated.Start.WithValue("stated.molarMass", factor * simulated.Start.Number("stated.molarMass"));
        Assert.Equal("FF8003", Refusal(() => ToText(start, simulated.Table)).Code);
    }

    [Fact]
    public void Of_OneOfTwoSourcesInAWrongUnit_SetsThatAside()
    {
        FluidFit fit = FluidFit.Of(Data.Fluid("R1216-wagner"), [(StreamOf(Pressures), "a"), (StreamOf(WithHeading("p/bar")), "b")]);
        Assert.Contains("'b' lie 900 % below", Assert.Single(fit.Diagnostics, each => each.Code == "FF8006").Message);
    }

    [Fact]
    public void Of_ModelThatCannotReachItsData_SaysSoInTheReportAndInTheFile()
    {
        FluidFit fit = FluidFit.Of(Data.Fluid("R1216-peng-robinson"), [Data.PathOf("coquelet-table-4")]);
        Diagnostic doubt = Assert.Single(fit.Diagnostics, each => each.Message.Contains("points of rhoL", StringComparison.Ordinal));
        Assert.Equal("FF8008", doubt.Code);
        Assert.Contains(doubt.Message, fit.Fluid.Equations[0].Citation.Text);
    }

    [Fact]
    public void Of_PengRobinsonToDensitiesAlone_KeepsItsVaporPressure()
    {
        // The saturated liquid of Coquelet's Table 4.
        const string Table = "T,rhoL/(kg/m3)\n263.49,1462.6\n283.17,1382.1\n303.36,1288.0\n323.37,1174.2\n343.18,1021.6\n348.16,959.3";
        FluidFit fit = ToText(Data.Fluid("R1216-peng-robinson"), Table);
        Assert.Equal("equations[0].volumeTranslation", Assert.Single(fit.Values).Path);
    }

    [OutsideFact(Needs.Corpus)]
    public void Of_RefitOfACoolPropFile_IsNotHeldAgainstItsOldSuperancillary() =>
        Assert.DoesNotContain(FluidFit.Of(Published("R32"), [Corpus.Measurements("R32.csv")]).Diagnostics, each => each.Code == "FF5305");

    private static string WithHeading(string heading) => Pressures.Replace("p/MPa", heading, StringComparison.Ordinal);
}

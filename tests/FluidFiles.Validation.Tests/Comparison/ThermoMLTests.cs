using System.Text;
using FluidFiles.Validation.Comparing;

namespace FluidFiles.Validation.Tests.Comparing;

public sealed class ThermoMLTests
{
    private const string Temperature = "<eTemperature>Temperature, K</eTemperature>";
    private const string Pressure = "<ePressure>Pressure, kPa</ePressure>";
    private const string Density = "Mass density, kg/m3";

    private static readonly Fluid C4F10 = Data.Fluid("C4F10");

    [Fact]
    public void Of_DensityAtAConstantPressure_IsComparedThere()
    {
        const string Uncertainty = "<CombinedUncertainty><nCombExpandUncertValue>.8</nCombExpandUncertValue></CombinedUncertainty>";
        string constraint =
            $"<Constraint><ConstraintID><ConstraintType>{Pressure}</ConstraintType></ConstraintID>"
            + "<nConstraintValue>2000</nConstraintValue></Constraint>";
        ComparedPoint point =
            Assert.Single(Compare(Set(Density, "1500", ["Liquid"], [(Temperature, "300")], constraint, Uncertainty)).Points);

        Assert.Equal(("rho", "Example 2001", 300, 2e6), (point.Property, point.Source, point.Temperature, point.Pressure));
        Close.Relative(1500 / 0.238027, point.Measured, 1e-12);
        Close.Relative(0.4 / 0.238027, Assert.NotNull(point.Uncertainty), 1e-12);
        Assert.Equal(C4F10.CreateEvaluator().AtTemperatureAndPressure(300, 2e6).Density, point.Calculated);
    }

    [Theory]
    [InlineData("Liquid", "Gas", "rhoL")]
    [InlineData("Gas", "Liquid", "rhoV")]
    public void Of_TwoPhases_MeanSaturation(string measured, string other, string property) =>
        Assert.Equal(property, Assert.Single(Compare(Set(Density, "100", [measured, other], [(Temperature, "300")])).Points).Property);

    [Fact]
    public void Of_BoilingTemperature_IsAVaporPressure()
    {
        ComparedPoint point =
            Assert.Single(Compare(Set("Boiling temperature at pressure P, K", "271.1", ["Liquid", "Gas"], [(Pressure, "101")])).Points);
        Assert.Equal(("p", 271.1, 101000), (point.Property, point.Temperature, point.Measured));
        Assert.InRange(Assert.NotNull(point.Deviation), -1, 1);
    }

    [Fact]
    public void Of_GasThatIsLabelledLiquid_IsComparedAsAGas()
    {
        Comparison comparison = Compare(Set("Speed of sound, m/s", "104", ["Liquid"], [(Pressure, "20"), (Temperature, "300")]));
        Assert.InRange(Assert.NotNull(Assert.Single(comparison.Points).Deviation), -1, 1);
    }

    [Theory]
    [InlineData("Vapor or sublimation pressure, kPa", "Crystal", "", "the phase 'Crystal'")]
    [InlineData("Refractive index (Na D-line)", "Liquid", "", "not among the properties")]
    [InlineData(Density, "Liquid", "<Component><RegNum><nOrgNum>2</nOrgNum></RegNum></Component>", "mixture")]
    public void Of_SetThatCannotBeUsed_IsNamedWithTheReason(string property, string phase, string extra, string reason)
    {
        string usable = Set(Density, "1500", ["Liquid", "Gas"], [(Temperature, "300")]);
        Comparison comparison = Compare(usable + Set(property, "1", [phase, "Gas"], [(Temperature, "300")], extra));
        Assert.Single(comparison.Points);
        Assert.Contains(reason, Assert.Single(comparison.Diagnostics, each => each.Code == "FF8104").Message);
    }

    [Fact]
    public void Of_DataOfAnotherCompound_AreRefusedUnlessItIsNamed()
    {
        string other =
            Set(Density, "1500", ["Liquid", "Gas"], [(Temperature, "300")]).Replace("<nOrgNum>1", "<nOrgNum>2", StringComparison.Ordinal);
        Assert.Equal("FF8102", Assert.Single(Compare(other).Diagnostics).Code);
        Assert.Single(Compare(other, new ComparisonOptions { Compound = "Water" }).Points);
    }

    [Fact]
    public void Of_ValueThatIsNoNumber_IsAnErrorAtItsLine() =>
        Assert.Contains(
            Compare(Set(Density, "1,5", ["Liquid", "Gas"], [(Temperature, "300")])).Diagnostics,
            each => each is { Severity: Severity.Error, Line: 10 });

    [Theory]
    [InlineData("<!DOCTYPE DataReport [<!ENTITY a 'b'>]><DataReport>&a;</DataReport>", "document type declaration")]
    [InlineData("<!DOCTYPE DataReport SYSTEM 'absent.dtd'><DataReport/>", "document type declaration")]
    [InlineData("<DataReport><Compound></DataReport>", "cannot be read")]
    [InlineData("<html/>", "not ThermoML")]
    [InlineData("<DataReport/>", "no data of a pure fluid")]
    public void Of_OtherXml_IsRefused(string text, string reason) =>
        Assert.Contains(reason, Assert.Single(Data.CompareText(C4F10, $"{text}").Diagnostics).Message);

    [Fact]
    public void Of_Utf16_IsRead()
    {
        string text = Report(Set(Density, "1500", ["Liquid", "Gas"], [(Temperature, "300")]));
        Assert.Single(
            Comparison.Of(C4F10, new MemoryStream([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]), "a").Points);
    }

    // The counts and the first values are those of the README beside the files. The last column counts what a fluid file can give.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("s10765-007-0369-6", "R236EA", "16 18 32 47 103", 293.15, 172400.0, 216)]
    [InlineData("s10765-014-1730-1", "R1234ze(Z)", "98 313", 283.16, 1340.8 / 0.1140416, 411)]
    [InlineData("s10765-010-0885-7", "R1234yf", "41", 278.15, 148.085, 41)]
    [InlineData("s10765-006-0122-6", "R227EA", "1 15 17 17 17 18 20", null, null, 50)]
    [InlineData("s10765-011-0948-4", "DiethylEther", "1 1 1 5 5 5 12 12 12 12", null, null, 46)]
    [InlineData("s10765-011-1120-x", "Nitrogen", "13 77", 353.238, 18264.0, 77)]
    [InlineData("s10765-011-1120-x", "Hydrogen", "13 77", null, null, 13)]
    [InlineData("s10765-012-1185-1", "CarbonMonoxide", "34 78", 292.39, 1.7497e-5, 78)]
    [InlineData("s10765-012-1185-1", "Nitrogen", "34 78", null, null, 34)]
    [InlineData("s10765-006-0093-7", "Argon", "53", 304.8, 0.01821, 53)]
    [InlineData("s10765-006-0114-6", "Argon", "43 43", 323.162, 107.17 / 0.039948, 86)]
    [InlineData("s10765-007-0186-y", "R143a", "10", 311.15, 120.177814328, 10)]
    [InlineData("j.tca.2016.05.011", "Toluene", "5 5 5", null, null, 5)]
    [InlineData("j.tca.2013.07.012", "Water", "8 17 296", null, null, 17)]
    public void Of_FileOfTheArchive_GivesItsPoints(string file, string fluid, string sets, double? temperature, double? first, int compared)
    {
        string path = Corpus.Measurements($"thermoml/{file}.xml");
        using FileStream stream = File.OpenRead(path);
        Assert.Equal(sets, string.Join(' ', ThermoMLFile.Read(stream, file).DataSets.Select(set => set.Points.Count).Order()));

        Comparison comparison = Comparison.Of(FluidFile.Load(Corpus.PathOf($"coolprop-8/{fluid}.json")).Fluid, path);
        Assert.Equal(compared, comparison.Points.Count);
        Close.Relative(temperature ?? comparison.Points[0].Temperature, comparison.Points[0].Temperature, 1e-12);
        Close.Relative(first ?? comparison.Points[0].Measured, comparison.Points[0].Measured, 1e-6);
    }

    [OutsideFact(Needs.Corpus)]
    public void Of_GruzdevsFile_AgreesWithItsTable()
    {
        Fluid fluid = FluidFile.Load(Corpus.PathOf("coolprop-8/R236EA.json")).Fluid;
        Assert.Equal(Summary("R236EA.csv"), Summary("thermoml/s10765-007-0369-6.xml"));

        IEnumerable<(string, int, double)> Summary(string file) => Comparison.Of(fluid, Corpus.Measurements(file)).Statistics
            .Select(each => (each.Property, each.Count, Math.Round(each.AverageAbsolute, 6))).Order();
    }

    private static Comparison Compare(string sets, ComparisonOptions? options = null) =>
        Data.CompareText(C4F10, $"{Report(sets)}", options);

    private static string Report(string sets) => $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">
          <Citation><sAuthor>Example, A.[Ann]</sAuthor><yrPubYr>2001</yrPubYr></Citation>
          <Compound><RegNum><nOrgNum>1</nOrgNum></RegNum><sCommonName>R610</sCommonName><sFormulaMolec>C4F10</sFormulaMolec></Compound>
          <Compound><RegNum><nOrgNum>2</nOrgNum></RegNum><sCommonName>water</sCommonName><sFormulaMolec>H2O</sFormulaMolec></Compound>
        {sets}
        </DataReport>
        """;

    // One point of the first compound, measured in the first of the phases.
    private static string Set(
        string property, string value, string[] phases, (string Type, string Value)[] variables, string extra = "", string uncertainty = "")
    {
        string present = string.Concat(phases.Select(phase => $"<PhaseID><ePhase>{phase}</ePhase></PhaseID>"));
        string declared = string.Concat(variables.Select((each, i) =>
            $"<Variable><nVarNumber>{i}</nVarNumber><VariableID><VariableType>{each.Type}</VariableType></VariableID></Variable>"));
        string values = string.Concat(variables.Select((each, i) =>
            $"<VariableValue><nVarNumber>{i}</nVarNumber><nVarValue>{each.Value}</nVarValue></VariableValue>"));
        return $"""
            <PureOrMixtureData><Component><RegNum><nOrgNum>1</nOrgNum></RegNum></Component>{extra}
              <Property><nPropNumber>1</nPropNumber><ePropName>{property}</ePropName><ePropPhase>{phases[0]}</ePropPhase></Property>
              {present}{declared}
              <NumValues>{values}
                <PropertyValue><nPropNumber>1</nPropNumber><nPropValue>{value}</nPropValue>{uncertainty}</PropertyValue>
              </NumValues>
            </PureOrMixtureData>
            """;
    }
}

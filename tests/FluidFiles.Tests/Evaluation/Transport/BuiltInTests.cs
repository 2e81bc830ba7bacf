using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;
using static FluidFiles.TestSupport.TransportSamples;

namespace FluidFiles.Tests.Evaluation.Transport;

/// <summary>Check values are the publications', as CoolProp's tests list them. Densities are in kg/m³.</summary>
public sealed class BuiltInTests
{
    private const string WaterFld = "fld/b4c706c2-water.FLD";

    [OutsideTheory(Needs.Corpus)]
    [InlineData(298.15, 998, "889.735100")]
    [InlineData(873.15, 600, "77.430195")]
    [InlineData(647.35, 122, "25.520677")]
    [InlineData(647.35, 272, "36.228143")]
    [InlineData(647.35, 322, "42.961579")]
    [InlineData(647.35, 422, "49.436256")]
    public void Viscosity_Water2008_GivesThePublishedDigits(double temperature, double density, string printed) => Close.ToPrintedDigit(
        printed, 1e6 * TransportCorpus.Fluid("coolprop-8/Water.json").CreateTransportEvaluator()
            .At(CorrelatedProperty.Viscosity, temperature, density / Water.MolarMass));

    [OutsideTheory(Needs.Corpus)]
    [InlineData(298.15, 0, "18.4341883")]
    [InlineData(298.15, 998, "607.712868")]
    [InlineData(298.15, 1200, "799.038144")]
    public void ThermalConductivity_WaterFld_GivesThePublishedDigits(double temperature, double density, string printed) =>
        Close.ToPrintedDigit(
        printed, 1e3 * TransportCorpus.Fluid(WaterFld).CreateTransportEvaluator()
            .At(CorrelatedProperty.ThermalConductivity, temperature, density / Water.MolarMass));

    // The formulation of 1985 has no check values here. It is held against those of 2008, to its own uncertainty.
    [OutsideTheory(Needs.Corpus)]
    [InlineData(298.15, 998, 889.7351, 0.005)]
    [InlineData(873.15, 100, 35.802262, 0.02)]
    [InlineData(647.35, 322, 42.961579, 0.05)]
    public void Viscosity_WaterFldCitingKestin_IsTheFormulationOf1985(double temperature, double density, double expected, double tolerance)
    {
        TransportEvaluator evaluator = TransportCorpus.Fluid(WaterFld).CreateTransportEvaluator();
        Assert.Equal(
            WaterFormulation.Viscosity1985, Assert.IsType<WaterTransport>(evaluator.Model(CorrelatedProperty.Viscosity)).Formulation);
        Close.Relative(expected, 1e6 * evaluator.At(CorrelatedProperty.Viscosity, temperature, density / Water.MolarMass), tolerance);
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData("fld/575bdcae-deuterium.FLD", "'D2'")]
    [InlineData("fld/0e7ac371-carbon-dioxide.FLD", "'CO2'")]
    public void Viscosity_KnownRoutineWithoutItsCitation_IsAnErrorThatNamesIt(string file, string routine) => Assert.Contains(
        routine,
        Assert.Throws<EvaluationException>(
            () => TransportCorpus.Fluid(file).CreateTransportEvaluator().At(CorrelatedProperty.Viscosity, 700, 10)).Message,
        StringComparison.Ordinal);

    [OutsideFact(Needs.Corpus)]
    public void Read_WaterFldWithAnEditedRow_IsNotTakenForThePublication()
    {
        string text = Files.Text(File.ReadAllBytes(Corpus.PathOf(WaterFld))).Swap("1.60397357", "1.70397357");
        Assert.IsType<UnknownCorrelation>(Load(text).Fluid.Recommended(CorrelatedProperty.ThermalConductivity));
    }

    [Theory]
    [InlineData(100, 0, 5.3757)]
    [InlineData(220, 3, 11.104)]
    [InlineData(225, 1150, 222.18)]
    [InlineData(300, 1400, 505.94)]
    [InlineData(700, 1200, 229.80)]
    public void Viscosity_CarbonDioxideCitingLaesecke_GivesThePublishedValues(double temperature, double density, double expected)
    {
        Fluid fluid = Load(Fld(Block("#ETA", "VS0", "CO2\n0 0 0 0\nNUL", "model of Laesecke and Muzny (2017)"))).Fluid;
        double actual = fluid.CreateTransportEvaluator().At(CorrelatedProperty.Viscosity, temperature, density / 0.0440098);

        // Five digits are printed.
        Close.Relative(expected, 1e6 * actual, 5e-5);
    }

    // Each ice ends where the next begins, at the triple points of Wagner et al. (2011).
    [Fact]
    public void MeltingSegments_Water_MeetAtThePublishedTriplePoints() => Assert.All(
        Water.MeltingSegments.Zip(Water.MeltingSegments.Skip(1)),
        pair => Close.Relative(pair.Second.ReducingPressure, pair.First.At(pair.Second.ReducingTemperature), 1e-5));

    [Theory]
    [InlineData(260, 1e5, true)]
    [InlineData(260, 2e8, false)]
    [InlineData(260, 5e8, true)]
    [InlineData(300, 9e8, false)]
    [InlineData(300, 1.1e9, true)]
    [InlineData(240, 10, false)]
    public void IsSolid_Water_KnowsTheLiquidBetweenTheIces(double temperature, double pressure, bool expected)
    {
        Fluid fluid = Load(Fld(Block("#MLT", "MLW", "1 1\n0 0 0", "model of Wagner et al. (2011)"))).Fluid;
        Assert.Equal(expected, MeltingLine.Of(fluid)?.IsSolid(temperature, pressure));
    }
}

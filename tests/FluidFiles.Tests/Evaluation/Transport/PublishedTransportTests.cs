using System.Text.Json.Nodes;
using FluidFiles.Model;
using static FluidFiles.CorrelatedProperty;

namespace FluidFiles.Tests.Evaluation.Transport;

/// <summary>
/// Check values are the publications', or REFPROP 9.1's for ammonia, as CoolProp's tests list them with their tolerances.
/// </summary>
public sealed class PublishedTransportTests
{
    private const string HeavyWaterFld = "fld/7f1ca8e5-heavy-water.FLD";
    private const string MethaneFld = "fld/8b1e4358-methane.FLD";
    private const string MethanolFld = "fld/6fb05a62-methanol.FLD";
    private const string AmmoniaFld = "fld/6cd07d49-ammonia.FLD";

    // The heavy-water file reduces by 643.89 K, where the release has 643.847 K, and its check values are at reduced states.
    [OutsideTheory(Needs.Corpus)]
    [InlineData(HeavyWaterFld, Viscosity, 0.5 * 643.89, 3.07 * 17875.42, 12.0604912273 * 55.2651e-6, 1e-9)]
    [InlineData(HeavyWaterFld, Viscosity, 1.2 * 643.89, 0.8 * 17875.42, 0.7651099154 * 55.2651e-6, 1e-9)]
    [InlineData(HeavyWaterFld, ThermalConductivity, 0.9 * 643.89, 2.16 * 17875.42, 627.777590127 * 0.742128e-3, 1e-9)]
    [InlineData(HeavyWaterFld, ThermalConductivity, 1.2 * 643.89, 0.8 * 17875.42, 259.605241187 * 0.742128e-3, 1e-9)]
    [InlineData(MethanolFld, Viscosity, 300, 788.41 / 0.03204216, 0.5422e-3, 1e-3)]
    [InlineData(MethanolFld, Viscosity, 630, 0.061183 / 0.03204216, 0.02081e-3, 1e-3)]
    [InlineData(AmmoniaFld, ThermalConductivity, 310, 34320, 0.45223303481784971, 1e-4)]
    [InlineData("coolprop-8/Methane.json", ThermalConductivity, 400, 0, 49.96e-3, 1e-3)]
    [InlineData("coolprop-8/R23.json", Viscosity, 180, 21097, 353.88e-6, 1e-4)]
    [InlineData("coolprop-8/R23.json", ThermalConductivity, 420, 7564, 50.19e-3, 2e-4)]
    [InlineData("coolprop-8/Helium.json", ThermalConductivity, 300, 0, 0.156, 1e-2)]
    public void Evaluate_BuiltInRoutine_GivesTheCheckValue(
        string file, CorrelatedProperty property, double temperature, double density, double expected, double tolerance) =>
        Close.Relative(expected, TransportCorpus.Fluid(file).CreateTransportEvaluator().At(property, temperature, density), tolerance);

    // The block takes its dilute gas from a viscosity of the file, which is not the paper's.
    [OutsideTheory(Needs.Corpus)]
    [InlineData(100, 28800, 0.234)]
    [InlineData(400, 0, 49.96e-3)]
    public void ThermalConductivity_MethaneFld_GivesTheCheckValue(double temperature, double density, double expected)
    {
        TransportEvaluator evaluator = TransportCorpus.Fluid(MethaneFld).CreateTransportEvaluator(new() { ViscosityModel = "VS1" });

        Close.Relative(expected, evaluator.At(ThermalConductivity, temperature, density), 1e-2);
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData(HeavyWaterFld, Viscosity, "0.4864192", "0.4864193")]
    [InlineData(HeavyWaterFld, ThermalConductivity, "-741.112", "-741.121")]
    [InlineData(MethaneFld, ThermalConductivity, "2.4149207", "2.4194207")]
    [InlineData(MethanolFld, Viscosity, "Xiang, Laesecke and Huber,(2006)", "Smith (2030)")]
    [InlineData(AmmoniaFld, ThermalConductivity, "Tufeu et al. (1984)", "Smith (2030)")]
    public void Read_BlockWithAnotherNumberOrCitation_IsNotTakenForThePublication(
        string file, CorrelatedProperty property, string published, string edited)
    {
        string text = Files.Text(File.ReadAllBytes(Corpus.PathOf(file))).Swap(published, edited);

        Assert.IsType<UnknownCorrelation>(TransportSamples.Load(text).Fluid.Recommended(property));
    }

    [OutsideFact(Needs.Corpus)]
    public void Normalize_CoolPropFluids_NameTheirRoutinesAgain() => Assert.All(Corpus.Files("coolprop-8"), file =>
    {
        // The dilute conductivity of carbon dioxide is also a ratio of polynomials, and is written as one.
        string[] expected =
            [.. Routines(File.ReadAllText(Corpus.PathOf(file))).Where(name => !name.Contains("Huber", StringComparison.Ordinal))];
        if (expected.Length > 0)
        {
            Assert.Equal(expected, Routines(Files.Text(Files.Write(TransportCorpus.Fluid(file), FluidFormat.CoolProp).Bytes)));
        }
    });

    private static IEnumerable<string> Routines(string json) => Routines(JsonNode.Parse(json)?["TRANSPORT"]).Order(StringComparer.Ordinal);

    private static IEnumerable<string> Routines(JsonNode? node) => node is JsonObject members
        ? members.SelectMany(member => member.Key == "hardcoded" ? [$"{node.GetPath()}: {member.Value}"] : Routines(member.Value))
        : [];
}

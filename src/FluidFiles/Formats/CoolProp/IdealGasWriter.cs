using System.Diagnostics;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Writes <c>alpha0</c>, each term as the type that reads back to the same doubles.</summary>
/// <param name="idealGas">The ideal-gas part.</param>
/// <param name="reducingTemperature">In K.</param>
/// <param name="thetaInKelvin">
/// Whether Planck-Einstein terms get the type that takes θ in K. That is only for a file that has it already, since CoolProp up to 6.4.1
/// skips it and goes on with too low a heat capacity.
/// </param>
internal sealed class IdealGasWriter(IdealGas idealGas, double reducingTemperature, bool thetaInKelvin)
{
    // There is one LogTau; the first constant that survives subtracting 1 gets it.
    private readonly int logarithm = idealGas.Terms.ToList().FindIndex(term =>
        term is HeatCapacityTerm { T: 0, IntegratedFrom: null, C: not 0 } x && Decimals.Add(Decimals.Add(x.C, -1), 1) == x.C);

    // There is one CP0PolyT, and so one lower limit of integration.
    private readonly double lowerLimit =
        idealGas.Terms.OfType<HeatCapacityTerm>().Select(term => term.IntegratedFrom).FirstOrDefault(from => from is not null)
        ?? PhysicalConstants.StandardTemperature;

    /// <summary>Whether a term is of a kind that can be written.</summary>
    public static bool Holds(IdealGasTerm term) => term is HeatCapacityTerm or PlanckEinsteinTerm or GeneralizedPlanckEinsteinTerm;

    public JsonArray Write()
    {
        List<(string Type, List<IdealGasTerm> Terms)> blocks = TermBlocks
            .Gather(idealGas.Terms.Index(), TypeOf, IdealGasTypes.SecondBlockOf)
            .ConvertAll(block => (block.Type, block.Terms.ConvertAll(term => term.Item)));
        List<IdealGasTerm> integrated = blocks.Find(block => block.Type == IdealGasTypes.PolynomialHeatCapacity).Terms ?? [];
        List<JsonNode> written = [Lead(integrated.Cast<HeatCapacityTerm>())];
        if (logarithm < 0)
        {
            written.Add(LogTau(0));
        }

        written.AddRange(blocks.Select(block => Block(block.Type, block.Terms)));
        if (idealGas.Constants?.Label is { } label)
        {
            written.Add(new JsonObject { ["type"] = IdealGasTypes.Offset, ["a1"] = 0.0, ["a2"] = 0.0, ["reference"] = label });
        }

        return JsonOutput.Array(written);
    }

    private static JsonObject LogTau(double heatCapacity) =>
        new() { ["type"] = IdealGasTypes.LogTau, ["a"] = Decimals.Add(heatCapacity, -1) };

    private string TypeOf((int Index, IdealGasTerm Item) term) => term.Item switch
    {
        _ when term.Index == logarithm => IdealGasTypes.LogTau,
        HeatCapacityTerm { T: not (0 or -1), IntegratedFrom: null } x
            when TauPowers.ToHeatCapacity(TauCoefficient(x), -x.T, reducingTemperature) == x => IdealGasTypes.IdealPower,
        HeatCapacityTerm => IdealGasTypes.PolynomialHeatCapacity,
        PlanckEinsteinTerm => IdealGasTypes.PlanckEinstein,
        GeneralizedPlanckEinsteinTerm => IdealGasTypes.GeneralizedPlanckEinstein,
        _ => throw new ArgumentException($"CoolProp has no term like {term.Item}.", nameof(term)),
    };

    // The constants make up for each term whose lower limit has to change.
    private JsonObject Lead(IEnumerable<HeatCapacityTerm> integrated)
    {
        (double a1, double a2) = idealGas.Constants ?? new IntegrationConstants(0, 0);
        foreach (HeatCapacityTerm term in integrated.Where(term => term.IntegratedFrom != lowerLimit))
        {
            (double A1, double A2) before = term.LowerLimit(reducingTemperature);
            (double A1, double A2) after = (term with { IntegratedFrom = lowerLimit }).LowerLimit(reducingTemperature);
            a1 = a1 + before.A1 - after.A1;
            a2 = a2 + before.A2 - after.A2;
        }

        return new JsonObject { ["type"] = IdealGasTypes.Lead, ["a1"] = a1, ["a2"] = a2 };
    }

    private JsonObject Block(string type, List<IdealGasTerm> terms)
    {
        return type switch
        {
            IdealGasTypes.LogTau => LogTau(terms.Cast<HeatCapacityTerm>().Single().C),
            IdealGasTypes.IdealPower => Rows<HeatCapacityTerm>(["n", "t"], x => [TauCoefficient(x), -x.T]),
            IdealGasTypes.PolynomialHeatCapacity =>
                Rows<HeatCapacityTerm>(["c", "t"], x => [x.C, x.T]).With("Tc", reducingTemperature).With("T0", lowerLimit),
            IdealGasTypes.PlanckEinstein when thetaInKelvin => VibrationsInKelvin(terms.Cast<PlanckEinsteinTerm>()),
            IdealGasTypes.PlanckEinstein => Rows<PlanckEinsteinTerm>(["n", "t"], x => [x.N, Reduced(x.Theta)]),
            IdealGasTypes.GeneralizedPlanckEinstein =>
                Rows<GeneralizedPlanckEinsteinTerm>(["n", "t", "c", "d"], x => [x.N, -Reduced(x.Theta), x.C, x.D]),
            _ => throw new UnreachableException($"The type {type} is chosen, but has no writer."),
        };

        JsonObject Rows<T>(string[] keys, Func<T, double[]> row) => TermBlocks.Write(type, keys, terms.Cast<T>().Select(row));
    }

    private JsonObject VibrationsInKelvin(IEnumerable<PlanckEinsteinTerm> terms) => TermBlocks
        .Write(IdealGasTypes.PlanckEinsteinInKelvin, ["n", "v"], terms.Select(x => new[] { x.N, x.Theta }))
        .With("Tcrit", reducingTemperature);

    private double Reduced(double theta) => TauPowers.ToReducedTheta(theta, reducingTemperature);

    private double TauCoefficient(HeatCapacityTerm term) => TauPowers.ToCoefficient(term.C, -term.T, reducingTemperature);
}

using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>
/// Writes a fluid as it is, in the layout of CoolProp 8. Deriving what it lacks and reporting losses are the conversion's work.
/// </summary>
internal static class CoolPropWriter
{
    public static string Write(Fluid fluid) => JsonOutput.Print(ToJson(fluid), IsExpansion);

    /// <summary>Writes several fluids as the array that <c>add_fluids_as_JSON</c> takes.</summary>
    public static string Write(IEnumerable<Fluid> fluids) =>
        JsonOutput.Print(JsonOutput.Array(fluids.Select(fluid => ToJson(fluid))), IsExpansion);

    /// <summary>The file as a tree. <see cref="IdealGasWriter"/> says what <paramref name="thetaInKelvin"/> is for.</summary>
    public static JsonObject ToJson(Fluid fluid, bool thetaInKelvin = false)
    {
        JsonObject ancillaries = AncillaryKeys.Write(fluid);
        JsonObject root = new()
        {
            ["INFO"] = IdentityKeys.Write(fluid.Identity),
            ["EOS"] = JsonOutput.Array(fluid.Equations.OfType<MultiparameterEquation>().Select(each => Equation(each, thetaInKelvin))),
            ["STATES"] = new JsonObject()
                .With("critical", StateKeys.Write(fluid.Stated.Critical))
                .With("triple_liquid", StateKeys.Write(fluid.Stated.TripleLiquid))
                .With("triple_vapor", StateKeys.Write(fluid.Stated.TripleVapor)),
            ["ANCILLARIES"] = ancillaries,
        };
        CoolPropCorrelations.Write(fluid, root, ancillaries);
        return root.WithKept(fluid.Kept).WithRemarks(fluid.Kept);
    }

    // With a number on each line, a superancillary would be ten times as long as the rest of the file.
    private static bool IsExpansion(JsonNode node) => node is JsonObject piece && piece.ContainsKey("coef");

    private static JsonObject Equation(MultiparameterEquation equation, bool thetaInKelvin)
    {
        JsonObject eos = CitationKeys.OfEquation.Write([], equation.Citation, isRequired: true);
        return CitationKeys.OfIdealGas.Write(eos, equation.IdealGas?.Citation ?? new Citation(), isRequired: true)
            .With("REFPROP_code", equation.Code)
            .With("pseudo_pure", equation.IsPseudoPure)
            .WithMeasure("gas_constant", equation.GasConstant, UnitKeys.Entropy)
            .WithMeasure("molar_mass", equation.MolarMass, UnitKeys.MolarMass)
            .WithMeasure("acentric", equation.Stated.AcentricFactor, UnitKeys.None)
            .WithMeasure("Ttriple", equation.Stated.TripleLiquid?.Temperature, UnitKeys.Kelvin)
            .WithMeasure("T_max", equation.Range.MaxTemperature, UnitKeys.Kelvin)
            .WithMeasure("p_max", equation.Range.MaxPressure, UnitKeys.Pascal)
            .WithMeasure("rhomolar_max", equation.Range.MaxDensity, UnitKeys.Density)
            .With("alphar", ResidualWriter.Write(equation.Terms))
            .With("alpha0", IdealGasOf(equation, thetaInKelvin))
            .With("STATES", States(equation))
            .WithKept(equation.Kept);
    }

    private static JsonNode? IdealGasOf(EquationOfState equation, bool thetaInKelvin) => equation.IdealGas is { } idealGas
        ? new IdealGasWriter(idealGas, equation.ReducingTemperature, thetaInKelvin).Write()
        : UnknownIdealGas.Restore(equation);

    private static JsonObject States(EquationOfState equation)
    {
        StatedValues stated = equation.Stated;
        StatedState reducing = (stated.Reducing ?? new StatedState()) with
        {
            Temperature = equation.ReducingTemperature,
            Density = equation.ReducingDensity,
        };
        return new JsonObject()
            .With("reducing", StateKeys.Write(reducing))
            .With("sat_min_liquid", StateKeys.Write(stated.ColdestLiquid))
            .With("sat_min_vapor", StateKeys.Write(stated.ColdestVapor))
            .With("hs_anchor", StateKeys.Write(stated.Anchor))
            .With("temperature_max_sat", StateKeys.Write(stated.Cricondentherm))
            .With("pressure_max_sat", StateKeys.Write(stated.Cricondenbar));
    }
}

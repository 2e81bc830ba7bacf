using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>The keys that several kinds of correlation have.</summary>
internal static class SharedKeys
{
    public const string Metre = "m";

    /// <summary>The citation, and a range under keys that CoolProp ignores.</summary>
    public static (Citation Citation, ValidityRange Range) ReadSource(this JsonObjectReader owner) => (
        CitationKeys.OfCorrelation.Read(owner, owner.Place),
        new ValidityRange
        {
            MinTemperature = owner.OptionalExtra("valid_T_min", "range.Tmin"),
            MaxTemperature = owner.OptionalExtra("valid_T_max", "range.Tmax"),
            MaxPressure = owner.OptionalExtra("valid_p_max", "range.pmax"),
            MaxDensity = owner.OptionalExtra("valid_rhomolar_max", "range.rhomax"),
        });

    public static JsonObject WithSource(this JsonObject owner, Citation citation, ValidityRange range, bool needsKey = false) =>
        CitationKeys.OfCorrelation.Write(owner, citation, needsKey)
            .With("valid_T_min", range.MinTemperature)
            .With("valid_T_max", range.MaxTemperature)
            .With("valid_p_max", range.MaxPressure)
            .With("valid_rhomolar_max", range.MaxDensity);

    public static JsonObject Typed(string type) => new() { [ModelTypes.Type] = type };

    public static JsonObject BuiltIn(string routine) => new() { [ModelTypes.Hardcoded] = routine };

    /// <summary>The object of a part, as the origin of the record <paramref name="field"/>.</summary>
    public static JsonObjectReader Part(this JsonObjectReader owner, string key, string field) =>
        owner.Object(key).Describing(owner.Place.Part(field));

    /// <summary>A number that must be there, whose unit is checked.</summary>
    public static double Required(this JsonObjectReader owner, string key, string unit, string? field) =>
        owner.Has(key) ? owner.Measure(key, unit, field) ?? double.NaN : owner.Number(key, field);

    /// <summary>An optional number whose absence suggests no misspelling of another key.</summary>
    public static double? OptionalExtra(this JsonObjectReader owner, string key, string? field) =>
        owner.Has(key) ? owner.OptionalNumber(key, field) : null;

    /// <summary>
    /// Skips a key that CoolProp does not read. If it says something other than CoolProp does, it is reported and kept.
    /// </summary>
    public static void SkipFixed(this JsonObjectReader owner, string key, double used)
    {
        if (owner.Node?[key]?.Number == used)
        {
            owner.Member(key);
            owner.Member(key + "_units");
        }
        else if (owner.Has(key))
        {
            owner.Report(CorrelationFaults.IgnoredKey(key, used), key);
        }
    }

    /// <summary>Reads what the viscosity and the conductivity by corresponding states have alike.</summary>
    public static CorrespondingStates ReadCorrespondingStates(JsonObjectReader model, CorrelatedProperty property, LennardJones potential)
    {
        JsonObjectReader psi = model.Part("psi", "shapeFactor");
        return new CorrespondingStates
        {
            Property = property,
            Code = ModelTypes.CorrespondingStates,
            ReferenceFluid = model.Text("reference_fluid", "referenceFluid"),
            Potential = potential,
            ShapeFactor = new DensitySeries
            {
                ReducingDensity = psi.Required("rhomolar_reducing", UnitKeys.Density, "reducingDensity"),
                Terms = ShapeFactor().Read(psi, psi.Place, "terms", row => new DensityTerm(row[0], 0, row[1])),
            },
        };
    }

    public static JsonObject WriteCorrespondingStates(CorrespondingStates model) => Typed(ModelTypes.CorrespondingStates)
        .With("reference_fluid", model.ReferenceFluid)
        .With("psi", ShapeFactor().Write([], model.ShapeFactor.Terms.Select(term => new Monomial(term.N, term.D)))
            .WithMeasure("rhomolar_reducing", model.ShapeFactor.ReducingDensity, UnitKeys.Density));

    private static TermColumns ShapeFactor() => new(new Column("a", "n"), new Column("t", "d"));
}

using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads and writes a conductivity model, all of whose types are known.</summary>
internal static class ConductivityKeys
{
    private const string MassDensity = "kg/m^3";

    private static readonly TermColumns InternalFactor = TermColumns.Of("a", "t");
    private static readonly TermColumns Numerator = TermColumns.Of("A", "n");
    private static readonly TermColumns Denominator = TermColumns.Of("B", "m");
    private static readonly TermColumns ViscosityAndPowers = TermColumns.Of("A", "t", inverse: true);
    private static readonly TermColumns Polynomial = TermColumns.Of("B", "t", "d");

    private static readonly TermColumns DampedPolynomial =
        new(new Column("A", "n"), new("t", "t", IsNegated: true), new("d", "d"), new("gamma", "g"), new("l", "l"));

    /// <summary>Reads a model. That of corresponding states takes <paramref name="potential"/> from the first viscosity.</summary>
    public static Correlation Read(JsonObjectReader model, CriticalConstants reducing, LennardJones potential)
    {
        const CorrelatedProperty Property = CorrelatedProperty.ThermalConductivity;
        bool isWhole = model.Has(ModelTypes.Hardcoded) || ModelTypes.IsWholeConductivity(model.Node?[ModelTypes.Type]?.Text);
        string? nameOfWhole = isWhole ? model.NameOf() : null;
        return nameOfWhole switch
        {
            string name when BuiltInRoutines.Conductivities.Named(name) is { } routine => routine with { Code = "TC0" },
            ModelTypes.CorrespondingStates => SharedKeys.ReadCorrespondingStates(model, Property, potential) with
            {
                InternalFactor = ReadInternalFactor(model.Part("f_int", "internalFactor")),
                Enhancement = CrossoverEnhancement.Usual(reducing),
            },
            null => new AdditiveConductivity
            {
                Property = Property,
                Code = "TC1",
                Dilute = ReadDilute(model.Part("dilute", "dilute"), reducing),
                Residual = ReadResidual(model.Part("residual", "residual"), reducing),
                Enhancement = EnhancementKeys.Read(model.Part("critical", "enhancement"), reducing),
            },
            string type => throw CorrelationFaults.NotReadable(type),
        };
    }

    public static JsonObject Write(Correlation correlation, CriticalConstants reducing) => correlation switch
    {
        _ when BuiltInRoutines.NameOf(correlation) is { } name => SharedKeys.BuiltIn(name),
        CorrespondingStates { InternalFactor: { } factor } model => SharedKeys.WriteCorrespondingStates(model)
            .With("f_int", InternalFactor.Write([], factor.Terms).WithMeasure("T_reducing", factor.ReducingTemperature, UnitKeys.Kelvin)),
        AdditiveConductivity model => new JsonObject()
            .With("dilute", WriteDilute(model.Dilute))
            .With("residual", WriteResidual(model.Residual, reducing.MolarMass))
            .With("critical", EnhancementKeys.Write(model.Enhancement)),
        _ => throw CorrelationFaults.NotWritable(correlation.Kind),
    };

    private static TemperatureSeries ReadInternalFactor(JsonObjectReader factor) => new()
    {
        ReducingTemperature = factor.Required("T_reducing", UnitKeys.Kelvin, "reducingTemperature"),
        Terms = InternalFactor.ReadMonomials(factor, factor.Place, "terms"),
    };

    private static DiluteConductivity ReadDilute(JsonObjectReader dilute, CriticalConstants reducing) => dilute.NameOf() switch
    {
        ModelTypes.CarbonDioxideConductivity => CarbonDioxide.DiluteConductivity2016(reducing.Temperature),
        ModelTypes.Ethane => Hydrocarbons.EthaneConductivity(reducing.Temperature),

        // The first coefficient is that of the viscosity, whatever its exponent.
        ModelTypes.ViscosityAndPowers => new DiluteConductivity
        {
            ReducingTemperature = reducing.Temperature,
            Terms = [.. Powers(ViscosityAndPowers, dilute).Select((term, i) => i == 0 ? new(ConductivityRole.Viscosity, term.N) : term)],
        },
        ModelTypes.Ratio => new DiluteConductivity
        {
            ReducingTemperature = dilute.Required("T_reducing", UnitKeys.Kelvin, "reducingTemperature"),
            Terms = Powers(Numerator, dilute),
            Denominator = Denominator.ReadMonomials(dilute, dilute.Place, "denominator") is var terms and not [{ N: 1, T: 0 }] ? terms : [],
        },
        ModelTypes.Missing => new DiluteConductivity(),
        string type => throw CorrelationFaults.NotReadable(type),
    };

    private static ValueList<ConductivityTerm> Powers(TermColumns columns, JsonObjectReader dilute) =>
        columns.Read(dilute, dilute.Place, "terms", row => new ConductivityTerm(ConductivityRole.Power, row[0], row[1]));

    private static JsonObject WriteDilute(DiluteConductivity dilute)
    {
        if (BuiltInRoutines.IsEthane(dilute))
        {
            return SharedKeys.BuiltIn(ModelTypes.Ethane);
        }

        IEnumerable<Monomial> terms = dilute.Terms.Select(term => new Monomial(term.N, term.T));
        return dilute.NeedsViscosity
            ? ViscosityAndPowers.Write(SharedKeys.Typed(ModelTypes.ViscosityAndPowers), terms)
            : Denominator.Write(
                Numerator.Write(SharedKeys.Typed(ModelTypes.Ratio), terms), dilute.Denominator.DefaultIfEmpty(new Monomial(1, 0)))
                .WithMeasure("T_reducing", dilute.ReducingTemperature, UnitKeys.Kelvin);
    }

    private static DensitySeries ReadResidual(JsonObjectReader residual, CriticalConstants reducing)
    {
        residual.Place.Add(
            "reducingDensity", residual.Node?["rhomass_reducing"], value => Decimals.Format(ToMass((double)value, reducing.MolarMass)));
        return residual.NameOf() switch
        {
            ModelTypes.DampedPolynomial => new DensitySeries
            {
                ReducingTemperature = reducing.Temperature,
                ReducingDensity = reducing.Density,
                Terms = DampedPolynomial.ReadDensityTerms(residual, residual.Place, "terms"),
            },
            ModelTypes.Polynomial => new DensitySeries
            {
                ReducingTemperature = residual.Required("T_reducing", UnitKeys.Kelvin, "reducingTemperature"),
                ReducingDensity = residual.Required("rhomass_reducing", MassDensity, null) / reducing.MolarMass,
                Terms = Polynomial.ReadDensityTerms(residual, residual.Place, "terms"),
            },
            ModelTypes.Missing => new DensitySeries(),
            string type => throw CorrelationFaults.NotReadable(type),
        };
    }

    private static JsonObject WriteResidual(DensitySeries residual, double molarMass) => residual.Terms.Any(term => term.G != 0)
        ? DampedPolynomial.Write(SharedKeys.Typed(ModelTypes.DampedPolynomial), residual.Terms)
        : Polynomial.Write(SharedKeys.Typed(ModelTypes.Polynomial), residual.Terms)
            .WithMeasure("T_reducing", residual.ReducingTemperature, UnitKeys.Kelvin)
            .WithMeasure("rhomass_reducing", ToMass(residual.ReducingDensity, molarMass), MassDensity);

    private static double ToMass(double density, double molarMass) =>
        Decimals.Invert(mass => mass / molarMass, density, density * molarMass);
}

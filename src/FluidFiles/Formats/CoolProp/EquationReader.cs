using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads one item of <c>EOS</c>.</summary>
internal static class EquationReader
{
    public const string Superancillary = KeptContent.SuperancillaryName;

    /// <summary>The equation, and the reference state that it names in place of its constants.</summary>
    public static (MultiparameterEquation Equation, ReferenceState? Named) Read(JsonObjectReader eos, bool isVersion5)
    {
        // Some files of that time have this spelling.
        string acentric = isVersion5 && eos.Has("accentric") ? "accentric" : "acentric";
        eos.Expect([acentric, "pseudo_pure", "T_max", "p_max", "BibTeX_EOS", "BibTeX_CP0", "alpha0"], CoolPropFaults.Lacking);
        JsonObjectReader states = eos.Object("STATES").Describing(eos.Place.Part("stated"));
        JsonObjectReader reducing = states.Object("reducing").Describing(states.Place.Part("reducing"));
        double temperature = reducing.Constant("T", UnitKeys.Kelvin, null);
        double density = reducing.Constant("rhomolar", UnitKeys.Density, null);
        double gasConstant = eos.Constant("gas_constant", UnitKeys.Entropy, "gasConstant");

        // The ideal-gas terms depend on the reducing temperature, so a new one is more than a new token.
        eos.Place.Add("reducingTemperature", reducing.Node?["T"], format: null);
        eos.Place.Add("reducingDensity", reducing.Node?["rhomolar"]);
        (IdealGas? idealGas, ReferenceState? named) = IdealGasReader.Read(eos, gasConstant, temperature);
        Citation idealCitation = CitationKeys.OfIdealGas.Read(eos, eos.Place.Part("idealGas"));
        StatedValues stated = ReadStated(eos, states, reducing, acentric);
        MultiparameterEquation equation = new()
        {
            Code = eos.OptionalText("REFPROP_code", "code"),
            Citation = CitationKeys.OfEquation.Read(eos, eos.Place),
            MolarMass = eos.Constant("molar_mass", UnitKeys.MolarMass, "molarMass"),
            GasConstant = gasConstant,
            ReducingTemperature = temperature,
            ReducingDensity = density,
            IsPseudoPure = eos.OptionalFlag("pseudo_pure", "pseudoPure") ?? false,
            Terms = ResidualReader.Read(eos),
            IdealGas = idealGas is null ? null : idealGas with { Citation = idealCitation },
            Stated = stated,
            Range = ReadRange(eos, states, stated),
        };
        return (equation with { Kept = ReadKept(eos, equation) }, named);
    }

    private static StatedValues ReadStated(JsonObjectReader eos, JsonObjectReader states, JsonObjectReader reducing, string acentricKey)
    {
        states.Expect(["sat_min_liquid", "sat_min_vapor"], CoolPropFaults.Lacking);
        reducing.Expect(["p", "hmolar", "smolar"], CoolPropFaults.Lacking);
        double? triple = Placeholders.Known(eos.Measure("Ttriple", UnitKeys.Kelvin, "stated.tripleLiquid.T"));
        double? acentric = eos.Measure(acentricKey, UnitKeys.None, "stated.acentricFactor");
        return new StatedValues
        {
            TripleLiquid = triple is null ? null : new StatedState { Temperature = triple },
            AcentricFactor = acentric is { } factor && Placeholders.Is(factor) ? null : acentric,
            Reducing = StateKeys.Read(reducing, withPosition: false),
            ColdestLiquid = StateKeys.Read(states, "sat_min_liquid", "coldestLiquid", StateKeys.Mechanical),
            ColdestVapor = StateKeys.Read(states, "sat_min_vapor", "coldestVapor", StateKeys.Mechanical),
            Anchor = StateKeys.Read(states, "hs_anchor", "anchor", StateKeys.All),
            Cricondentherm = StateKeys.Read(states, "temperature_max_sat", "cricondentherm", StateKeys.Mechanical),
            Cricondenbar = StateKeys.Read(states, "pressure_max_sat", "cricondenbar", StateKeys.Mechanical),
        };
    }

    private static ValidityRange ReadRange(JsonObjectReader eos, JsonObjectReader states, StatedValues stated)
    {
        // CoolProp's lowest temperature is that of its coldest saturated liquid.
        eos.Place.Add("range.Tmin", states.Node?["sat_min_liquid"]?["T"], format: null);
        return new ValidityRange
        {
            MinTemperature = stated.ColdestLiquid?.Temperature,
            MaxTemperature = Placeholders.Known(eos.Measure("T_max", UnitKeys.Kelvin, "range.Tmax")),
            MaxPressure = Placeholders.Known(eos.Measure("p_max", UnitKeys.Pascal, "range.pmax")),
            MaxDensity = Placeholders.Known(eos.Measure("rhomolar_max", UnitKeys.Density, "range.rhomax")),
        };
    }

    private static ValueList<KeptContent> ReadKept(JsonObjectReader eos, MultiparameterEquation equation)
    {
        JsonSyntax? expansions = eos.Member(Superancillary);
        JsonSyntax? splines = eos.Member("critical_region_splines");
        string? fingerprint = (expansions ?? splines) is null ? null : Fingerprint.OfPressure(equation);
        (KeptContent Content, JsonSyntax Origin)? idealGas = UnknownIdealGas.Keep(eos);
        return KeptKeys.Read(eos, (expansions, fingerprint), (splines, fingerprint)).Adding(idealGas, eos.Place);
    }
}

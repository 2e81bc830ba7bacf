using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads the object of one fluid.</summary>
internal static class FluidReader
{
    /// <summary>Whether the names stand at the top level, as they did in CoolProp 5.</summary>
    public static bool IsVersion5(JsonSyntax fluid) => fluid["INFO"] is null && fluid["NAME"] is not null;

    public static bool IsFluid(JsonSyntax syntax) => (syntax["INFO"] ?? syntax["NAME"] ?? syntax["EOS"]) is not null;

    /// <summary>Null if an error leaves any value in doubt.</summary>
    public static ParsedFluid? Read(JsonSyntax syntax, ReadLog log)
    {
        if (!IsFluid(syntax))
        {
            log.Report(CoolPropFaults.NoFluid(OtherJsonKinds.Of(syntax)), syntax.Head);
            return null;
        }

        int errors = log.ErrorCount;
        SourceMap map = new();
        JsonObjectReader root = new(syntax, log, new FieldPlace(map));
        FluidIdentity identity = ReadIdentity(root, IsVersion5(syntax));
        (ValueList<EquationOfState> equations, ReferenceState? named) = ReadEquations(root, IsVersion5(syntax));
        JsonObjectReader ancillaries = root.Object("ANCILLARIES", required: false);
        StatedValues stated = ReadStates(root.Object("STATES", required: false).Describing(root.Place.Part("stated")));
        MultiparameterEquation? main = equations is [MultiparameterEquation first, ..] ? first : null;
        Fluid fluid = new()
        {
            Identity = identity,
            Equations = equations,
            ReferenceState = named,
            Stated = stated,
            Correlations = ReadCorrelations(root, ancillaries, CriticalConstants.Reducing(main, stated)),
            Kept = ReadKept(root, ancillaries, main),
        };
        return log.ErrorCount == errors && !syntax.IsDamaged ? new ParsedFluid(fluid, map) : null;
    }

    private static FluidIdentity ReadIdentity(JsonObjectReader root, bool isVersion5)
    {
        FieldPlace top = root.Place;
        JsonObjectReader info = (isVersion5 ? root : root.Object("INFO")).Describing(top.Part("identity"));
        FluidIdentity identity = IdentityKeys.Read(info);
        info.Expect(["CAS", "REFPROP_NAME", "ALIASES"], CoolPropFaults.Lacking);
        root.Describing(top).Expect(["STATES", "ANCILLARIES"], CoolPropFaults.Lacking);
        if (isVersion5)
        {
            root.Report(CoolPropFaults.Version5(), "NAME");
        }

        return identity;
    }

    private static (ValueList<EquationOfState> Equations, ReferenceState? Named) ReadEquations(JsonObjectReader root, bool isVersion5)
    {
        List<EquationOfState> equations = [];
        ReferenceState? reference = null;
        foreach (JsonObjectReader eos in root.Objects("EOS", required: true, Limits.Equations))
        {
            eos.Describing(root.Place.Item("equations", equations.Count));
            (MultiparameterEquation equation, ReferenceState? named) = EquationReader.Read(eos, isVersion5);
            equations.Add(equation);
            reference ??= named;
        }

        if (root.Node?["EOS"] is { Children.Count: 0, IsDamaged: false })
        {
            root.Report(CoolPropFaults.NoEquation(), "EOS");
        }

        return ([.. equations], reference);
    }

    private static StatedValues ReadStates(JsonObjectReader states)
    {
        states.Expect(["critical", "triple_liquid", "triple_vapor"], CoolPropFaults.Lacking);
        return new StatedValues
        {
            Critical = StateKeys.Read(states, "critical", "critical", StateKeys.All),
            TripleLiquid = StateKeys.Read(states, "triple_liquid", "tripleLiquid", StateKeys.All),
            TripleVapor = StateKeys.Read(states, "triple_vapor", "tripleVapor", StateKeys.All),
        };
    }

    private static ValueList<Correlation> ReadCorrelations(JsonObjectReader root, JsonObjectReader ancillaries, CriticalConstants reducing)
    {
        List<PlacedCorrelation> placed = [];
        AncillaryKeys.Read(ancillaries, placed);
        CoolPropCorrelations.Read(root, ancillaries, reducing, placed);
        List<Correlation> correlations = [];
        foreach ((Correlation correlation, SourceMap map) in placed.OrderBy(each => (int)each.Correlation.Property))
        {
            root.Place.Map.Add($"correlations[{correlations.Count}]", map);
            correlations.Add(correlation);
        }

        return [.. correlations];
    }

    private static ValueList<KeptContent> ReadKept(JsonObjectReader root, JsonObjectReader ancillaries, MultiparameterEquation? main)
    {
        JsonSyntax?[] caloric = [ancillaries.Member("hL"), ancillaries.Member("hLV"), ancillaries.Member("sL"), ancillaries.Member("sLV")];
        string? fingerprint = main is not null && Array.Exists(caloric, curve => curve is not null) ? Fingerprint.OfCaloric(main) : null;
        (KeptContent Content, JsonSyntax Origin)? remarks = RemarkKeys.Read(root);
        return KeptKeys.Read(root, Array.ConvertAll(caloric, curve => (curve, fingerprint))).Adding(remarks, root.Place);
    }
}

using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads and writes the saturation curves of <c>ANCILLARIES</c>.</summary>
internal static class AncillaryKeys
{
    private const string Linear = "rhoLnoexp";
    private const string Rational = "rational_polynomial";

    private static readonly (string Key, CorrelatedProperty Property, string Type)[] Curves =
    [
        ("pS", CorrelatedProperty.VaporPressure, "pL"),
        ("pL", CorrelatedProperty.BubblePressure, "pL"),
        ("pV", CorrelatedProperty.DewPressure, "pV"),
        ("rhoL", CorrelatedProperty.SaturatedLiquidDensity, "rhoL"),
        ("rhoV", CorrelatedProperty.SaturatedVaporDensity, "rhoV"),
    ];

    private static readonly string[] UsualTypes = [Linear, "pS", "pL", "pV", "rhoL", "rhoV"];

    public static void Read(JsonObjectReader ancillaries, List<PlacedCorrelation> correlations)
    {
        string[] pressures = ancillaries.Has("pL") || ancillaries.Has("pV") ? ["pL", "pV"] : ["pS"];
        ancillaries.Expect([.. pressures, "rhoL", "rhoV"], CoolPropFaults.Lacking);
        foreach ((string key, CorrelatedProperty property, _) in Curves)
        {
            if (ancillaries.Member(key) is not { } member)
            {
                continue;
            }

            SourceMap map = new();
            correlations.Add(member["type"]?.Text == Rational
                ? PlacedCorrelation.Unknown(property, member, ancillaries.Log)
                : new PlacedCorrelation(ReadCurve(ancillaries.Open(member).Describing(new FieldPlace(map)), property), map));
        }
    }

    public static JsonObject Write(Fluid fluid)
    {
        JsonObject ancillaries = [];
        foreach ((string key, CorrelatedProperty property, string type) in Curves)
        {
            Correlation? curve = fluid.Recommended(property);
            ancillaries.With(key, curve is Ancillary ancillary ? WriteCurve(ancillary, type) : PlacedCorrelation.Restore(curve));
        }

        return ancillaries;
    }

    private static Ancillary ReadCurve(JsonObjectReader curve, CorrelatedProperty property)
    {
        curve.Expect(["Tmin", "Tmax"], CoolPropFaults.Lacking);
        return new Ancillary
        {
            Property = property,
            Form = ReadForm(curve),
            ReducingTemperature = curve.Positive("T_r", "reducingTemperature"),
            ReducingValue = curve.Positive("reducing_value", "reducingValue"),
            Terms = curve.Table("n", "t").Rows(curve.Place, "terms", ["n", "t"], row => new Monomial(row[0], row[1])),
            Range = new ValidityRange
            {
                MinTemperature = Placeholders.Known(curve.OptionalNumber("Tmin", "range.Tmin")),
                MaxTemperature = Placeholders.Known(curve.OptionalNumber("Tmax", "range.Tmax")),
            },
            Citation = CitationKeys.OfCorrelation.Read(curve, curve.Place),
            Kept = KeptKeys.Read(curve),
        };
    }

    private static AncillaryForm ReadForm(JsonObjectReader curve)
    {
        string type = curve.Text("type");
        bool isWagner = curve.Flag("using_tau_r");
        if (type.Length > 0 && !UsualTypes.Contains(type))
        {
            curve.Report(CoolPropFaults.UnusualAncillaryType(type, UsualTypes), "type");
        }

        curve.Place.Add("form", curve.Node?[type == Linear ? "type" : "using_tau_r"], format: null);
        if (type == Linear)
        {
            return AncillaryForm.Linear;
        }

        return isWagner ? AncillaryForm.Wagner : AncillaryForm.Exponential;
    }

    private static JsonObject WriteCurve(Ancillary curve, string type)
    {
        JsonObject written = TermBlocks
            .Write(curve.Form == AncillaryForm.Linear ? Linear : type, ["n", "t"], curve.Terms.Select(x => new[] { x.N, x.T }))
            .With("using_tau_r", curve.Form == AncillaryForm.Wagner)
            .With("T_r", curve.ReducingTemperature)
            .With("reducing_value", curve.ReducingValue)
            .With("Tmin", curve.Range.MinTemperature)
            .With("Tmax", curve.Range.MaxTemperature);

        // teqp requires a description of each curve, even an empty one.
        Citation citation = curve.Citation with { Title = curve.Citation.Title ?? "" };
        return CitationKeys.OfCorrelation.Write(written, citation, isRequired: false).WithKept(curve.Kept);
    }
}

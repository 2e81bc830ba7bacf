using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads and writes <c>surface_tension</c> and <c>melting_line</c>.</summary>
internal static class BoundaryKeys
{
    public const string NormalMeltingPoint = "T_m";

    /// <summary>What a file gives for a normal melting point that it does not know.</summary>
    public const double Unknown = -1;

    private static readonly TermColumns MeltingTerms = TermColumns.Of("a", "t");

    public static SurfaceTension ReadSurfaceTension(JsonObjectReader model) => new()
    {
        Property = CorrelatedProperty.SurfaceTension,
        CriticalTemperature = model.Required("Tc", UnitKeys.Kelvin, "criticalTemperature"),
        Terms = model.Table("a", "n").Rows(model.Place, "terms", ["n", "t"], row => new Monomial(row[0], row[1])),
    };

    public static SolidBoundary ReadMeltingLine(JsonObjectReader model)
    {
        if (model.Node?[NormalMeltingPoint]?.Number == Unknown)
        {
            model.Member(NormalMeltingPoint);
        }

        string type = model.Text(ModelTypes.Type);
        return new SolidBoundary
        {
            Property = CorrelatedProperty.MeltingPressure,
            Segments = [.. model.Objects("parts").Select((part, i) => ReadSegment(part.Describing(model.Place.Item("segments", i)), type))],
        };
    }

    public static JsonObject Write(Correlation correlation) => correlation switch
    {
        SurfaceTension model => TermColumns.Of("a", "n").Write(new JsonObject { ["Tc"] = model.CriticalTemperature }, model.Terms),
        SolidBoundary line => WriteMeltingLine(line),
        _ => throw CorrelationFaults.NotWritable(correlation.Kind),
    };

    private static BoundarySegment ReadSegment(JsonObjectReader part, string type)
    {
        BoundarySegment ends = new()
        {
            ReducingTemperature = part.Number("T_0", "reducingTemperature"),
            StartTemperature = part.Number("T_min", "startTemperature"),
            EndTemperature = part.Number("T_max", "endTemperature"),
        };
        BoundaryBasis basis = type == ModelTypes.MeltingExcess ? BoundaryBasis.Excess : BoundaryBasis.Simon;
        return type is ModelTypes.MeltingPowers or ModelTypes.MeltingExcess
            ? ends with
            {
                ReducingPressure = part.Number("p_0", "reducingPressure"),
                Terms =
                [
                    BoundaryTerm.One,
                    .. MeltingTerms.Read(part, part.Place, "terms", row => new BoundaryTerm(basis, row[0], row[1]), start: 1),
                ],
            }
            : ends with
            {
                ReducingPressure = 1,
                Terms =
                [
                    BoundaryTerm.One with { N = part.Number("p_0", "terms[0].n") },
                    new(basis, part.Number("a", "terms[1].n"), part.Number("c", "terms[1].t")),
                ],
            };
    }

    private static JsonObject WriteMeltingLine(SolidBoundary line)
    {
        bool isSimon = line.Segments.All(segment => segment.IsSimon);
        bool isExcess = line.Segments.SelectMany(segment => segment.Terms).Any(term => term.Basis == BoundaryBasis.Excess);
        string polynomial = isExcess ? ModelTypes.MeltingExcess : ModelTypes.MeltingPowers;
        return SharedKeys.Typed(isSimon ? ModelTypes.Simon : polynomial)
            .With("parts", JsonOutput.Array(line.Segments.Select(segment => WriteSegment(segment, isSimon))));
    }

    private static JsonObject WriteSegment(BoundarySegment segment, bool isSimon)
    {
        JsonObject part = new JsonObject().With("T_0", segment.ReducingTemperature)
            .With("T_min", segment.StartTemperature).With("T_max", segment.EndTemperature);
        return isSimon
            ? part.With("p_0", segment.Terms[0].N).With("a", segment.Terms[1].N).With("c", segment.Terms[1].T)
            : MeltingTerms.Write(
                part.With("p_0", segment.ReducingPressure), segment.Terms.Skip(1).Select(term => new Monomial(term.N, term.T)));
    }
}

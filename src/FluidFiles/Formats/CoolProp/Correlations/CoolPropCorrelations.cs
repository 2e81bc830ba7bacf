using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads and writes <c>TRANSPORT</c>, and the surface tension and melting line of <c>ANCILLARIES</c>.</summary>
internal static class CoolPropCorrelations
{
    /// <summary>Adds the correlations, the recommended one of each property first. Members left unread are kept by the fluid.</summary>
    public static void Read(
        JsonObjectReader fluid, JsonObjectReader ancillaries, CriticalConstants reducing, List<PlacedCorrelation> correlations)
    {
        JsonObjectReader transport = fluid.Object("TRANSPORT", required: false);
        IReadOnlyList<JsonSyntax> viscosities = [];
        if (transport.Member("viscosity") is { } viscosity)
        {
            viscosities = viscosity.Kind == JsonValueKind.Array ? viscosity.Items(fluid.Log) : [viscosity];
        }

        foreach (JsonSyntax model in viscosities)
        {
            Add(model, CorrelatedProperty.Viscosity, each => ViscosityReader.Read(each, reducing));
        }

        LennardJones potential = ViscosityReader.PotentialOf(viscosities is [var first, ..] ? first : null, reducing);
        JsonSyntax? conductivity = transport.Member("conductivity");
        Add(conductivity, CorrelatedProperty.ThermalConductivity, each => ConductivityKeys.Read(each, reducing, potential));
        Add(ancillaries.Member("surface_tension"), CorrelatedProperty.SurfaceTension, BoundaryKeys.ReadSurfaceTension);
        Add(ancillaries.Member("melting_line"), CorrelatedProperty.MeltingPressure, BoundaryKeys.ReadMeltingLine);

        void Add(JsonSyntax? member, CorrelatedProperty property, Func<JsonObjectReader, Correlation> read)
        {
            if (member is not null)
            {
                correlations.Add(ReadModel(member, property, read, fluid.Log));
            }
        }
    }

    /// <summary>Writes correlations that have the shapes in which they are read, or into which a conversion has put them.</summary>
    public static void Write(Fluid fluid, JsonObject root, JsonObject ancillaries)
    {
        CriticalConstants reducing = CriticalConstants.Reducing(fluid);
        JsonObject transport = new JsonObject()
            .With("viscosity", Models(CorrelatedProperty.Viscosity, model => ViscosityWriter.Write(model, reducing.MolarMass)))
            .With("conductivity", Models(CorrelatedProperty.ThermalConductivity, model => ConductivityKeys.Write(model, reducing)));
        root.With("TRANSPORT", transport.Count > 0 ? transport : null);
        ancillaries
            .With("surface_tension", Models(CorrelatedProperty.SurfaceTension, BoundaryKeys.Write))
            .With("melting_line", Models(CorrelatedProperty.MeltingPressure, BoundaryKeys.Write));

        JsonNode? Models(CorrelatedProperty property, Func<Correlation, JsonObject> write)
        {
            List<JsonNode> models = [.. fluid.Correlations.Where(each => each.Property == property)
                .Select(each => each is UnknownCorrelation ? PlacedCorrelation.Restore(each) : Describe(write(each), each))
                .OfType<JsonNode>()];
            return models.Count > 1 ? JsonOutput.Array(models) : models.FirstOrDefault();
        }
    }

    private static JsonObject Describe(JsonObject formula, Correlation model)
    {
        JsonObject described = formula.WithSource(model.Citation, model.Range, needsKey: true).WithKept(model.Kept);

        // CoolProp requires the normal melting point, and uses it for nothing.
        if (model is SolidBoundary)
        {
            described.TryAdd(BoundaryKeys.NormalMeltingPoint, BoundaryKeys.Unknown);
        }

        return described;
    }

    private static PlacedCorrelation ReadModel(
        JsonSyntax member, CorrelatedProperty property, Func<JsonObjectReader, Correlation> read, ReadLog log)
    {
        SourceMap map = new();
        JsonObjectReader model = new JsonObjectReader(member, log, new FieldPlace(map)).Describing(new FieldPlace(map));
        (Citation citation, ValidityRange range) = model.ReadSource();
        if (model.Node is not null && ModelTypes.WhyUnknown(member, property, log) is { } reason)
        {
            PlacedCorrelation kept = PlacedCorrelation.Unknown(property, member, log);
            return kept with
            {
                Correlation = new UnknownCorrelation
                {
                    Property = property,
                    Code = ModelTypes.CodeOfUnknown(member, property),
                    Citation = citation,
                    Reason = reason,
                    Kept = kept.Correlation.Kept,
                },
            };
        }

        return new PlacedCorrelation(read(model) with { Citation = citation, Range = range, Kept = KeptKeys.Read(model) }, map);
    }
}

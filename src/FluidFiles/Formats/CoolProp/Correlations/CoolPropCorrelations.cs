using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads and writes <c>TRANSPORT</c>, and the surface tension and melting line of <c>ANCILLARIES</c>.</summary>
internal static class CoolPropCorrelations
{
    /// <summary>Adds the correlations, the recommended one of each property first. Members left unread are kept by the fluid.</summary>
    public static void Read(JsonObjectReader fluid, JsonObjectReader ancillaries, List<PlacedCorrelation> correlations)
    {
        JsonObjectReader transport = fluid.Object("TRANSPORT", required: false);
        Keep(transport.Member("viscosity"), CorrelatedProperty.Viscosity);
        Keep(transport.Member("conductivity"), CorrelatedProperty.ThermalConductivity);
        Keep(ancillaries.Member("surface_tension"), CorrelatedProperty.SurfaceTension);
        Keep(ancillaries.Member("melting_line"), CorrelatedProperty.MeltingPressure);

        void Keep(JsonSyntax? member, CorrelatedProperty property)
        {
            IReadOnlyList<JsonSyntax> models = member is null ? [] : member.Kind == JsonValueKind.Array ? member.Items(fluid.Log) : [member];
            correlations.AddRange(models.Select(model => PlacedCorrelation.Unknown(property, model, fluid.Log)));
        }
    }

    public static void Write(Fluid fluid, JsonObject root, JsonObject ancillaries)
    {
        JsonObject transport = new JsonObject()
            .With("viscosity", Models(CorrelatedProperty.Viscosity))
            .With("conductivity", Models(CorrelatedProperty.ThermalConductivity));
        root.With("TRANSPORT", transport.Count > 0 ? transport : null);
        ancillaries.With("surface_tension", Models(CorrelatedProperty.SurfaceTension)).With("melting_line", Models(CorrelatedProperty.MeltingPressure));

        JsonNode? Models(CorrelatedProperty property)
        {
            List<JsonNode> models = [.. fluid.Correlations.Where(each => each.Property == property).Select(PlacedCorrelation.Restore).OfType<JsonNode>()];
            return models.Count > 1 ? JsonOutput.Array(models) : models.FirstOrDefault();
        }
    }
}

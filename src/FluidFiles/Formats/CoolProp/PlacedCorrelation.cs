using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>A correlation with a source map of its own, since its position among the others is not yet known.</summary>
internal sealed record PlacedCorrelation(Correlation Correlation, SourceMap Map)
{
    /// <summary>Keeps a whole correlation without understanding it.</summary>
    public static PlacedCorrelation Unknown(CorrelatedProperty property, JsonSyntax value, ReadLog log)
    {
        SourceMap map = new();
        new FieldPlace(map).Add("", value);
        string name = value.Key.Length > 0 ? value.Key : value.Parent?.Key ?? "";
        KeptContent kept = new(KeptOrigin.CoolProp, name, KeptJson.TextOf(value, log.Source));
        return new PlacedCorrelation(new UnknownCorrelation { Property = property, Kept = [kept] }, map);
    }

    /// <summary>The JSON of what <see cref="Unknown"/> kept; null for any other correlation.</summary>
    public static JsonNode? Restore(Correlation? correlation) =>
        correlation is UnknownCorrelation { Kept: [{ Origin: KeptOrigin.CoolProp } kept] }
            && KeptJson.TryParse(kept.Text, out JsonNode? value)
            ? value
            : null;
}

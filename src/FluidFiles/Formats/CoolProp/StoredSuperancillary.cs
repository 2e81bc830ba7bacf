using System.Buffers;
using System.Text;
using System.Text.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>
/// The saturation curve as the key <c>SUPERANCILLARY</c> holds it. The pieces of each curve adjoin, from the lowest temperature to the
/// critical one.
/// </summary>
/// <param name="Pressure">In Pa.</param>
/// <param name="Liquid">The density in mol/m³.</param>
/// <param name="Vapor">The density in mol/m³.</param>
internal sealed record StoredSuperancillary(
    IReadOnlyList<SaturationExpansion> Pressure, IReadOnlyList<SaturationExpansion> Liquid, IReadOnlyList<SaturationExpansion> Vapor)
{
    private const string PressureKey = "jexpansions_p";
    private const string LiquidKey = "jexpansions_rhoL";
    private const string VaporKey = "jexpansions_rhoV";

    /// <summary>Reads kept text; null if it lacks a curve or has another layout.</summary>
    public static StoredSuperancillary? Parse(string text)
    {
        try
        {
            using JsonDocument json = JsonDocument.Parse(text);
            JsonElement root = json.RootElement;
            StoredSuperancillary stored = new(ReadCurve(root, PressureKey), ReadCurve(root, LiquidKey), ReadCurve(root, VaporKey));
            return stored is { Pressure.Count: > 0, Liquid.Count: > 0, Vapor.Count: > 0 } ? stored : null;
        }
        catch (Exception error) when (
            error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The content for an equation to keep.</summary>
    /// <param name="equation">The equation whose curve this is.</param>
    /// <param name="criticalDensity">The density at which the two curves meet, in mol/m³.</param>
    public KeptContent ToKept(MultiparameterEquation equation, double criticalDensity)
    {
        ArrayBufferWriter<byte> bytes = new();
        using (Utf8JsonWriter json = new(bytes))
        {
            json.WriteStartObject();
            json.WriteStartObject("meta");
            json.WriteNumber("Tcrittrue / K", Pressure[^1].High);
            json.WriteNumber("rhocrittrue / mol/m^3", criticalDensity);
            json.WriteEndObject();
            WriteCurve(json, PressureKey, Pressure);
            WriteCurve(json, LiquidKey, Liquid);
            WriteCurve(json, VaporKey, Vapor);
            json.WriteEndObject();
        }

        string text = Encoding.UTF8.GetString(bytes.WrittenSpan);
        return new KeptContent(KeptOrigin.CoolProp, EquationReader.Superancillary, text) { DerivedFrom = Fingerprint.OfPressure(equation) };
    }

    private static List<SaturationExpansion> ReadCurve(JsonElement root, string key)
    {
        List<SaturationExpansion> curve = [];
        foreach (JsonElement piece in root.GetProperty(key).EnumerateArray())
        {
            double[] coefficients = [.. piece.GetProperty("coef").EnumerateArray().Select(number => number.GetDouble())];
            curve.Add(new SaturationExpansion(piece.GetProperty("xmin").GetDouble(), piece.GetProperty("xmax").GetDouble(), coefficients));
        }

        return curve;
    }

    private static void WriteCurve(Utf8JsonWriter json, string key, IReadOnlyList<SaturationExpansion> curve)
    {
        json.WriteStartArray(key);
        foreach (SaturationExpansion piece in curve)
        {
            json.WriteStartObject();
            json.WriteNumber("xmin", piece.Low);
            json.WriteNumber("xmax", piece.High);
            json.WriteStartArray("coef");
            foreach (double coefficient in piece.Coefficients)
            {
                json.WriteNumberValue(coefficient);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}

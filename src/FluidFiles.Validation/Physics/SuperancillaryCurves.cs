using System.Text.Json;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>One Chebyshev expansion over an interval of temperature.</summary>
internal sealed record Expansion(double Low, double High, double[] Coefficients)
{
    /// <summary>Σ cₖ Tₖ(x), with x running from −1 to 1 over the interval.</summary>
    public double At(double temperature)
    {
        double angle = Math.Acos(Math.Clamp(((2 * temperature) - Low - High) / (High - Low), -1, 1));
        return Coefficients.Select((coefficient, k) => coefficient * Math.Cos(k * angle)).Sum();
    }
}

/// <summary>The saturation curves that CoolProp stores beside an equation, which the model only keeps as text.</summary>
/// <param name="Path">The kept content.</param>
/// <param name="Curves">The expansions under each of <see cref="Keys"/>, from cold to warm.</param>
internal sealed record SuperancillaryCurves(string Path, IReadOnlyList<Expansion[]> Curves)
{
    public static IReadOnlyList<string> Keys { get; } = ["jexpansions_p", "jexpansions_rhoL", "jexpansions_rhoV"];

    /// <summary>Null if the equation has none, or none with the usual keys.</summary>
    public static SuperancillaryCurves? Of(Fluid fluid, int equation)
    {
        (int position, KeptContent? kept) = fluid.Equations[equation].Kept.Index()
            .FirstOrDefault(each => each.Item.Name.EndsWith(EquationReader.Superancillary, StringComparison.Ordinal));
        try
        {
            using JsonDocument? json = kept is null ? null : JsonDocument.Parse(kept.Text);
            Expansion[][]? curves = json is null
                ? null
                : [.. Keys.Select(key => json.RootElement.GetProperty(key).EnumerateArray().Select(Read).ToArray())];
            return curves?.All(curve => curve.Length > 0) == true
                ? new SuperancillaryCurves($"equations[{equation}].kept[{position}]", curves)
                : null;
        }
        catch (Exception foreign) when (foreign is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    /// <summary>The stored state at a share of the stored critical temperature.</summary>
    public Coexistence At(double share)
    {
        double temperature = Math.Max(share * Curves[0][^1].High, Curves[0][0].Low);
        return new Coexistence(temperature, Value(0), Value(1), Value(2));

        double Value(int curve) => Array.Find(Curves[curve], each => temperature <= each.High)?.At(temperature) ?? double.NaN;
    }

    private static Expansion Read(JsonElement expansion) => new(
        expansion.GetProperty("xmin").GetDouble(),
        expansion.GetProperty("xmax").GetDouble(),
        [.. expansion.GetProperty("coef").EnumerateArray().Select(number => number.GetDouble())]);
}

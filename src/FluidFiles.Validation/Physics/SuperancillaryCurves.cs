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

/// <summary>The saturation curves that CoolProp stores beside an equation, which the model holds only as text.</summary>
/// <param name="Path">The record that holds the text.</param>
/// <param name="Curves">The expansions under each of <see cref="Keys"/>, from cold to warm.</param>
internal sealed record SuperancillaryCurves(string Path, IReadOnlyList<Expansion[]> Curves)
{
    public static IReadOnlyList<string> Keys { get; } = ["jexpansions_p", "jexpansions_rhoL", "jexpansions_rhoV"];

    /// <summary>Null if the equation has none, or none with the usual keys.</summary>
    public static SuperancillaryCurves? Of(Fluid fluid, int equation)
    {
        (int position, KeptContent? kept) = fluid.Equations[equation].Kept.Index()
            .FirstOrDefault(each => each.Item.Name.EndsWith(EquationReader.Superancillary, StringComparison.Ordinal));
        if (kept is null)
        {
            return null;
        }

        try
        {
            using JsonDocument json = JsonDocument.Parse(kept.Text);
            Expansion[][] curves = [.. Keys.Select(key => json.RootElement.GetProperty(key).EnumerateArray().Select(Read).ToArray())];
            bool isComplete = curves.All(curve => curve.Length > 0);
            return isComplete ? new SuperancillaryCurves($"equations[{equation}].kept[{position}]", curves) : null;
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    /// <summary>The stored state at a value of T/Tc, with the stored Tc.</summary>
    public Coexistence At(double reducedTemperature)
    {
        double temperature = Math.Max(reducedTemperature * Curves[0][^1].High, Curves[0][0].Low);
        return new Coexistence(temperature, Value(0), Value(1), Value(2));

        double Value(int curve) => Array.Find(Curves[curve], each => temperature <= each.High)?.At(temperature) ?? double.NaN;
    }

    private static Expansion Read(JsonElement expansion) => new(
        expansion.GetProperty("xmin").GetDouble(),
        expansion.GetProperty("xmax").GetDouble(),
        [.. expansion.GetProperty("coef").EnumerateArray().Select(number => number.GetDouble())]);
}

using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>
/// An <c>alpha0</c> with a term of a type that is not known. Its other terms would add up to a wrong heat capacity, so all of it is kept
/// as text, and the equation is left with what needs no ideal gas.
/// </summary>
internal static class UnknownIdealGas
{
    private const string Key = "alpha0";

    /// <summary>The value of the first <c>type</c> that is not known, if any. A misspelt or unfilled one is an error instead.</summary>
    public static JsonSyntax? Find(JsonObjectReader equation) =>
        equation.Node?[Key] is { Kind: JsonValueKind.Array } blocks
            ? blocks.Children.Select(block => block["type"]).FirstOrDefault(IsUnknown)
            : null;

    /// <summary>Takes and reports the whole part, if it has such a term.</summary>
    public static (KeptContent Content, JsonSyntax Origin)? Keep(JsonObjectReader equation)
    {
        if (Find(equation) is not { } type || equation.Member(Key) is not { } blocks)
        {
            return null;
        }

        equation.Log.Report(CoolPropFaults.UnknownIdealGasType(type.Text), type.Span);
        return (KeptContent.OfIdealGas(KeptOrigin.CoolProp, type.Text, KeptJson.TextOf(blocks, equation.Log.Source)), blocks);
    }

    /// <summary>The JSON of what <see cref="Keep"/> took; null if the equation has none.</summary>
    public static JsonNode? Restore(EquationOfState equation)
    {
        KeptContent? kept = equation.Kept.FirstOrDefault(content => content.IsIdealGas);
        return kept is not null && KeptJson.TryParse(kept.Text, out JsonNode? blocks) ? blocks : null;
    }

    private static bool IsUnknown(JsonSyntax? type) =>
        type is { Kind: JsonValueKind.String } && Placeholders.Known(type.Text) is not null && !IsNearAKnownOne(type.Text);

    // The common beginning is left out, since it would make every two types look alike.
    private static bool IsNearAKnownOne(string type)
    {
        return Wording.Nearest(Distinctive(type), IdealGasTypes.All.Select(Distinctive)) is not null;

        static string Distinctive(string name) => name.Replace("IdealGas", "", StringComparison.Ordinal)
            .Replace("Helmholtz", "", StringComparison.Ordinal)
            .Replace("ClapeyronJL", "", StringComparison.Ordinal);
    }
}

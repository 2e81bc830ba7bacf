using FluidFiles.Diagnostics;

namespace FluidFiles.Conversion;

/// <summary>Words the refusal of an equation that has no ideal-gas part, which both outside formats require.</summary>
internal static class MissingIdealGas
{
    /// <summary>The reason, as the end of a sentence.</summary>
    public static string Reason(EquationOfState equation) => equation.Kept.FirstOrDefault(content => content.IsIdealGas) is { } unknown
        ? $"its {unknown.Name} is not known, so it has no ideal-gas part, which the format requires"
        : "it has no ideal-gas part, which the format requires";

    /// <summary>Adds the remedy to a refusal or a loss, if that was its reason.</summary>
    public static Diagnostic WithRemedy(Diagnostic note, string reason, EquationOfState equation) =>
        reason == Reason(equation) ? note.WithRemedy(Remedy.SupplyIdealGas) : note;
}

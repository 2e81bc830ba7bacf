using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>What can be wrong with an ideal-gas part, and with the zero of enthalpy and entropy.</summary>
internal static class CaloricFaults
{
    private static readonly DiagnosticKind Impossible = new("FF5401", Severity.Error,
        "The fluid has no such reference state, so enthalpy and entropy have no zero. Choose another. "
        + "It is a warning where the state is only a label, or can be reached by extrapolating the liquid.");

    private static readonly DiagnosticKind Constants = new("FF5402", Severity.Warning,
        "An integration constant of the ideal-gas part does not meet the reference state or the stored states. The message gives the value "
        + "that does. It is only a remark where the constants meet another of the usual reference states.");

    private static readonly DiagnosticKind TwoForms = new("FF5403", Severity.Warning,
        "An FLD file gives its ideal gas twice, as a heat capacity (CPP) and as a Helmholtz energy (PX0 or PH0), and the two differ.");

    private static readonly DiagnosticKind Scaled = new("FF5404", Severity.Error,
        "No molecule of this formula has such an ideal-gas heat capacity. Its coefficients were probably typed in J/(mol K), or per "
        + "gram, where cp0/R is meant. It is a warning where the bounds are missed by less than a factor of two.");

    private static readonly DiagnosticKind Reducing = new("FF5817", Severity.Warning,
        "The reducing temperature or the multiplier of an FLD file's heat capacity seems mistyped. The first is 1 K or a temperature "
        + "such as the critical one, and the second the gas constant or a unit. It is an error where a gas constant is off by 0.5 %.");

    private static readonly DiagnosticKind Falling = new("FF5818", Severity.Warning,
        "The ideal-gas heat capacity falls on heating by more than such a molecule's can. A coefficient or an exponent is "
        + "wrong, or the range is too wide.");

    private static readonly DiagnosticKind Alternatives = new("FF5819", Severity.Warning,
        "The ideal gas of the main equation differs from those of the file's other equations by more than published ones do.");

    private static readonly DiagnosticKind Mass = new("FF5821", Severity.Warning,
        "The integration constants give the IIR reference state, which is defined per kilogram, for another molar mass than the file's. "
        + "This checks the molar mass of a blend, which has no formula.");

    public static Diagnostic OtherMolarMass(double stated, double implied) => Mass.Create(
        $"The molar mass is {1000 * stated:G7} g/mol, but the integration constants meet the state IIR for {1000 * implied:G5} g/mol.");

    public static Diagnostic NoGasConstant(double multiplier, double own) => Reducing.Create(
        $"The heat capacity is multiplied by {multiplier}, which seems to be a mistyped gas constant. The equation has {own}.");

    public static Diagnostic OddReducingTemperature(double temperature, double critical) => Reducing.Create(
        $"The heat capacity is reduced with {temperature} K, which is neither 1 K nor near the critical temperature, {critical} K.");

    public static Diagnostic Falls(double temperature, double value, double warmer, double lower) => Falling.Create(
        $"The ideal gas's cp0/R falls from {value:G4} at {temperature:G4} K to {lower:G4} at {warmer:G4} K, but should rise on heating.");

    public static Diagnostic DiffersFromAlternative(double temperature, double here, double there, string place) => Alternatives.Create(
        $"Here cp0/R is {here:G4} at {temperature:G4} K, but in the ideal gas {place} it is {there:G4}{Difference(here / there)}.");

    public static Diagnostic AboveCritical(ReferenceState reference, double temperature, double critical) =>
        Impossible.Create($"{Liquid(reference, temperature)}, which is above the critical point ({critical:G5} K).");

    public static Diagnostic BelowTriple(ReferenceState reference, double temperature, double triple) =>
        Impossible.Create($"{Liquid(reference, temperature)}, which is below the triple point ({triple} K).") with
        {
            Severity = Severity.Warning,
        };

    public static Diagnostic Unreachable(ReferenceState reference) =>
        Impossible.Create($"The equation has no state that meets the reference state {reference}.");

    public static Diagnostic MissesReference(string name, double stated, double needed, ReferenceState reference) =>
        Constants.Create($"The integration constant {name} comes to {stated:G12}, but the reference state {reference} needs {needed:G12}.");

    public static Diagnostic MissesLabel(ReferenceState label, IntegrationConstants stated, IntegrationConstants needed) =>
        Constants.Create($"The reference state is labelled {label}, which needs {Pair(needed)}; the file's come to {Pair(stated)}.");

    public static Diagnostic MeetsAnother(ReferenceState declared, ReferenceState met) =>
        Constants.Create($"These integration constants meet the reference state {met}, but the file's {declared} is used.") with
        {
            Severity = Severity.Info,
        };

    public static Diagnostic MissesStoredStates(IntegrationConstants stated, IntegrationConstants needed) =>
        Constants.Create($"The integration constants come to {Pair(stated)}, but the stored states need {Pair(needed)}.");

    public static Diagnostic FormsDiffer(double temperature, double here, double there, string place) => TwoForms.Create(
        $"Here cp0/R is {here:G7} at {temperature:G5} K, but in the other form {place} it is {there:G7}{Difference(here / there)}.");

    public static Diagnostic OutOfBounds(double temperature, double value, double bound, string? factor, bool isError)
    {
        string side = value > bound ? "above" : "below";
        string remedy = factor is null ? "" : $" It seems off by the factor {factor}.";
        Diagnostic fault = Scaled.Create(
            $"The ideal gas has cp0/R = {value:G4} at {temperature:G5} K, but it cannot be {side} {bound:G3} for this molecule.{remedy}");
        return fault with { Severity = isError ? Severity.Error : Severity.Warning };
    }

    private static FormattableString Liquid(ReferenceState reference, double temperature) =>
        $"The reference state {reference} is the saturated liquid at {temperature:G5} K";

    private static FormattableString Pair(IntegrationConstants constants) => $"a1 = {constants.A1:G12} and a2 = {constants.A2:G12}";

    private static string Difference(double ratio)
    {
        double factor = Math.Max(ratio, 1 / ratio);
        bool isGasConstant = Math.Abs((factor / PhysicalConstants.GasConstant) - 1) < Tolerances.Caloric;
        return isGasConstant ? " (they differ by the factor R)" : NumberWording.Apart(ratio, 1);
    }
}

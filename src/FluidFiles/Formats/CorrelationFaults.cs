using System.Diagnostics;
using FluidFiles.Diagnostics;

namespace FluidFiles.Formats;

/// <summary>What reading finds in a transport, surface-tension, dielectric or solid-boundary correlation.</summary>
internal static class CorrelationFaults
{
    private static readonly DiagnosticKind Type = new("FF4520", Severity.Warning,
        "A correlation has a type or a code that is not known. It is kept, and cannot be evaluated. A misspelt type is an error.");

    private static readonly DiagnosticKind Part = new("FF4521", Severity.Warning,
        "A transport model lacks one of its parts. CoolProp loads the file, and fails when it is asked for the property.");

    private static readonly DiagnosticKind Surplus = new("FF4522", Severity.Warning,
        "A transport model has more exponents than coefficients. CoolProp ignores the surplus; check that no coefficient was lost.");

    private static readonly DiagnosticKind Ignored = new("FF4523", Severity.Warning,
        "CoolProp uses a number of its own whatever this key says, and so does FluidFiles.");

    private static readonly DiagnosticKind Pointer = new("FF4524", Severity.Error,
        "A transport block lacks a pointer where its counts call for one, or points to a block that is not there. "
        + "This is reported as a warning: the block is kept, and cannot be evaluated.");

    private static readonly DiagnosticKind Unconfirmed = new("FF4525", Severity.Info,
        "A block is evaluated in the evident way, but no published file confirms that REFPROP reads it so.");

    public static Diagnostic UnknownType(string type, IReadOnlyList<string> known) => Wording.Nearest(type, known) is { } meant
        ? Type.Create($"{Wording.Quote(type)} is not a type of correlation. Did you mean '{meant}'?") with { Severity = Severity.Error }
        : Type.Create($"A correlation of the type {Wording.Quote(type)} cannot be evaluated. Known here: {string.Join(", ", known)}.");

    public static Diagnostic MissingPart(string key, string? typed) => typed is null
        ? Part.Create($"This model has no '{key}', so it cannot be evaluated.")
        : Part.Create($"This model has no '{key}', so it cannot be evaluated. Is {Wording.Quote(typed)} misspelt?");

    public static Diagnostic SurplusExponents(string key, int count, string leader, int used) =>
        Surplus.Create($"'{key}' has {count} values and '{leader}' only {used}. The rest are ignored; is a coefficient missing?");

    public static Diagnostic IgnoredKey(string key, double used) => Ignored.Create($"CoolProp ignores '{key}' and always uses {used}.");

    public static Diagnostic HalfPotential(string key) =>
        Ignored.Create($"CoolProp ignores '{key}' unless both 'sigma_eta' and 'epsilon_over_k' are given, and estimates the two.");

    public static Diagnostic NoPointer(string found, string what) =>
        Pointer.Create($"Expected the {what}, but found {Wording.Quote(found)}. Is a count above it too small?");

    /// <summary>Gives a fault in a pointer the code that it has in a transport block, which the rest of the file can do without.</summary>
    public static Diagnostic InTransportBlock(Diagnostic fault) => Pointer.Create($"{fault.Message}");

    public static Diagnostic OddCode(string code) =>
        Type.Create($"{Wording.Quote(code)} is not a model's code, which is two letters and a digit. The block cannot be evaluated.");

    /// <summary>
    /// Makes a warning of a fault in a block that may be of a layout which is not known, and that the rest of the file can do without.
    /// </summary>
    public static Diagnostic KeptAsText(Diagnostic fault, string code) =>
        fault with
        {
            Severity = Severity.Warning,
            Message = $"{fault.Message} The {Wording.Quote(code)} block is kept as text, and cannot be evaluated.",
        };

    /// <summary>For a kind that a conversion admits and its writer does not know, which is a defect of FluidFiles.</summary>
    public static UnreachableException NotWritable(string? kind) => new($"The kind '{kind}' was admitted, but has no writer.");

    /// <summary>For a type that is listed as known and has no reader, which is a defect of FluidFiles.</summary>
    public static UnreachableException NotReadable(string type) => new($"The type '{type}' is listed, but has no reader.");

    public static Diagnostic SummedClosePacking() =>
        Unconfirmed.Create($"These rows are summed to give the close-packed density. No published file with more than one confirms that.");
}

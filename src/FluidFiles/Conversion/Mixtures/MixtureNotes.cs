using FluidFiles.Diagnostics;

namespace FluidFiles.Conversion;

/// <summary>The entries of a report that only a conversion or a merge of mixture files has.</summary>
internal static class MixtureNotes
{
    private static readonly DiagnosticKind Unidentified = new("FF7301", Severity.Warning,
        "Loss: a pair was left out, because the identifier that the target needs for one of its fluids is not known. "
        + "Give a folder that has the fluid's file with `--fluids`.");

    private static readonly DiagnosticKind Convention = new("FF7302", Severity.Info,
        "The target's program takes another gas constant for a mixture than the source's, which moves pressures by up to 2e-5.");

    private static readonly DiagnosticKind Merged = new("FF7303", Severity.Info,
        "What a merge did with a pair or a blend.");

    private static readonly DiagnosticKind NoSuchItem = new("FF7304", Severity.Error,
        "The pair or the blend that was asked for is not in the file, or the file has several blends where one is needed.");

    public static Diagnostic NotIdentified(BinaryPair pair, ComponentId fluid, string needed) => Unidentified.Create(
        $"The pair {Wording.Quote(pair.Label)} was left out: no fluid file gives the {needed} of {Wording.Quote(fluid.Label)}.");

    public static Diagnostic OtherGasConstant(MixtureGasConstant target) => target switch
    {
        MixtureGasConstant.Mean => Convention.Create($"With the output, a mixture's gas constant is the mean of its components' own."),
        MixtureGasConstant.Codata => Convention.Create($"With the output, a mixture's gas constant is CODATA's of 2018."),
    };

    public static Diagnostic Added(string what) => Merged.Create($"Added {what}.");

    public static Diagnostic Unchanged(string what) => Merged.Create($"The file has {what} already, with the same values.");

    public static Diagnostic Replaced(string what) => Merged.Create($"Replaced {what}.");

    public static Diagnostic Superseded(string what, bool isSwapped) => isSwapped
        ? Merged.Create($"Gave {what} its new rule, with each beta inverted for the file's order. The old rule stays, superseded.")
        : Merged.Create($"Gave {what} its new rule. The old rule stays, superseded.");

    public static Diagnostic NoSuchPair(string first, string second) =>
        NoSuchItem.Create($"There is no pair of {Wording.Quote(first)} and {Wording.Quote(second)}.");

    public static Diagnostic NoSuchBlend(string name, IEnumerable<string> known) =>
        NoSuchItem.Create($"There is no blend {Wording.Quote(name)}.{Wording.Suggest(name, known)} A pair is named as in 'R32+R125'.");

    public static Diagnostic NotOneBlend(int count) => count == 0
        ? NoSuchItem.Create($"The file holds no blend.")
        : NoSuchItem.Create($"There are {count} blends, where one is needed. Name the one that is meant.");
}

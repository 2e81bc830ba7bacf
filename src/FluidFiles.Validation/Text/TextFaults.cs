using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Text;

/// <summary>Encodings and line ends that other programs cannot read, and the record of a repair.</summary>
internal static class TextFaults
{
    private static readonly DiagnosticKind LineEnds = new("FF5001", Severity.Info,
        "An FLD file has other line ends than CRLF, for which REFPROP's Windows program shows zeros. `validate --fix` changes them.");

    private static readonly DiagnosticKind Encoding = new("FF5002", Severity.Warning,
        "The file is read here, but REFPROP or CoolProp cannot be expected to read its encoding. Save an FLD file as Windows-1252 (ANSI), "
        + "and JSON as UTF-8 without a byte-order mark.");

    private static readonly DiagnosticKind Repair = new("FF5005", Severity.Info,
        "`validate --fix` made this repair. The line is that of the file as it was.");

    public static Diagnostic NotCrLf(int count) =>
        LineEnds.Create($"{count} {(count == 1 ? "line does" : "lines do")} not end in CRLF, which REFPROP's Windows program needs.");

    public static Diagnostic ForeignEncoding(string found, string program, string wanted) =>
        Encoding.Create($"The file is in {found}, but {program} expects {wanted}.");

    public static Diagnostic Replaced(ReadOnlySpan<char> old, string replacement, string code)
    {
        if (old.IsEmpty)
        {
            return Repair.Create($"Fixed {code}: inserted {Wording.Quote(replacement)}.");
        }

        return replacement.Length == 0
            ? Repair.Create($"Fixed {code}: deleted {Wording.Quote(old)}.")
            : Repair.Create($"Fixed {code}: replaced {Wording.Quote(old)} with {Wording.Quote(replacement)}.");
    }

    public static Diagnostic MadeCrLf(int count) => Repair.Create($"Fixed {LineEnds.Code}: changed {count} line ends to CRLF.");
}

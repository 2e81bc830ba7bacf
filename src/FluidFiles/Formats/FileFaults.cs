using FluidFiles.Diagnostics;

namespace FluidFiles.Formats;

/// <summary>What can be wrong with a file in any format.</summary>
internal static class FileFaults
{
    private static readonly DiagnosticKind PastLimit = new("FF0001", Severity.Error,
        "The file is past a limit on size, nesting or counts.");

    private static readonly DiagnosticKind Undecodable = new("FF0002", Severity.Error,
        "The file is empty, is not text, or breaks the encoding that its byte-order mark announces.");

    private static readonly DiagnosticKind Pasted = new("FF0003", Severity.Error,
        "A character from a PDF or a word processor stands for a minus sign, a space or a quotation mark. `validate --fix` replaces it.");

    private static readonly DiagnosticKind Comma = new("FF0004", Severity.Error,
        "A number seems to have a decimal comma, which both formats read as two numbers.");

    private static readonly DiagnosticKind Impossible = new("FF0005", Severity.Error,
        "A value that no fluid can have, such as a molar mass of zero or a number too large for a double.");

    private static readonly DiagnosticKind TooMany = new("FF0006", Severity.Info,
        "There were more diagnostics than are shown.");

    public static Diagnostic OverLimit(string what, long limit) =>
        PastLimit.Create($"There are more than {limit:N0} {what}, which is the limit.");

    public static Diagnostic Empty() => Undecodable.Create($"The file is empty.");

    public static Diagnostic NotText() =>
        Undecodable.Create($"The file holds zero bytes, so it is not text; it may be compressed or damaged.");

    public static Diagnostic BrokenEncoding(string encoding, int offset) =>
        Undecodable.Create($"The file starts as {encoding}, but byte {offset} is not valid there. Save it again as UTF-8.");

    public static Diagnostic PastedCharacter(char found, string meant, TextSpan span) =>
        Pasted.Create(
            $"U+{(int)found:X4} was probably pasted from a document: {(meant.Length == 0 ? "delete it" : $"replace it with '{meant}'")}."
        ) with
        {
            Repairs = [new TextEdit(span, meant)],
        };

    public static Diagnostic DecimalComma(string found) => found.AsSpan().Count(',') > 1 || found.Contains('.', StringComparison.Ordinal)
        ? Comma.Create($"{Wording.Quote(found)} is read as several numbers. Write one number, with a decimal point and no grouping marks.")
        : Comma.Create(
            $"{Wording.Quote(found)} is read as two numbers. For a decimal mark, write {Wording.Quote(found.Replace(',', '.'))}.");

    public static Diagnostic NotPositive(string what, double value) => Impossible.Create($"The {what} is {value}, but must be above zero.");

    public static Diagnostic NotFinite(string what) => Impossible.Create($"The {what} is not a finite number.");

    public static Diagnostic TooManyDiagnostics() => TooMany.Create($"Only the first {Limits.Diagnostics} diagnostics are shown.");
}

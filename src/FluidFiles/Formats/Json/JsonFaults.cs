using System.Text.Json;
using FluidFiles.Diagnostics;

namespace FluidFiles.Formats.Json;

/// <summary>What can be wrong with the syntax or the shape of a JSON file.</summary>
internal static class JsonFaults
{
    /// <summary>What a starting file has where a value is yet to be typed.</summary>
    private const string OpenValue = "????";

    private static readonly DiagnosticKind Truncation = new("FF2001", Severity.Error,
        "The JSON ends before its brackets are closed. The file was cut short, or a closing bracket was deleted.");

    private static readonly DiagnosticKind Misplaced = new("FF2002", Severity.Error,
        "Something stands where JSON does not allow it. Look just before it for a lost bracket, colon or quotation mark.");

    private static readonly DiagnosticKind Word = new("FF2003", Severity.Error,
        "A word, or a number spelt as JSON does not allow (`.5`, `+1`, `1d-3`, `NaN`), stands where a value belongs.");

    private static readonly DiagnosticKind Comma = new("FF2004", Severity.Error,
        "A comma is missing between two JSON values, or stands after the last one.");

    private static readonly DiagnosticKind Quoting = new("FF2005", Severity.Error,
        "A JSON key or string is not enclosed in double quotes on one line, or holds a character that must be escaped.");

    private static readonly DiagnosticKind Remark = new("FF2006", Severity.Error,
        "JSON has no comments. Delete it, or make it the value of a key such as `_note`.");

    private static readonly DiagnosticKind Repeated = new("FF2007", Severity.Error,
        "A key appears twice in one JSON object. Other programs silently take one of the values; delete the other. "
        + "A warning if both are the same.");

    private static readonly DiagnosticKind Mistyped = new("FF2008", Severity.Error,
        "A JSON value is of the wrong kind, such as a number in quotes, or one number where an array belongs.");

    private static readonly DiagnosticKind Absent = new("FF2009", Severity.Error,
        "A required JSON key is missing or misspelt.");

    private static readonly DiagnosticKind Doubtful = new("FF2010", Severity.Warning,
        "A JSON key is not known, but is close to an optional one that is absent. Its value is not used until it is spelt right.");

    private static readonly DiagnosticKind UnequalColumns = new("FF2011", Severity.Error,
        "JSON arrays that hold the columns of one table differ in length, so a number was lost or added.");

    private static readonly DiagnosticKind Unlisted = new("FF2012", Severity.Error,
        "A JSON string, such as the `type` of a term, is none of the names that are known there.");

    public static Diagnostic Truncated((char Bracket, int Line)? open) => open is var (bracket, line)
        ? Truncation.Create($"The file ends before the '{bracket}' of line {line} is closed; it seems to be truncated.")
        : Truncation.Create($"The file ends before any JSON value is complete; it seems to be truncated.");

    public static Diagnostic Unexpected(ReadOnlySpan<char> found, string expected, (char Bracket, int Line)? open) =>
        open is var (bracket, line)
            ? Misplaced.Create($"Expected {expected} inside the '{bracket}' of line {line}, but found {Wording.Quote(found)}.")
            : Misplaced.Create($"Expected {expected}, but found {Wording.Quote(found)}.");

    public static Diagnostic TextAfterEnd(ReadOnlySpan<char> found, int line) =>
        Misplaced.Create($"{Wording.Quote(found)} follows the end of the JSON on line {line}. There may be a closing bracket too many.");

    public static Diagnostic NotAValue(string found, string? corrected) => corrected is null
        ? Word.Create($"{Wording.Quote(found)} is neither a number nor text in double quotes.")
        : Word.Create($"JSON does not allow {Wording.Quote(found)}; write {corrected}.");

    public static Diagnostic MissingComma() => Comma.Create($"A comma is missing after this value.");

    public static Diagnostic SurplusComma(char next) => Comma.Create($"JSON allows no comma before '{next}'; delete it.");

    public static Diagnostic UnclosedString(ReadOnlySpan<char> found) =>
        Quoting.Create($"{Wording.Quote(found)} has no closing quotation mark on its line.");

    public static Diagnostic NeedsDoubleQuotes(ReadOnlySpan<char> found) =>
        Quoting.Create($"Put {Wording.Quote(found.Trim('\''))} in double quotes.");

    public static Diagnostic ForbiddenInString(char found) => found == '\\'
        ? Quoting.Create($"This backslash starts no escape that JSON knows. For a backslash itself, write two.")
        : Quoting.Create($"A JSON string cannot hold {Wording.Quote([found])}; write \\u{(int)found:X4}.");

    public static Diagnostic HalfSurrogate() =>
        Quoting.Create($"An escape in this string is half of a surrogate pair, and so no character.");

    public static Diagnostic Comment() =>
        Remark.Create($"JSON has no comments. Delete this one, or make it the value of a key such as \"_note\".");

    public static Diagnostic RepeatedKey(string key, int earlierLine, bool differs) =>
        Repeated.Create($"The key {Wording.Quote(key)} is in this object already, on line {earlierLine}.") with
        {
            Severity = differs ? Severity.Error : Severity.Warning,
        };

    public static Diagnostic WrongKind(JsonSyntax value, JsonValueKind expected) => value switch
    {
        { Text: OpenValue } => StillOpen(Mistyped, value),
        { Kind: JsonValueKind.String } =>
            Mistyped.Create($"{Place(value)} must be {Describe(expected)}, but is the text {Wording.Quote(value.Text)}."),
        _ => Mistyped.Create($"{Place(value)} must be {Describe(expected)}, but is {Describe(value.Kind)}."),
    };

    public static Diagnostic MissingKey(JsonSyntax owner, string key) => Absent.Create($"{Place(owner)} lacks the key '{key}'.");

    public static Diagnostic MisspeltKey(JsonSyntax member, string key) =>
        Absent.Create($"The key {Wording.Quote(member.Path)} is not known, and '{key}' is missing. Did you mean '{key}'?");

    public static Diagnostic DoubtfulKey(JsonSyntax member, string key) =>
        Doubtful.Create($"The key {Wording.Quote(member.Path)} is not known, so its value is not used. Did you mean '{key}'?");

    public static Diagnostic UnequalLengths(JsonSyntax odd, JsonSyntax usual) =>
        UnequalColumns.Create($"{Place(odd)} has {Values(odd.Children.Count)}, but '{usual.Key}' beside it has {usual.Children.Count}.");

    public static Diagnostic WrongLength(JsonSyntax array, int length) =>
        UnequalColumns.Create($"{Place(array)} has {Values(array.Children.Count)}, but must have {length}.");

    public static Diagnostic UnknownName(JsonSyntax value, IReadOnlyCollection<string> known)
    {
        if (value.Text == OpenValue)
        {
            return StillOpen(Unlisted, value);
        }

        return Wording.Suggest(value.Text, known) is { Length: > 0 } suggestion
            ? Unlisted.Create($"{Place(value)} is {Wording.Quote(value.Text)}, which is not known.{suggestion}")
            : Unlisted.Create($"{Place(value)} is {Wording.Quote(value.Text)}, which is none of {string.Join(", ", known)}.");
    }

    private static Diagnostic StillOpen(DiagnosticKind kind, JsonSyntax value) =>
        kind.Create(
            $"{Place(value)} is still to be filled in: replace \"{OpenValue}\" with the value, or delete it if the paper has none.");

    private static string Values(int count) => count == 1 ? "1 value" : $"{count} values";

    private static string Place(JsonSyntax value) => value.Parent is null ? "The top level" : Wording.Quote(value.Path);

    private static string Describe(JsonValueKind kind) => kind switch
    {
        JsonValueKind.Object => "an object in braces",
        JsonValueKind.Array => "an array in square brackets",
        JsonValueKind.String => "text in double quotes",
        JsonValueKind.Number => "a number",
        JsonValueKind.True or JsonValueKind.False => "true or false",
        JsonValueKind.Null or JsonValueKind.Undefined => "null",
    };
}

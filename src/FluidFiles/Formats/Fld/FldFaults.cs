using FluidFiles.Diagnostics;

namespace FluidFiles.Formats.Fld;

/// <summary>What can be wrong with the layout of an FLD file.</summary>
internal static class FldFaults
{
    private static readonly DiagnosticKind Truncation = new("FF1001", Severity.Error,
        "The file, its header or a block ends before its layout does. The file may have been cut short.");

    private static readonly DiagnosticKind NoNumber = new("FF1002", Severity.Error,
        "Something else stands where the layout calls for a number or a count.");

    private static readonly DiagnosticKind Miscount = new("FF1003", Severity.Error,
        "A count disagrees with the rows that follow it. REFPROP would ignore surplus rows without a word.");

    private static readonly DiagnosticKind Short = new("FF1004", Severity.Error,
        "A row has too few numbers, or is wrapped onto the next line.");

    private static readonly DiagnosticKind Stray = new("FF1005", Severity.Error,
        "A line does not belong where it stands: a page number among the rows, or a wrapped line of literature without its `?`.");

    private static readonly DiagnosticKind MissingBlock = new("FF1006", Severity.Error,
        "A pointer names an auxiliary block that the file does not have.");

    private static readonly DiagnosticKind Unsupported = new("FF1007", Severity.Error,
        "A term, a form or a reference state is of a kind whose meaning is not known, so it cannot be evaluated.");

    private static readonly DiagnosticKind Surplus = new("FF1008", Severity.Warning,
        "Numbers stand beyond those that the layout calls for, and are ignored.");

    private static readonly DiagnosticKind Ambiguity = new("FF1009", Severity.Warning,
        "Two blocks share a code, or not exactly one of a kind is marked `#`. The message says which is taken; REFPROP may differ.");

    private static readonly DiagnosticKind NotUnderstood = new("FF1010", Severity.Warning,
        "A block or an equation is not understood. It is kept as text, and cannot be evaluated.");

    private static readonly DiagnosticKind Unfilled = new("FF1011", Severity.Info,
        "A constant is left as `????`. REFPROP needs a number there, which `convert --normalize` derives.");

    private static readonly DiagnosticKind NoFluid = new("FF1012", Severity.Error,
        "The file is not JSON, and has no `#EOS` block, so it is not a fluid file.");

    private static readonly DiagnosticKind Blend = new("FF1030", Severity.Warning,
        "The file's name or its CAS line ends in `.PPF`, as that of a pseudo-pure fluid does, but it has no bubble and dew curves in a "
        + "known layout. It is evaluated as a pure fluid, with one vapour pressure.");

    /// <summary>Whether a diagnostic is about numbers that stand in the file but are no part of its fluid.</summary>
    public static bool IsSurplus(Diagnostic diagnostic) => diagnostic.Code == Surplus.Code;

    public static Diagnostic EndsEarly(string part, string what) => Truncation.Create($"The {part} ends before the {what}.");

    public static Diagnostic NoEnd() => Truncation.Create($"The file ends without its @END line, so it may have been cut short.");

    public static Diagnostic HeaderLength(int found, int expected) => (found < expected ? Truncation : Stray)
        .Create($"The header has {found} lines before the reference state, but needs {expected}: five names, then eight constants.");

    public static Diagnostic NotANumber(string found, string what) => found == FldGrammar.Unknown
        ? NoNumber.Create($"The {what} is still to be filled in: it cannot be derived.")
        : NoNumber.Create($"Expected a number for the {what}, but found {Wording.Quote(found)}.");

    public static Diagnostic EmptyField(string what) => NoNumber.Create($"A number is missing before this comma, in the {what}.");

    public static Diagnostic NotACount(string found, string what) =>
        NoNumber.Create($"Expected a whole number, zero or more, for the {what}, but found {Wording.Quote(found)}.");

    public static Diagnostic RowCount(int declared, int found, int countLine) => found > declared
        ? Miscount.Create($"Line {countLine} counts {declared} rows, but there are {found}: the surplus begins here.")
        : Miscount.Create($"Line {countLine} counts {declared} rows, but there are {found}: a row is missing here.");

    public static Diagnostic NumberCount(int declared, int found, int countLine) =>
        Miscount.Create($"Line {countLine} counts {declared} coefficients, but there are {found}.");

    public static Diagnostic ShortRow(int expected, int found, string what) =>
        Short.Create($"Expected {expected} numbers for the {what}, but found {found}.");

    public static Diagnostic WrappedRow(int expected) =>
        Short.Create($"This line holds the rest of a row of {expected} numbers. Join it to the line before.");

    public static Diagnostic StrayLine(string found) =>
        Stray.Create($"{Wording.Quote(found)} is not a row; it may be a page number or a heading from a document. Delete the line.");

    public static Diagnostic WrappedDescription() =>
        Stray.Create($"This line stands within the literature text. Start it with '?', or join it to the line before.");

    public static Diagnostic NoSuchBlock(string code, IEnumerable<string> existing) => MissingBlock.Create(
        $"No auxiliary block has the code {Wording.Quote(code)}. The file has: {string.Join(", ", existing.DefaultIfEmpty("none"))}.");

    public static Diagnostic UnknownKind(string what, string found, IReadOnlyList<string> known) => found == FldGrammar.Unknown
        ? Unsupported.Create($"The {what} is still to be filled in, with one of {string.Join(", ", known)}.")
        : Unsupported.Create(
            $"Unknown {what} {Wording.Quote(found)}, not one of {string.Join(", ", known)}.{Wording.Suggest(found, known)}");

    public static Diagnostic UnknownLayout(string what) => Unsupported.Create($"Unknown kind of term: {what}.");

    public static Diagnostic SurplusNumbers(int expected, string what) =>
        Surplus.Create($"The {what} takes {expected} {(expected == 1 ? "number" : "numbers")}; this one and any after it are ignored.");

    public static Diagnostic SurplusLines() => Surplus.Create($"The block's data is complete before this line, whose numbers are ignored.");

    public static Diagnostic DuplicateCode(string code, int takenLine) =>
        Ambiguity.Create(
            $"Several blocks have the code {Wording.Quote(code)}. The one on line {takenLine} is taken; give each its own code.");

    public static Diagnostic NotOneRecommended(int count) =>
        Ambiguity.Create($"{count} equations are marked #EOS, where one should be. This one is taken as the recommended one.");

    public static Diagnostic SecondRecommended(string kind) =>
        Ambiguity.Create(
            $"An earlier {Wording.Quote(kind)} block is marked '#' too, and is taken as the recommended one. Mark one with '@'.");

    public static Diagnostic BlendWithoutCurves() => Blend.Create(
        $"This seems to be a blend, but has no #PB and #PD blocks. It gets one vapour pressure, and no bubble or dew point.");

    public static Diagnostic NoMark() =>
        NotUnderstood.Create($"This line lacks the '#' or '@' that opens a block, so the block is not used. It is kept as text.");

    public static Diagnostic UnknownBlock(string kind, IEnumerable<string> known) =>
        NotUnderstood.Create($"The block {Wording.Quote(kind)} is not understood, and is kept as text.{Wording.Suggest(kind, known)}");

    public static Diagnostic UnknownEquation(string code, bool recommended) =>
        NotUnderstood.Create(
            $"The model {Wording.Quote(code)} is not understood. The equation is kept as text, and cannot be evaluated.") with
        {
            Severity = recommended ? Severity.Warning : Severity.Info,
        };

    public static Diagnostic UnknownAncillary(string code, string kind) =>
        NotUnderstood.Create(
            $"The form {Wording.Quote(code)} is not understood, and is kept as text. The known ones are {kind}1 to {kind}6.");

    public static Diagnostic LeftOpen(string what) =>
        Unfilled.Create($"The {what} is not given, and REFPROP needs it.").WithRemedy(Remedy.DeriveValue);

    public static Diagnostic CommentsLeftOut() =>
        ConversionNotes.Omitted("", $"The labels beside values, and the nominal limits of the ideal-gas blocks, were left out.");

    public static Diagnostic SurplusLeftOut() => ConversionNotes.Lost("", $"The numbers that reading ignored here were left out.");

    public static Diagnostic NotAFluidFile(string? otherKind) => otherKind is null
        ? NoFluid.Create($"This is not a fluid file: it is not JSON, and has no #EOS block.")
        : NoFluid.Create($"This is {otherKind}, not a fluid file.");
}

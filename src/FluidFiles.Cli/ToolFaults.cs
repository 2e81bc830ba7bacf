using FluidFiles.Diagnostics;
using FluidFiles.Documents;

namespace FluidFiles.Cli;

/// <summary>What can go wrong on the command line.</summary>
internal static class ToolFaults
{
    private static readonly DiagnosticKind Usage = new("FF6501", Severity.Error,
        "The command line is wrong: an unknown command, option or name, a missing argument, or options that do not go together.");

    private static readonly DiagnosticKind Pair = new("FF6502", Severity.Error,
        "The inputs are not a pair from which a state can be found. The message lists the pairs that are.");

    private static readonly DiagnosticKind Inaccessible = new("FF6503", Severity.Error,
        "A file cannot be opened or written. One that exists is replaced only with `--force`.");

    private static readonly DiagnosticKind SeveralFluids = new("FF6504", Severity.Warning,
        "The file holds several fluids, and the command works on one. Convert the file into a folder to get a file for each.");

    private static readonly DiagnosticKind MolarInput = new("FF6505", Severity.Info,
        "`--mass` and `--units` change the units of results only. An input without a unit is in SI molar units all the same.");

    private static readonly DiagnosticKind RepeatedWarnings = new("FF6506", Severity.Info,
        "More rows of a table gave the same warning than are shown.");

    private static readonly DiagnosticKind Interruption = new("FF6507", Severity.Error,
        "The run was interrupted. Each file is either written whole or left as it was.");

    private static readonly DiagnosticKind OutsideCorrelation = new("FF6508", Severity.Warning,
        "A value comes from a correlation outside the range that the file states for it.");

    private static readonly DiagnosticKind PseudoPureFluid = new("FF6509", Severity.Info,
        "A pseudo-pure fluid boils over a range. `sat` gives T and p of the bubble point, and the vapour of the dew point.");

    private static readonly DiagnosticKind CommaAsMark = new("FF6521", Severity.Warning,
        "An input with a comma could be read as one number, and so it was. In a list, give each value a decimal point or a unit.");

    private static readonly DiagnosticKind UnitForgotten = new("FF6522", Severity.Info,
        "A state failed or lies outside the range, and an input without a unit looks like degrees Celsius or bar.");

    private static readonly DiagnosticKind NotInPlace = new("FF6523", Severity.Error,
        "`set` cannot make the change within the file's own text. With `--force` it writes the file anew, without its comments.");

    private static readonly DiagnosticKind Defect = new("FF6599", Severity.Error,
        "A defect in FluidFiles itself. The file that caused it is the most useful part of a report.");

    public static Diagnostic NoCommand(string? word, IEnumerable<string> commands)
    {
        string cause = word is null ? "A command is needed." : $"{Wording.Quote(word)} is not a command.{Wording.Suggest(word, commands)}";
        return Usage.Create($"{cause} The commands are {List(commands)}. See '{Tool.Name} --help'.");
    }

    public static Diagnostic UnknownOption(string option, string command, IEnumerable<string> known) =>
        Unparsed($"{Wording.Quote(option)} is not an option of {command}.{Wording.Suggest(option, known)}", command);

    public static Diagnostic Unparsed(string cause, string command) => Usage.Create($"{cause} See '{Tool.Name} {command} --help'.");

    public static Diagnostic UnknownChoice(string word, string what, IEnumerable<string> known) =>
        Usage.Create($"{Wording.Quote(word)} is not {what}.{Wording.Suggest(word, known)} Choose from {List(known, "or")}.");

    public static Diagnostic UnknownProperty(string word, string suggestion) =>
        Usage.Create($"{Wording.Quote(word)} is not a property that this command gives.{suggestion} Its --help lists them.");

    public static Diagnostic Misused(FormattableString cause) => Usage.Create(cause);

    public static Diagnostic InputTwice() => Usage.Create($"Standard input can stand for only one file.");

    public static Diagnostic NoSuchEquation(int position, int count, string holder = "the file")
    {
        string held = count switch { 0 => "none", 1 => "only equation 0", _ => $"equations 0 to {count - 1}" };
        return Usage.Create($"There is no equation {position}: {holder} has {held}.");
    }

    public static Diagnostic NoFormat(string output) =>
        Usage.Create($"The format of '{output}' is not known. Give --to, or for a file the extension {FormatNames.UsualExtensions}.");

    public static Diagnostic UnsupportedInputs(string given, IEnumerable<string> supported) =>
        Pair.Create($"{given} The supported pairs are {List(supported)}.");

    public static Diagnostic CannotOpen(Exception failure) => Inaccessible.Create($"{failure.Message}");

    public static Diagnostic Exists(string path) => Inaccessible.Create($"'{path}' exists already. Give --force to replace it.");

    public static Diagnostic NoFluidFiles(string folder) =>
        Inaccessible.Create($"The folder '{folder}' holds no {FormatNames.AllExtensions} file.");

    public static Diagnostic OnlyFirstFluid(FluidDocument document) => SeveralFluids.Create(
        $"Only the first of the file's {document.Fluids.Count} fluids is used: {Wording.Quote(document.Fluid.Identity.Name)}.");

    public static Diagnostic BareIsMolar(string symbol, string molar, string ofResults) => MolarInput.Create(
        $"{symbol} has no unit, so it is read in {molar}, whatever the units of the results. Write {ofResults} if that is meant.");

    public static Diagnostic CommaInNumber(string symbol, string text, double number) => CommaAsMark.Create(
        $"--{symbol} {text} is read as one number, {number}. For a list, give each value a decimal point or a unit, as in 0.0,1.0.");

    public static Diagnostic CelsiusMeant(string digits) =>
        UnitForgotten.Create($"A temperature without a unit is in K. For degrees Celsius, write {digits}C.");

    public static Diagnostic BarMeant(string digits) =>
        UnitForgotten.Create($"A pressure without a unit is in Pa. For bar, write {digits}bar.");

    public static Diagnostic CannotEditInPlace() => NotInPlace.Create(
        $"Nothing was changed: the edit cannot be made within the file's text. Give --force to write the file anew, without its comments.");

    public static Diagnostic NoSuchEquationCode(string code, string[] codes)
    {
        string held = codes.Length == 0 ? "Its equations have no codes" : $"Its codes are {List(codes)}";
        return Usage.Create($"The file has no single equation {Wording.Quote(code)}. {held}; --eos also takes a position counted from 0.");
    }

    public static Diagnostic MoreWarnings(string code, long count) =>
        RepeatedWarnings.Create($"Another {count} warnings {code} are not shown.");

    public static Diagnostic Interrupted() => Interruption.Create($"Interrupted. No file was left half written.");

    public static Diagnostic Extrapolated(string what) => OutsideCorrelation.Create($"The {what} is outside the range of its correlation.");

    public static Diagnostic PseudoPure() =>
        PseudoPureFluid.Create($"The fluid is pseudo-pure: T and p are the bubble point's. 'eval --Q 1' gives those of the dew point.");

    public static Diagnostic Unexpected(Exception failure) =>
        Defect.Create($"FluidFiles met a defect of its own: {failure.GetBaseException().Message}");

    private static string List(IEnumerable<string> words, string conjunction = "and") =>
        words.ToArray() is [.. { Length: > 0 } most, string last]
            ? $"{string.Join(", ", most)} {conjunction} {last}"
            : string.Concat(words);
}

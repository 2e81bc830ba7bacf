using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;

namespace FluidFiles.Documents;

/// <summary>What can be wrong with a composition, or with mixture data that was read without an error.</summary>
internal static class MixtureFindings
{
    private static readonly DiagnosticKind Fractions = new("FF7101", Severity.Error,
        "A fraction is negative or no number, the fractions do not sum to 1 within 1e-6, or there is not one for each component.");

    private static readonly DiagnosticKind Components = new("FF7102", Severity.Error,
        "A mixture or a pair has one fluid twice, or a mixture has no components or more than 32.");

    private static readonly DiagnosticKind Unavailable = new("FF7103", Severity.Error,
        "No file was found for a component of a blend, or its file has no equation of state. Give its folder with `--fluids`.");

    private static readonly DiagnosticKind Dangling = new("FF7201", Severity.Error,
        "A pair names a departure function that is not there. REFPROP then ignores all the pair's numbers without a word.");

    private static readonly DiagnosticKind Repeated = new("FF7202", Severity.Error,
        "A pair, a departure function or a blend is in the file twice. The first is used; other programs may differ or fail. "
        + "A warning if both are the same.");

    private static readonly DiagnosticKind Range = new("FF7203", Severity.Error,
        "A parameter of a pair lies far outside all that is published. Look for a misplaced decimal point, a lost column or a wrong unit.");

    private static readonly DiagnosticKind AfterEnd = new("FF7204", Severity.Warning,
        "A pair's model lies after the @END of its HMX.BNC. FluidFiles uses it; REFPROP does not read it, and so gets the pair wrong.");

    private static readonly DiagnosticKind Limit = new("FF7205", Severity.Warning,
        "An HMX.BNC has more than 40 models, with which REFPROP 10.0 computes wrong values without a word, "
        + "or a .MIX file has more than REFPROP's 20 components.");

    private static readonly DiagnosticKind Code = new("FF7206", Severity.Error,
        "A code of an HMX.BNC does not have three characters. REFPROP reads three, and so takes it for another.");

    private static readonly DiagnosticKind Term = new("FF7207", Severity.Warning,
        "A term of a departure function is unlike any that is published. Look for exchanged columns or a wrong sign.");

    private static readonly DiagnosticKind Identity = new("FF7208", Severity.Warning,
        "A fluid's name is that of another fluid than its CAS number or hash, which is what counts, or CoolProp's pair has no CAS number.");

    private static readonly DiagnosticKind MolarMass = new("FF7209", Severity.Warning,
        "The molar mass that a .MIX file states is not that of its components and fractions. The fractions may be by mass, or mistyped.");

    public static Diagnostic FractionCount(int components, int fractions) =>
        Fractions.Create($"There are {components} components, but {fractions} fractions.");

    public static Diagnostic BadFraction(string component, double fraction) =>
        Fractions.Create($"The fraction of {Wording.Quote(component)} is {fraction}, but must be from 0 to 1.");

    public static Diagnostic BadSum(double sum) => Fractions.Create($"The fractions sum to {sum:G10}, but must sum to 1.");

    public static Diagnostic ComponentCount(int count) =>
        Components.Create($"There are {count} components, but a mixture has from 1 to {Mixture.MaxComponents}.");

    public static Diagnostic SameFluid(string first, string second) =>
        Components.Create($"{Wording.Quote(first)} and {Wording.Quote(second)} are the same fluid.");

    public static Diagnostic NoFluidFile(string component, string blend) => Unavailable.Create(
        $"No file was found for {Wording.Quote(component)} of {Wording.Quote(blend)}. Add its folder to {FluidLibrary.PathVariable}.");

    public static Diagnostic NoEquation(string component) => Unavailable.Create($"{Wording.Quote(component)} has no equation of state.");

    public static Diagnostic NoFunction(string pair) =>
        Dangling.Create($"The pair {Wording.Quote(pair)} has an F other than 0, but names no departure function.");

    public static Diagnostic NoSuchFunction(string pair, string name, IEnumerable<string> known) => Dangling.Create(
        $"The pair {Wording.Quote(pair)} names the model {Wording.Quote(name)}, which is not there.{Wording.Suggest(name, known)}");

    public static Diagnostic Repeat(string what, int? firstLine, bool isSame)
    {
        string where = firstLine is null ? "earlier" : $"on line {firstLine}";
        return isSame
            ? Repeated.Create($"The {what} stands {where} too, with the same values.") with { Severity = Severity.Warning }
            : Repeated.Create($"The {what} stands {where} too, with other values. Those are used; delete one of the two.");
    }

    public static Diagnostic OutOfRange(string pair, string name, double value, double lowest, double highest) =>
        Range.Create($"{name} of {Wording.Quote(pair)} is {value}, but can only be from {lowest} to {highest}.");

    public static Diagnostic ModelAfterEnd(string pair, string code) =>
        AfterEnd.Create($"The model {Wording.Quote(code)} of {Wording.Quote(pair)} lies after @END. It is used here, but not by REFPROP.");

    public static Diagnostic TooManyModels(int count) => Limit.Create(
        $"The file has {count} models. With more than {HmxFile.MostModels}, REFPROP 10.0 computes wrong values without a word.");

    public static Diagnostic TooManyForRefprop(int count) =>
        Limit.Create($"The blend has {count} components, and REFPROP takes {MixFile.MostComponents}.");

    public static Diagnostic CodeLength(string code) => Code.Create($"The code {Wording.Quote(code)} must have three characters.");

    public static Diagnostic OddDensityExponent(double d) =>
        Term.Create($"The exponent d is {d}, where a whole number is usual. Are t and d exchanged?");

    public static Diagnostic GrowingTerm() =>
        Term.Create($"The sign of eta or beta makes this Gaussian term grow without bound. An HMX.BNC has the opposite signs of JSON.");

    public static Diagnostic WrongName(string name, string identifier, string? meant) => meant is null
        ? Identity.Create($"This fluid is called {Wording.Quote(name)}, but {Wording.Quote(identifier)} does not identify that fluid.")
        : Identity.Create($"This fluid is called {Wording.Quote(name)}, but {Wording.Quote(identifier)} is {meant}, and is what counts.");

    public static Diagnostic NoCasNumber(string name) =>
        Identity.Create($"{Wording.Quote(name)} has no CAS number, without which CoolProp cannot load the file.");

    public static Diagnostic WrongMolarMass(double stated, double computed) =>
        MolarMass.Create($"The molar mass is stated as {stated:G7} kg/mol, but the components and fractions give {computed:G7}.");
}

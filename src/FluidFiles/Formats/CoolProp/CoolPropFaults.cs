using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>What can be wrong with valid JSON as a CoolProp fluid file.</summary>
internal static class CoolPropFaults
{
    private static readonly DiagnosticKind NotAFluid = new("FF2101", Severity.Error,
        "The file is JSON, but holds no fluid with an equation of state. CoolProp's mixture and incompressible files are not fluid files.");

    private static readonly DiagnosticKind Incomplete = new("FF2102", Severity.Warning,
        "A key that CoolProp requires is missing, so CoolProp refuses the file. `convert --normalize` derives "
        + "what follows from the equation.");

    private static readonly DiagnosticKind Placeholder = new("FF2103", Severity.Warning,
        "A stored state holds placeholders such as 1e20, which CoolProp takes for real values. `convert "
        + "--normalize` recomputes the state.");

    private static readonly DiagnosticKind StatedUnit = new("FF2104", Severity.Warning,
        "A `_units` key names another unit than the SI molar one. CoolProp never reads these keys: convert the "
        + "value, and restore the key.");

    private static readonly DiagnosticKind DefiningUnit = new("FF2105", Severity.Error,
        "As FF2104, for a constant of the equation. Every result depends on which of the two is meant.");

    private static readonly DiagnosticKind Scaled = new("FF2106", Severity.Warning,
        "The `R` key of an ideal-gas term shows that its coefficients are not cp0/R. They are rescaled on reading, but CoolProp ignores "
        + "the key and gives wrong heat capacities. `convert --normalize` writes the right coefficients.");

    private static readonly DiagnosticKind NearlyScaled = new("FF2107", Severity.Info,
        "The `R` key of an ideal-gas term is another value of the gas constant than the equation's. It is "
        + "ignored, as CoolProp ignores it.");

    private static readonly DiagnosticKind Repeated = new("FF2108", Severity.Warning,
        "A type of term that CoolProp accepts only once appears again. Both count here; `convert --normalize` merges them.");

    private static readonly DiagnosticKind Inconsistent = new("FF2109", Severity.Warning,
        "CoolProp's entropy for this file is not that of an ideal gas at low density, because ln(delta) is missing or scaled. "
        + "It is taken here as it should be.");

    private static readonly DiagnosticKind Unusual = new("FF2110", Severity.Warning,
        "A value is read as CoolProp reads it, which is probably not what was meant.");

    private static readonly DiagnosticKind OldLayout = new("FF2111", Severity.Info,
        "The file has the layout of CoolProp 5, which later versions refuse. `convert --normalize` writes the current one.");

    private static readonly DiagnosticKind UnknownTerm = new("FF2130", Severity.Warning,
        "An ideal-gas term is of a type that is not known. The whole ideal-gas part is kept as text: pressures and saturation can be "
        + "computed, and whatever needs a heat capacity is an error. CoolProp skips such a term, and gives wrong values.");

    private static readonly DiagnosticKind ForeignTerm = new("FF2131", Severity.Info,
        "An ideal-gas term is of one of Clapeyron.jl's own types, which CoolProp skips. `convert --normalize` writes it in CoolProp's.");

    private static readonly DiagnosticKind WrongType = new("FF2150", Severity.Error,
        "A block of terms lacks the keys of its `type`, and has those of another type, which the message names.");

    public static Diagnostic NoFluid(string? otherKind) => otherKind is null
        ? NotAFluid.Create($"This JSON is not a CoolProp fluid: that is an object with the keys INFO and EOS.")
        : NotAFluid.Create($"This is {otherKind}, which cannot be read here. A fluid file has the keys INFO and EOS.");

    public static Diagnostic TypeDoesNotFit(string type, IEnumerable<string> better) => WrongType.Create(
        $"The type {Wording.Quote(type)} does not fit this block, whose keys are those of {string.Join(" or ", better)}.");

    public static Diagnostic UnknownIdealGasType(string type) =>
        UnknownTerm.Create($"The type {Wording.Quote(type)} is not known, so there is no h, s, cp or w. Pressures are unaffected.");

    public static Diagnostic OnlyInClapeyron(string type) =>
        ForeignTerm.Create($"{type} counts here as in Clapeyron.jl. CoolProp would skip it, and give wrong caloric properties.");

    public static Diagnostic NoEquation() => NotAFluid.Create($"'EOS' holds no equation.");

    public static Diagnostic Lacking(JsonSyntax owner, List<string> keys) => Incomplete.Create(
        $"{(owner.Parent is null ? "The file" : Wording.Quote(owner.Path))} lacks {string.Join(", ", keys)}, which CoolProp requires.");

    public static Diagnostic Placeholders(JsonSyntax state, List<string> keys) =>
        Placeholder.Create(
            $"{Wording.Quote(state.Path)} has a placeholder for {string.Join(", ", keys)}.").WithRemedy(Remedy.RecomputeState);

    public static Diagnostic OtherUnit(JsonSyntax value, string found, string unit, double? factor, bool definesEquation)
    {
        string size = factor is { } known ? FormattableString.Invariant($", a factor of {known}") : "";
        return (definesEquation ? DefiningUnit : StatedUnit).Create(
            $"{Wording.Quote(value.Path)} is said to be in {Wording.Quote(found)}, but is always read in {unit}{size}.");
    }

    public static Diagnostic OtherMultiplier(double found, double gasConstant, bool isNear) => isNear
        ? NearlyScaled.Create($"This term's R of {found} is ignored in favour of the equation's {gasConstant}.")
        : Scaled.Create(
            $"CoolProp's cp0 is off by the factor R/{found} = {gasConstant / found:G6}: it ignores this key, which is applied here.");

    public static Diagnostic OnlyOnce(string type, bool replacesFirst) => replacesFirst
        ? Repeated.Create($"CoolProp silently keeps only the last {type}; here all of them count.")
        : Repeated.Create($"CoolProp refuses a second {type}; here all of them count.");

    public static Diagnostic NoLead() =>
        Inconsistent.Create($"There is no {IdealGasTypes.Lead}, so CoolProp leaves ln(delta) out of the entropy; here it is included.");

    public static Diagnostic Prefactor(double factor) => Inconsistent.Create(
        $"The prefactor is applied to all but ln(delta). CoolProp scales that too, so its s/R differs by {1 - factor:G3} ln(delta).");

    public static Diagnostic NegativeExponent(JsonSyntax value) =>
        Unusual.Create($"{Wording.Quote(value.Path)} is negative, so the term has no exponential in delta.");

    public static Diagnostic UnreducedTemperature(double heatCapacity) => Unusual.Create(
        $"cp0/R is {heatCapacity:G3} at the reducing temperature. If these are coefficients of (T/T*)^t, divide each by T*^t.");

    public static Diagnostic OtherCriticalTemperature(JsonSyntax value, double reducing) => Unusual.Create(
        $"{Wording.Quote(value.Path)} is far from the reducing temperature, {reducing} K, and stretches the term's temperature scale.");

    public static Diagnostic UnusedColumn(JsonSyntax member) =>
        Unusual.Create($"{Wording.Quote(member.Path)} has no effect: a {member.Parent?["type"]?.Text} has no such key. Is the type right?");

    public static Diagnostic UnusualAncillaryType(string type, IEnumerable<string> known) =>
        Unusual.Create(
            $"The type {Wording.Quote(type)} is not a usual one, so it means the exponential form.{Wording.Suggest(type, known)}");

    public static Diagnostic Version5() =>
        OldLayout.Create($"The names are not inside INFO, as in CoolProp 5; later versions refuse the file.");
}

using System.Text.RegularExpressions;
using FluidFiles.Formats.Native;
using FluidFiles.Model;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>Finds the tokens from which a part of a fluid was read. It goes by the records' fields, and knows no kind of term.</summary>
internal static partial class CandidateTokens
{
    // Each unmapped number costs one reading of the file. This leaves room for the 32 coefficients of a modified BWR equation.
    private const int MostUnmappedNumbers = 48;

    // The relative change by which a token's effect on the fields is measured. It is small, but far above rounding.
    private const double RelativeStep = 1.0 / 1024;

    /// <summary>The tokens that give one of these fields each.</summary>
    public static List<CandidateToken> OfFields(ValidationContext context, IEnumerable<Field> fields) =>
        [.. fields.Select(field => OwnToken(context, field)).OfType<CandidateToken>()];

    /// <summary>
    /// The tokens that define an equation, among them those that several fields are computed from, such as a BWR coefficient.
    /// </summary>
    public static List<CandidateToken> OfEquation(ValidationContext context, int index)
    {
        string path = $"equations[{index}]";
        List<Field> fields = [.. NumericFields(context.Fluid.Equations[index], path).Where(field => !Informative().IsMatch(field.Path))];

        // A reader may scale the terms with a constant of the equation, so a constant's token can reach more than its own field.
        List<Field> constants = fields.FindAll(field => field.Path.LastIndexOf('.') == path.Length && !field.Path.EndsWith(']'));
        List<CandidateToken> mapped = OfFields(context, fields.Except(constants));
        List<TextSpan> otherSpans = [.. constants.Select(field => context.Map.Find(field.Path)?.Span).OfType<TextSpan>()];
        otherSpans.AddRange(UnmappedNumbers(context, path, mapped));
        IEnumerable<CandidateToken> shared = otherSpans
            .ExceptBy(mapped.Select(candidate => candidate.Span.Start), span => span.Start)
            .Select(span => SharedToken(context, span, index, fields))
            .OfType<CandidateToken>();
        return [.. mapped, .. shared];
    }

    /// <summary>The numeric fields of a record, under their full paths.</summary>
    public static IEnumerable<Field> NumericFields<T>(T record, string path) where T : class, IPart<T> =>
        FieldWalker.Flatten(record).Where(field => field.Value is double).Select(field => field with { Path = $"{path}.{field.Path}" });

    // The source map can spell another value of the field, which shows how the field depends on the token.
    private static CandidateToken? OwnToken(ValidationContext context, Field field)
    {
        if (context.Map.Find(field.Path) is not { Format: { } format } origin || context.TokenAt(origin.Span) is not { } token)
        {
            return null;
        }

        double value = (double)field.Value;
        double otherValue = value == 0 ? 1 : 2 * value;
        if (NumberToken.Parse(format(otherValue)) is not { } otherToken)
        {
            return null;
        }

        double slope = (otherValue - value) / (otherToken.Value - token.Value);
        return double.IsFinite(slope) ? new CandidateToken(origin.Span, token, [new DependentField(field.Path, value, slope)]) : null;
    }

    private static List<TextSpan> UnmappedNumbers(ValidationContext context, string path, List<CandidateToken> mapped)
    {
        // The native format spells each field by itself, so the numbers that follow a part there are those of other parts.
        if (context.Parsed is NativeFile)
        {
            return [];
        }

        bool areTermsMapped = mapped.Exists(candidate => candidate.Path.StartsWith($"{path}.terms", StringComparison.Ordinal));
        List<TextSpan> ofTerms = areTermsMapped ? [] : NumbersInPart(context, $"{path}.terms", mapped);
        return [.. ofTerms, .. NumbersInPart(context, $"{path}.idealGas", mapped)];
    }

    // What the reader makes of any other token is found by changing it a little and reading the file again.
    private static CandidateToken? SharedToken(ValidationContext context, TextSpan span, int index, List<Field> fields)
    {
        if (context.TokenAt(span) is not { Value: not 0 } token || NumberToken.Of(token.Value * (1 + RelativeStep)) is not { } changed)
        {
            return null;
        }

        Fluid? edited = context.ReadWith([new TextEdit(span, changed.ToString())]);
        if (edited is null)
        {
            return null;
        }

        Dictionary<string, double> after =
            NumericFields(edited.Equations[index], $"equations[{index}]").ToDictionary(each => each.Path, each => (double)each.Value);
        List<DependentField> dependents = [];
        foreach (Field field in fields)
        {
            double before = (double)field.Value;
            double slope = (after.GetValueOrDefault(field.Path, before) - before) / (changed.Value - token.Value);
            if (slope != 0)
            {
                dependents.Add(new DependentField(field.Path, before, slope));
            }
        }

        return dependents.Count > 0 ? new CandidateToken(span, token, dependents) : null;
    }

    /// <summary>The numbers from the start of a part to the next block of an FLD file, or to a known token of another part.</summary>
    public static List<TextSpan> NumbersInPart(ValidationContext context, string part, List<CandidateToken> mapped)
    {
        if (context.Map.Find(part) is not { } origin)
        {
            return [];
        }

        Dictionary<int, string> pathAt =
            mapped.DistinctBy(each => each.Span.Start).ToDictionary(each => each.Span.Start, each => each.Path);
        List<TextSpan> spans = [];
        for (Match match = NumberOrComment().Match(context.Source.Text, origin.Span.Start); match.Success; match = match.NextMatch())
        {
            Group number = match.Groups["number"];
            bool isInOtherPart = number.Success && !pathAt.GetValueOrDefault(number.Index, part).StartsWith(part, StringComparison.Ordinal);
            if (match.Groups["block"].Success || isInOtherPart || spans.Count == MostUnmappedNumbers)
            {
                break;
            }

            if (number.Success)
            {
                spans.Add(new TextSpan(number.Index, number.Length));
            }
        }

        return spans;
    }

    // These fields describe an equation, and no property is computed from them.
    [GeneratedRegex(@"\.(stated|range)\.")]
    private static partial Regex Informative();

    // The start of an FLD block, an FLD comment, a JSON string, or a number. Comments and strings are matched so as to skip their digits.
    [GeneratedRegex("""(?<block>[\r\n][#@])|([!?]|:DOI:)[^\r\n]*|"[^"\r\n]*"|(?<![\w.])(?<number>[+-]?[0-9.]+([eEdD][+-]?[0-9]+)?)""")]
    private static partial Regex NumberOrComment();
}

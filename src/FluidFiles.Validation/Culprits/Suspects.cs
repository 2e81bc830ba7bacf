using System.Text.RegularExpressions;
using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Validation.Culprits;

/// <summary>Finds the tokens from which a part of a fluid was read.</summary>
internal static partial class Suspects
{
    private const int LongestRun = 48;
    private const double Nudge = 1.0 / 1024;

    /// <summary>The tokens that are one field each.</summary>
    public static List<Suspect> Of(Dossier file, IEnumerable<Field> fields) =>
        [.. fields.Select(field => Spelt(file, field)).OfType<Suspect>()];

    /// <summary>
    /// The tokens that define an equation, among them those that several fields are computed from, such as a BWR coefficient.
    /// </summary>
    public static List<Suspect> OfEquation(Dossier file, int index)
    {
        string path = $"equations[{index}]";
        List<Field> fields = [.. Numbers(file.Fluid.Equations[index], path).Where(field => !Informs().IsMatch(field.Path))];
        List<Field> constants = fields.FindAll(field => field.Path.LastIndexOf('.') == path.Length && !field.Path.EndsWith(']'));
        List<Suspect> single = Of(file, fields.Except(constants));
        HashSet<int> taken = [.. single.Select(suspect => suspect.Span.Start)];
        IEnumerable<TextSpan> shared = constants.Select(field => file.Map.Find(field.Path)?.Span).OfType<TextSpan>()
            .Concat(((string[])["terms", "idealGas"]).SelectMany(part => Unclaimed(file, $"{path}.{part}", single)));
        return [.. single, .. shared.Where(span => taken.Add(span.Start)).Select(span => Probed(file, span, index, fields))
            .OfType<Suspect>()];
    }

    /// <summary>The numeric fields of a record, under their full paths.</summary>
    public static IEnumerable<Field> Numbers<T>(T record, string path) where T : class, IPart<T> =>
        FieldWalker.Flatten(record).Where(field => field.Value is double).Select(field => field with { Path = $"{path}.{field.Path}" });

    private static Suspect? Spelt(Dossier file, Field field)
    {
        if (file.Map.Find(field.Path) is not { Spell: { } spell } origin || file.TokenAt(origin.Span) is not { } token)
        {
            return null;
        }

        double value = (double)field.Value;
        double other = value == 0 ? 1 : 2 * value;
        double slope = (other - value) / (NumberToken.Parse(spell(other))?.Value - token.Value) ?? double.NaN;
        return double.IsFinite(slope) ? new Suspect(origin.Span, token, [new Dependent(field.Path, value, slope)]) : null;
    }

    // What a reader makes of a token that is no field's own is found by nudging it and reading the file again.
    private static Suspect? Probed(Dossier file, TextSpan span, int index, List<Field> fields)
    {
        if (file.TokenAt(span) is not { Value: not 0 } token || NumberToken.Of(token.Value * (1 + Nudge)) is not { } nudged
            || file.Reread([new TextEdit(span, nudged.ToString())]) is not { } edited)
        {
            return null;
        }

        Dictionary<string, double> after =
            Numbers(edited.Equations[index], $"equations[{index}]").ToDictionary(each => each.Path, each => (double)each.Value);
        List<Dependent> moved =
        [
            .. fields
                .Select(field => new Dependent(field.Path, (double)field.Value, 0))
                .Select(field =>
                    field with { Slope = (after.GetValueOrDefault(field.Path, field.Value) - field.Value) / (nudged.Value - token.Value) })
                .Where(field => field.Slope != 0),
        ];
        return moved.Count > 0 ? new Suspect(span, token, moved) : null;
    }

    // The numbers from the start of a part to the next block of an FLD file, or to a token that is known to belong to another part.
    private static IEnumerable<TextSpan> Unclaimed(Dossier file, string part, List<Suspect> known)
    {
        bool isResidual = part.EndsWith(".terms", StringComparison.Ordinal);
        if (file.Map.Find(part) is not { } origin
            || (isResidual && known.Exists(suspect => suspect.Path.StartsWith(part, StringComparison.Ordinal))))
        {
            return [];
        }

        Dictionary<int, string> owners =
            known.DistinctBy(suspect => suspect.Span.Start).ToDictionary(suspect => suspect.Span.Start, suspect => suspect.Path);
        return NumberOrRemark().Matches(file.Source.Text, origin.Span.Start)
            .TakeWhile(match => !match.Groups["block"].Success)
            .Select(match => match.Groups["number"])
            .Where(number => number.Success)
            .TakeWhile(number => owners.GetValueOrDefault(number.Index, part).StartsWith(part, StringComparison.Ordinal))
            .Take(LongestRun)
            .Select(number => new TextSpan(number.Index, number.Length));
    }

    [GeneratedRegex(@"\.(stated|range)\.")]
    private static partial Regex Informs();

    [GeneratedRegex("""(?<block>[\r\n][#@])|([!?]|:DOI:)[^\r\n]*|"[^"\r\n]*"|(?<![\w.])(?<number>[+-]?[0-9.]+([eEdD][+-]?[0-9]+)?)""")]
    private static partial Regex NumberOrRemark();
}

using System.Text.RegularExpressions;
using FluidFiles.Documents;
using FluidFiles.Formats;
using FluidFiles.Formats.Fld;

namespace FluidFiles.Validation.Text;

/// <summary>Checks that a file has the encoding and the line ends that the program which it is meant for needs.</summary>
internal static partial class TextChecks
{
    private const string CrLf = "\r\n";

    public static IEnumerable<Diagnostic> Run(SourceText source, ParsedFile parsed, FluidFormat format) =>
        IsFluidFile(source, parsed) ? Run(source, format) : [];

    /// <summary>Checks any file that is meant for the program of a format.</summary>
    public static IEnumerable<Diagnostic> Run(SourceText source, FluidFormat format)
    {
        if (FormatTable.Of(format).Program is { } program && !program.CanRead(source.Encoding))
        {
            Diagnostic fault = TextFaults.ForeignEncoding(source.Encoding.Name, program.Name, program.ExpectedEncoding);
            yield return source.Place(fault, new TextSpan(0, 0));
        }

        int count = CountWrongLineEnds(source, format);
        if (count > 0)
        {
            Diagnostic fault = TextFaults.NotCrLf(count) with { Repairs = count <= Limits.FldLines ? LineEndRepairs(source.Text) : [] };
            yield return source.Place(fault, new TextSpan(BareLineEnd().Match(source.Text).Index, 0));
        }
    }

    /// <summary>The number of line ends other than CRLF, if the format needs that; otherwise zero.</summary>
    public static int CountWrongLineEnds(SourceText source, FluidFormat format) =>
        FormatTable.Of(format).NeedsCrLf ? BareLineEnd().Count(source.Text) : 0;

    public static string WithCrLf(string text) => BareLineEnd().Replace(text, CrLf);

    // Any text that no other format recognizes is read as an FLD file, but only a real one has an equation's block.
    public static bool IsFluidFile(SourceText source, ParsedFile parsed) =>
        parsed is not FldFile || source.Text.Contains("#EOS", StringComparison.OrdinalIgnoreCase);

    private static ValueList<TextEdit> LineEndRepairs(string text) =>
        [.. BareLineEnd().Matches(text).Select(match => new TextEdit(new TextSpan(match.Index, match.Length), CrLf))];

    [GeneratedRegex(@"\r(?!\n)|(?<!\r)\n")]
    private static partial Regex BareLineEnd();
}

using System.Text.RegularExpressions;
using FluidFiles.Diagnostics;
using FluidFiles.Formats;

namespace FluidFiles.Validation.Text;

/// <summary>Checks that a file is saved as the program that it is meant for needs it.</summary>
internal static partial class TextChecks
{
    public static IEnumerable<Diagnostic> Run(SourceText source, ReadResult read)
    {
        bool isFld = IsFld(read);
        if (isFld ? !source.Encoding.IsPlain : read.Format == FluidFormat.CoolProp && source.Encoding != TextEncoding.PlainUtf8)
        {
            Diagnostic fault = isFld
                ? TextFaults.ForeignEncoding(source.Encoding.Name, "REFPROP", "Windows-1252")
                : TextFaults.ForeignEncoding(source.Encoding.Name, "CoolProp", "UTF-8 without a byte-order mark");
            yield return source.Place(fault, new TextSpan(0, 0));
        }

        if (isFld && BareLineEnd().Match(source.Text) is { Success: true } first)
        {
            yield return source.Place(TextFaults.NotCrLf(CountBareLineEnds(source.Text)), new TextSpan(first.Index, 0));
        }
    }

    /// <summary>Whether a file is an FLD file. Any text that is not JSON is read as one, but only a real one has its blocks.</summary>
    public static bool IsFld(ReadResult read) =>
        read.Format is FluidFormat.Fld or FluidFormat.Fld9
            && read.Source?.Text.Contains("#EOS", StringComparison.OrdinalIgnoreCase) == true;

    public static int CountBareLineEnds(string text) => BareLineEnd().Count(text);

    public static string WithCrLf(string text) => BareLineEnd().Replace(text, "\r\n");

    [GeneratedRegex(@"\r(?!\n)|(?<!\r)\n")]
    private static partial Regex BareLineEnd();
}

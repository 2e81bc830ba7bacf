namespace FluidFiles;

/// <summary>Characters that come along from a PDF or a word processor, and look like the ASCII that was meant.</summary>
internal static class PastedCharacters
{
    /// <summary>The ASCII text that a character stands for among numbers and punctuation; null if it is not such a character.</summary>
    public static string? AsciiEquivalent(char character) => character switch
    {
        '\u2212' or (>= '\u2010' and <= '\u2015') or '\uFE63' or '\uFF0D' => "-",
        '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u205F' or '\u3000' => " ",
        (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF' => "",
        '\u201C' or '\u201D' or '\u201E' => "\"",
        '\uFF0B' => "+",
        _ => null,
    };
}

using System.Text;
using System.Text.RegularExpressions;

namespace FluidFiles.Validation.Tests.Robustness;

/// <summary>Damages a file as editors, transfers and people do. The same seed gives the same damage.</summary>
internal sealed partial class Mutator(int seed)
{
    private static readonly string[] Numbers =
    [
        "0", "-1", "-0", "1", "2", "0.5", "1e308", "-1e308", "1e-320", "1e999", "2000000000", "99999999999999999999",
        "NaN", "3*0.", "1d", ".", "1,5",
    ];

    private static readonly string[] Pieces =
    [
        "\n", "\r", "\t", " ", "\0", "!", "?", "#", "@", ":", ",", "\"", "\\", "{", "}", "[", "]",
        "null", "true", "{}", "[]", "\"\"", "????",
        "\u2212", "\u00A0", "\uFEFF", "\\ud800", "\n#EOS\n", "\n@END\n", "\n#AUX\nCPP\n", "BWR", "PRT", "OTH", "PH0", "/*", "//",
    ];

    private readonly Random random = new(seed);

    public byte[] Mutate(string text)
    {
        for (int left = random.Next(1, 4); left > 0 && text.Length > 0; left--)
        {
            text = Step(text);
        }

        byte[] bytes = Encoding.UTF8.GetBytes(text);
        if (bytes.Length > 0 && random.Next(16) == 0)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    }

    [GeneratedRegex(@"-?[0-9]*\.?[0-9]+([eEdD][+-]?[0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex("\"[^\"\n]*\"|[A-Z][A-Z0-9]{2}")]
    private static partial Regex Word();

    [GeneratedRegex("(?<=\n).*\n")]
    private static partial Regex Line();

    private string Step(string text) => random.Next(12) switch
    {
        0 => text[..random.Next(text.Length)],
        1 => Splice(text, random.Next(text.Length), random.Next(40), ""),
        2 => Splice(text, random.Next(text.Length), random.Next(2), Pick(Pieces)),
        3 => Replace(text, Line(), _ => ""),
        4 => Replace(text, Line(), line => line + Find(text, Line()).Value),
        5 => Replace(text, Word(), _ => Find(text, Word()).Value),
        6 => Replace(text, random.Next(2) == 0 ? Word() : Number(), _ => Pick(Pieces)),
        7 => Replace(text, Number(), _ => Find(text, Number()).Value),
        8 => Replace(text, Number(), number => number.StartsWith('-') ? number[1..] : $"-{number}"),
        _ => Replace(text, Number(), _ => Pick(Numbers)),
    };

    private static string Splice(string text, int start, int length, string piece) =>
        string.Concat(text.AsSpan(0, start), piece, text.AsSpan(Math.Min(text.Length, start + length)));

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];

    private Match Find(string text, Regex pattern) => pattern.Match(text, random.Next(text.Length));

    private string Replace(string text, Regex pattern, Func<string, string> change) =>
        Find(text, pattern) is { Success: true } found ? Splice(text, found.Index, found.Length, change(found.Value)) : text;
}

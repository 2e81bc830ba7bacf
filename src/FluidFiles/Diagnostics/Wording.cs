using System.Globalization;
using System.Text;

namespace FluidFiles.Diagnostics;

/// <summary>The phrases that many messages share.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    /// <summary>Quotes text from a file: cut short if it is long, and with every invisible character named.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        StringBuilder quoted = new("'");
        foreach (Rune rune in text[..Math.Min(text.Length, LongestQuote)].EnumerateRunes())
        {
            bool invisible = Rune.IsControl(rune) || (Rune.IsWhiteSpace(rune) && rune.Value != ' ')
                || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format;
            quoted.Append(invisible ? $"<U+{rune.Value:X4}>" : rune.ToString());
        }

        return quoted.Append(text.Length > LongestQuote ? "...'" : "'").ToString();
    }

    /// <summary>A question that names the nearest known word, led by a space; empty if none is near.</summary>
    public static string Suggest(string word, IEnumerable<string> known) =>
        Nearest(word, known) is { } nearest ? $" Did you mean {Quote(nearest)}?" : "";

    /// <summary>The known word that the fewest edits turn into <paramref name="word"/>, if those are few for its length.</summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        int allowed = Math.Clamp(word.Length / 3, 1, 4);
        return known
            .Where(candidate => Math.Abs(candidate.Length - word.Length) <= allowed)
            .Select(candidate => (Word: candidate, Distance: EditDistance(word.ToUpperInvariant(), candidate.ToUpperInvariant())))
            .Where(pair => pair.Distance <= allowed)
            .OrderBy(pair => pair.Distance)
            .FirstOrDefault().Word;
    }

    // Levenshtein's distance, except that swapping two neighbours counts as one edit.
    private static int EditDistance(string left, string right)
    {
        int[,] cost = new int[left.Length + 1, right.Length + 1];
        for (int i = 0; i <= left.Length; i++)
        {
            for (int j = 0; j <= right.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int byInsertion = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                int bySubstitution = cost[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byInsertion, bySubstitution);
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[left.Length, right.Length];
    }
}

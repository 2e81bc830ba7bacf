using System.Text;

namespace FluidFiles;

/// <summary>New text for a span.</summary>
/// <param name="Span">The text to replace. An empty span inserts.</param>
/// <param name="Replacement">The new text. An empty one deletes.</param>
public readonly record struct TextEdit(TextSpan Span, string Replacement)
{
    /// <summary>Returns a text with edits made in it. An edit that overlaps one which starts earlier is skipped.</summary>
    /// <param name="text">The text that the spans refer to.</param>
    /// <param name="edits">The edits, in any order. All spans refer to the text as it is before any of them.</param>
    /// <exception cref="ArgumentOutOfRangeException">A span lies outside the text.</exception>
    public static string Apply(string text, IEnumerable<TextEdit> edits)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(edits);
        StringBuilder result = new(text.Length);
        int copied = 0;
        foreach ((TextSpan span, string replacement) in edits.OrderBy(edit => edit.Span.Start).ThenBy(edit => edit.Span.Length))
        {
            if (span.Start < 0 || span.Length < 0 || span.Length > text.Length - span.Start)
            {
                throw new ArgumentOutOfRangeException(nameof(edits), span, $"The text has {text.Length} characters.");
            }

            if (span.Start >= copied)
            {
                result.Append(text, copied, span.Start - copied).Append(replacement);
                copied = span.End;
            }
        }

        return result.Append(text, copied, text.Length - copied).ToString();
    }
}

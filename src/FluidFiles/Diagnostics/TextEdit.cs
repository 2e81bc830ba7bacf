using System.Text;

namespace FluidFiles.Diagnostics;

/// <summary>New text for a span.</summary>
internal readonly record struct TextEdit(TextSpan Span, string Replacement)
{
    /// <summary>Applies edits in the order of the text. One that overlaps an earlier one is passed over.</summary>
    public static string Apply(string text, IEnumerable<TextEdit> edits)
    {
        StringBuilder result = new(text.Length);
        int done = 0;
        foreach ((TextSpan span, string replacement) in edits.OrderBy(edit => edit.Span.Start).ThenBy(edit => edit.Span.Length))
        {
            if (span.Start >= done)
            {
                result.Append(text, done, span.Start - done).Append(replacement);
                done = span.End;
            }
        }

        return result.Append(text, done, text.Length - done).ToString();
    }
}

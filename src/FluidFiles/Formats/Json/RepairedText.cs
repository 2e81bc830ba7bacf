using System.Text;

namespace FluidFiles.Formats.Json;

/// <summary>A text with the edits that make it valid JSON, and the way back from an offset in the result to one in the text.</summary>
/// <param name="text">The text as it was read.</param>
/// <param name="edits">In the order of the text. Each replaces a whole token, or inserts or deletes between tokens.</param>
internal sealed class RepairedText(string text, List<TextEdit> edits)
{
    /// <summary>What replaces text that is no value.</summary>
    public const string NoValue = "null";

    // Where each edit's replacement starts in the result.
    private readonly int[] starts = new int[edits.Count];

    public int Length
    {
        get
        {
            int length = text.Length;
            foreach (TextEdit edit in edits)
            {
                length += edit.Replacement.Length - edit.Span.Length;
            }

            return length;
        }
    }

    /// <summary>
    /// Writes one byte for each UTF-16 code unit, so that the offsets of a UTF-8 reader are those of the text. JSON has characters
    /// beyond ASCII only inside strings, whose values are taken from the text itself.
    /// </summary>
    public void CopyTo(Span<byte> bytes)
    {
        int read = 0, written = 0;
        for (int i = 0; i < edits.Count; i++)
        {
            starts[i] = written + Narrow(text.AsSpan(read, edits[i].Span.Start - read), bytes[written..]);
            written = starts[i] + Narrow(edits[i].Replacement, bytes[starts[i]..]);
            read = edits[i].Span.End;
        }

        Narrow(text.AsSpan(read), bytes[written..]);
    }

    /// <summary>The span in the text of a token of the result.</summary>
    public TextSpan Original(int start, int length)
    {
        // A binary search for the number of edits that start at or before the token.
        int after = 0;
        int end = starts.Length;
        while (after < end)
        {
            int middle = (after + end) / 2;
            if (starts[middle] <= start)
            {
                after = middle + 1;
            }
            else
            {
                end = middle;
            }
        }

        if (after == 0)
        {
            return new TextSpan(start, length);
        }

        TextEdit edit = edits[after - 1];
        int past = start - starts[after - 1] - edit.Replacement.Length;
        return past < 0 ? edit.Span : new TextSpan(edit.Span.End + past, length);
    }

    private static int Narrow(ReadOnlySpan<char> characters, Span<byte> bytes)
    {
        for (int done = 0; done < characters.Length;)
        {
            Ascii.FromUtf16(characters[done..], bytes[done..], out int narrowed);
            for (done += narrowed; done < characters.Length && !char.IsAscii(characters[done]); done++)
            {
                bytes[done] = (byte)'?';
            }
        }

        return characters.Length;
    }
}

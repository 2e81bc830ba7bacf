using System.Text;
using FluidFiles.Formats;

namespace FluidFiles.Validation.Tables;

/// <summary>The lines of a stream in any encoding that a spreadsheet saves, one at a time.</summary>
internal sealed class TableLines
{
    /// <summary>Characters in one line. It keeps the memory constant for a file without line ends.</summary>
    public const int LongestLine = 1_000_000;

    private const int BufferSize = 16 * 1024;
    private const int MarkLength = 4;

    private readonly Stream stream;
    private readonly string name;
    private readonly TextEncoding encoding;
    private readonly Decoder decoder;
    private readonly byte[] bytes = new byte[BufferSize];
    private readonly char[] characters = new char[BufferSize + MarkLength];
    private readonly StringBuilder line = new();
    private int pendingBytes;
    private int start;
    private int end;
    private int number;
    private bool afterReturn;

    public TableLines(Stream stream, string name)
    {
        this.stream = stream;
        this.name = name;
        pendingBytes = stream.ReadAtLeast(bytes, MarkLength, throwOnEndOfStream: false);
        encoding = TextEncoding.Detect(bytes.AsSpan(0, pendingBytes));

        // UTF-8 and Windows-1252 may first differ a million rows down. Latin-1 carries the bytes through, to be judged line by line.
        decoder = encoding.IsPlain ? Encoding.Latin1.GetDecoder() : encoding.CreateDecoder();
    }

    /// <summary>The next line without its end; null after the last.</summary>
    /// <exception cref="FluidFileException">The stream is not text, or the line is too long.</exception>
    public string? Next()
    {
        number++;
        line.Clear();
        while (start < end || Fill())
        {
            start += afterReturn && characters[start] == '\n' ? 1 : 0;
            ReadOnlySpan<char> rest = characters.AsSpan(start..end);
            int length = rest.IndexOfAny('\r', '\n');
            afterReturn = length >= 0 && rest[length] == '\r';
            line.Append(length < 0 ? rest : rest[..length]);
            start = length < 0 ? end : start + length + 1;
            if (line.Length > LongestLine)
            {
                throw ErrorInLine(FileFaults.OverLimit("characters in a row", LongestLine));
            }

            if (length >= 0)
            {
                return Finish();
            }
        }

        return line.Length > 0 ? Finish() : null;
    }

    private bool Fill()
    {
        start = 0;
        end = 0;
        bool isAtEnd = false;
        while (end == 0 && !isAtEnd)
        {
            // The first bytes were read already, to find the encoding.
            int count = pendingBytes > 0 ? pendingBytes : stream.Read(bytes);
            pendingBytes = 0;
            isAtEnd = count == 0;
            try
            {
                end = decoder.GetChars(bytes.AsSpan(0, count), characters, flush: isAtEnd);
            }
            catch (DecoderFallbackException)
            {
                throw ErrorInLine(TableFaults.BrokenEncoding(encoding.Name));
            }
        }

        return end > 0;
    }

    private string Finish()
    {
        string text = line.ToString();
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw ErrorInLine(TableFaults.NotText());
        }

        if (encoding.IsPlain && !Ascii.IsValid(text))
        {
            byte[] raw = Encoding.Latin1.GetBytes(text);
            text = (System.Text.Unicode.Utf8.IsValid(raw) ? TextEncoding.PlainUtf8 : TextEncoding.Windows1252).Decode(raw);
        }

        // Old Windows programs end a file with Ctrl-Z.
        return text.TrimStart('\uFEFF').TrimEnd('\u001A');
    }

    private FluidFileException ErrorInLine(Diagnostic fault) => new([fault with { File = name, Line = number, Column = 1 }]);
}

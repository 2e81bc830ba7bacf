using System.Text;
using FluidFiles.Diagnostics;
using FluidFiles.Formats;

namespace FluidFiles.Documents;

/// <summary>Takes bytes to a parsed file: bounds their size, finds their encoding and their format, and hands them to its reader.</summary>
internal static class DocumentReader
{
    private const int ChunkBytes = 64 * 1024;

    public static ReadResult Read(Stream stream, string name) => Read(Decode(stream, name));

    public static ReadResult Read(string text, string name) => Read(Decode(text, name));

    public static Result<SourceText> Decode(Stream stream, string name)
    {
        if (ReadAll(stream) is not { } bytes)
        {
            return TooLarge(name);
        }

        TextEncoding encoding = TextEncoding.Detect(bytes);
        try
        {
            return new SourceText(name, encoding.Decode(bytes), encoding);
        }
        catch (DecoderFallbackException broken)
        {
            return FileFaults.BrokenEncoding(encoding.Name, broken.Index) with { File = name };
        }
    }

    public static Result<SourceText> Decode(string text, string name)
    {
        if (text.Length > Limits.FileBytes)
        {
            return TooLarge(name);
        }

        string withoutMark = text is ['\uFEFF', ..] ? text[1..] : text;
        return new SourceText(name, withoutMark, TextEncoding.PlainUtf8);
    }

    /// <summary>The fault of a file that is empty or binary; null for any other.</summary>
    public static Diagnostic? WhyNotText(SourceText source)
    {
        ReadOnlySpan<char> text = source.Text.AsSpan().TrimStart();
        if (text.IsEmpty || text.TrimEnd('\0').Contains('\0'))
        {
            return source.Place(text.IsEmpty ? FileFaults.Empty() : FileFaults.NotText(), new(0, 0));
        }

        return null;
    }

    public static ReadResult Read(SourceText source)
    {
        if (WhyNotText(source) is { } fault)
        {
            return new ReadResult(fault);
        }

        ReadOnlySpan<char> text = source.Text.AsSpan().TrimStart();
        List<FormatDescriptor> candidates = [];
        foreach (FormatDescriptor format in FormatTable.All)
        {
            if (format.Recognizes(text))
            {
                candidates.Add(format);
            }
        }

        ReadLog log = new(source);
        ParsedFile parsed = candidates[0].Read(log);
        if (parsed.Fluids.Count == 0 && MixtureFormatTable.Recognize(source) is { } mixture)
        {
            return new ReadResult(source.Place(MixtureFaults.IsMixtureFile(mixture.Description), new(0, 0)));
        }

        return new ReadResult(log, parsed, candidates.First(format => format.HasLayout(parsed)).Format);
    }

    public static ReadResult Read(Result<SourceText> decoded) =>
        decoded.TryGet(out SourceText? source, out Diagnostic? fault) ? Read(source) : new ReadResult(fault);

    private static Diagnostic TooLarge(string name) => FileFaults.OverLimit("bytes in the file", Limits.FileBytes) with { File = name };

    // A pipe does not know its length, so the limit is also applied while reading.
    private static ArraySegment<byte>? ReadAll(Stream stream)
    {
        long known = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        if (known > Limits.FileBytes)
        {
            return null;
        }

        byte[] bytes = new byte[known > 0 ? known + 1 : ChunkBytes];
        int length = 0;
        while (stream.Read(bytes.AsSpan(length)) is > 0 and int read)
        {
            length += read;
            if (length > Limits.FileBytes)
            {
                return null;
            }

            if (length == bytes.Length)
            {
                Array.Resize(ref bytes, Math.Min(2 * length, Limits.FileBytes + 1));
            }
        }

        return new ArraySegment<byte>(bytes, 0, length);
    }
}

using System.Text;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Fld;
using FluidFiles.Formats.Native;

namespace FluidFiles.Documents;

/// <summary>Takes bytes to a parsed file: bounds their size, finds their encoding and their format, and hands them to its reader.</summary>
internal static class DocumentReader
{
    private const int ChunkBytes = 64 * 1024;

    public static ReadResult Read(Stream stream, string name)
    {
        if (ReadAll(stream) is not { } bytes)
        {
            return TooLarge(name);
        }

        TextEncoding encoding = TextEncoding.Detect(bytes);
        try
        {
            return Read(new SourceText(name, encoding.Decode(bytes), encoding));
        }
        catch (DecoderFallbackException broken)
        {
            return new ReadResult(FileFaults.BrokenEncoding(encoding.Name, broken.Index) with { File = name });
        }
    }

    public static ReadResult Read(string text, string name) => text.Length > Limits.FileBytes
        ? TooLarge(name)
        : Read(new SourceText(name, text is ['\uFEFF', ..] ? text[1..] : text, TextEncoding.PlainUtf8));

    public static ReadResult Read(SourceText source)
    {
        ReadOnlySpan<char> text = source.Text.AsSpan().TrimStart();
        if (text.IsEmpty || text.TrimEnd('\0').Contains('\0'))
        {
            return new ReadResult(source.Place(text.IsEmpty ? FileFaults.Empty() : FileFaults.NotText(), new(0, 0)));
        }

        ReadLog log = new(source);
        if (!IsJson(text))
        {
            FldFile fld = FldFile.Read(log);
            return new ReadResult(log, fld, fld.IsVersion9 ? FluidFormat.Fld9 : FluidFormat.Fld);
        }

        return IsNative(text)
            ? new ReadResult(log, NativeFile.Read(log), FluidFormat.Native)
            : new ReadResult(log, CoolPropFile.Read(log), FluidFormat.CoolProp);
    }

    private static ReadResult TooLarge(string name) =>
        new(FileFaults.OverLimit("bytes in the file", Limits.FileBytes) with { File = name });

    // An FLD file begins with a name, which for an ionic liquid begins with a bracket and a letter.
    private static bool IsJson(ReadOnlySpan<char> text) => text switch
    {
        ['[', char next, ..] when char.IsLetter(next) => false,
        ['{' or '[', ..] or ['/', '/' or '*', ..] => true,
        _ => false,
    };

    // Within a JSON string the quotes would be escaped, so the word in plain quotes and before a colon is a key.
    private static bool IsNative(ReadOnlySpan<char> text) =>
        HasKey(text, NativeKeys.Format) || (HasKey(text, "identity") && !HasKey(text, "EOS"));

    private static bool HasKey(ReadOnlySpan<char> text, string key)
    {
        string quoted = $"\"{key}\"";
        for (int at = text.IndexOf(quoted); at >= 0; at = text.IndexOf(quoted))
        {
            text = text[(at + quoted.Length)..];
            if (text.TrimStart() is [':', ..])
            {
                return true;
            }
        }

        return false;
    }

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

using System.Text;
using System.Text.Unicode;

namespace FluidFiles.Formats;

/// <summary>An encoding, with or without its byte-order mark.</summary>
internal sealed class TextEncoding
{
    private readonly Encoding encoding;
    private readonly bool marked;

    private TextEncoding(string name, Encoding encoding, bool marked = false)
    {
        Name = name;
        this.encoding = encoding;
        this.marked = marked;
    }

    public static TextEncoding PlainUtf8 { get; } = new("UTF-8", new UTF8Encoding(true, true));

    /// <summary>REFPROP's code page. Every byte decodes, and encodes back to itself.</summary>
    public static TextEncoding Windows1252 => CodePage.Instance;

    public string Name { get; }

    /// <summary>Whether each ASCII character is one byte and nothing precedes the text, as programs in C and Fortran expect.</summary>
    public bool IsPlain => !marked && encoding is not (UnicodeEncoding or UTF32Encoding);

    /// <summary>Finds the encoding from a mark, from the zero bytes of UTF-16, or from whether the bytes are valid UTF-8.</summary>
    public static TextEncoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new("UTF-8 with a byte-order mark", PlainUtf8.encoding, marked: true),
        [0xFF, 0xFE, 0, 0, ..] => new("UTF-32", new UTF32Encoding(false, true, true), marked: true),
        [0, 0, 0xFE, 0xFF, ..] => new("UTF-32", new UTF32Encoding(true, true, true), marked: true),
        [0xFF, 0xFE, ..] => Utf16(bigEndian: false, marked: true),
        [0xFE, 0xFF, ..] => Utf16(bigEndian: true, marked: true),
        [not 0, 0, not 0, 0, ..] => Utf16(bigEndian: false, marked: false),
        [0, not 0, 0, not 0, ..] => Utf16(bigEndian: true, marked: false),
        _ => Utf8.IsValid(bytes) ? PlainUtf8 : Windows1252,
    };

    /// <exception cref="DecoderFallbackException">The bytes break the rules of the encoding that their mark announced.</exception>
    public string Decode(ReadOnlySpan<byte> bytes) => encoding.GetString(bytes[(marked ? encoding.Preamble.Length : 0)..]);

    /// <exception cref="EncoderFallbackException">See <see cref="CanEncode"/>.</exception>
    public byte[] Encode(string text) => [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(text)];

    /// <summary>The framework's encoding that writes the same bytes, the mark included.</summary>
    public Encoding ToEncoding() => encoding switch
    {
        UTF8Encoding when !marked => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true),
        UnicodeEncoding when !marked => new UnicodeEncoding(encoding.Preamble[0] == 0xFE, byteOrderMark: false, throwOnInvalidBytes: true),
        _ => encoding,
    };

    /// <summary>A decoder for text that arrives in pieces. It leaves a byte-order mark in the text.</summary>
    public Decoder CreateDecoder() => encoding.GetDecoder();

    public bool CanEncode(ReadOnlySpan<char> text)
    {
        try
        {
            encoding.GetByteCount(text);
            return true;
        }
        catch (EncoderFallbackException)
        {
            return false;
        }
    }

    private static TextEncoding Utf16(bool bigEndian, bool marked) => new("UTF-16", new UnicodeEncoding(bigEndian, true, true), marked);

    // A class of its own, so that the code pages are loaded only for a file that needs them.
    private static class CodePage
    {
        public static TextEncoding Instance { get; } = new(
            "Windows-1252",
            CodePagesEncodingProvider.Instance.GetEncoding(1252, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)!);
    }
}

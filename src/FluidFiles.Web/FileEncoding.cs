using System.Text;

namespace FluidFiles.Web;

/// <summary>An encoding in a form that the page can keep, and hand back with each request.</summary>
/// <param name="CodePage">Its number.</param>
/// <param name="HasMark">Whether a byte-order mark precedes the text.</param>
/// <param name="Name">Its name for people.</param>
internal sealed record FileEncoding(int CodePage, bool HasMark, string Name)
{
    public static FileEncoding Of(Encoding encoding)
    {
        string name = encoding.WebName.ToUpperInvariant().Replace("WINDOWS", "Windows", StringComparison.Ordinal);
        return new FileEncoding(encoding.CodePage, HasMark: !encoding.Preamble.IsEmpty, name);
    }

    /// <exception cref="EncoderFallbackException">The text has a character that the encoding lacks.</exception>
    public byte[] Encode(string text)
    {
        Encoding encoding = Find(EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        return [.. HasMark ? encoding.Preamble : [], .. encoding.GetBytes(text)];
    }

    // The code pages take long to load, so they are asked only for what the framework lacks.
    private Encoding Find(EncoderFallback toBytes, DecoderFallback toText)
    {
        Encoding? codePage = Name.StartsWith("UTF", StringComparison.Ordinal)
            ? null
            : CodePagesEncodingProvider.Instance.GetEncoding(CodePage, toBytes, toText);
        return codePage ?? Encoding.GetEncoding(CodePage, toBytes, toText);
    }
}

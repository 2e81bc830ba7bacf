using System.Text;

namespace FluidFiles.Web;

/// <summary>A file as the page holds it. Every request brings its own, so a worker can be replaced at any time.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Text">Its text, with its own line ends.</param>
/// <param name="Encoding">The encoding in which it was opened.</param>
internal sealed record EditedFile(string Name, string Text, FileEncoding Encoding)
{
    /// <summary>The bytes of a download.</summary>
    /// <exception cref="RefusalException">The text has a character that the encoding lacks.</exception>
    public byte[] Encode()
    {
        try
        {
            return Encoding.Encode(Text);
        }
        catch (EncoderFallbackException lacking)
        {
            TextSpan span = new(lacking.Index, lacking.IsUnknownSurrogate() ? 2 : 1);
            string message = $"'{Text[span.Start..span.End]}' cannot be saved in {Encoding.Name}, the encoding of this file.";
            throw new RefusalException(new Finding(Severity.Warning, message) { Place = Place.Editor, Span = span });
        }
    }

    /// <summary>Reads the bytes that a download would have, so that a verdict is on those. Failing that, it reads the text.</summary>
    public (ReadResult Read, IReadOnlyList<Finding> OnEncoding) Read()
    {
        try
        {
            using MemoryStream bytes = new(Encode());
            return (FluidFile.Read(bytes, Name), []);
        }
        catch (RefusalException refusal)
        {
            return (FluidFile.Parse(Text, Name), refusal.Findings);
        }
    }

    /// <exception cref="RefusalException">The file has errors of syntax or structure.</exception>
    public LoadedFile Load(Place place = Place.Editor)
    {
        (ReadResult read, IReadOnlyList<Finding> onEncoding) = Read();
        IEnumerable<Diagnostic> errors = read.Diagnostics.Where(each => each.Severity == Severity.Error);
        FluidDocument document = read.Document ?? throw new RefusalException([.. errors.Select(each => Finding.Of(each, place))]);
        return new LoadedFile(document, onEncoding);
    }
}

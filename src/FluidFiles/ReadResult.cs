using System.Text;
using FluidFiles.Documents;
using FluidFiles.Formats;

namespace FluidFiles;

/// <summary>What came of reading a file: all its diagnostics and, if none is an error, the document.</summary>
public sealed class ReadResult
{
    internal ReadResult(Diagnostic refusal) => Diagnostics = [refusal];

    internal ReadResult(ReadLog log, ParsedFile parsed, FluidFormat format)
    {
        Source = log.Source;
        Parsed = parsed;
        Format = format;
        Rows = log.Rows;
        Diagnostics = log.Sorted;
        Document = log.ErrorCount == 0 && parsed.Fluids.Count > 0 ? new FluidDocument(log.Source, parsed, format, Diagnostics) : null;
    }

    /// <summary>The document, or null after an error.</summary>
    public FluidDocument? Document { get; }

    /// <summary>The faults of syntax and structure, in the order of the text. Reading does not judge the physics.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>
    /// The decoded text without its byte-order mark, to which spans and repairs refer. It is null if the file is empty, too large or
    /// not text.
    /// </summary>
    public string? Text => Source?.Text;

    /// <summary>
    /// The encoding of <see cref="Text"/>, with which an edited text is saved as this one was. It has a preamble only if the file had a
    /// byte-order mark, and throws for a character that it cannot hold. It is null if there is no text.
    /// </summary>
    public Encoding? Encoding => Source?.Encoding.ToEncoding();

    /// <summary>Null if the bytes were not text.</summary>
    internal SourceText? Source { get; }

    /// <summary>What could be read, also after errors.</summary>
    internal ParsedFile? Parsed { get; }

    internal FluidFormat? Format { get; }

    internal IReadOnlyList<NamedRow> Rows { get; } = [];

    /// <summary>Says what a number in the text is. In an FLD file only its position tells.</summary>
    /// <param name="offset">The position in <see cref="Text"/> of any character of the number.</param>
    /// <returns>Null if no number that was read stands there, as in a comment or in a block that is not understood.</returns>
    public NumberMeaning? DescribeNumberAt(int offset) => NumberMeanings.Find(this, offset);

    internal FluidDocument DocumentOrThrow() => Document ?? throw new FluidFileException(Diagnostics);
}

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

    /// <summary>Null if the bytes were not text.</summary>
    internal SourceText? Source { get; }

    /// <summary>What could be read, also after errors.</summary>
    internal ParsedFile? Parsed { get; }

    internal FluidFormat? Format { get; }

    internal FluidDocument DocumentOrThrow() => Document ?? throw new FluidFileException(Diagnostics);
}

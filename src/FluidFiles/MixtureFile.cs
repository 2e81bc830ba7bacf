using FluidFiles.Documents;

namespace FluidFiles;

/// <summary>
/// Loads, reads, saves and merges mixture files: REFPROP's HMX.BNC and .MIX, CoolProp's three JSON files, and native ones. A file's
/// format and encoding are found from its content. To evaluate a mixture, use <see cref="MixtureLibrary"/>.
/// </summary>
/// <remarks>All members are safe to call from several threads.</remarks>
public static class MixtureFile
{
    /// <summary>Loads files that are expected to be sound.</summary>
    /// <inheritdoc cref="Read(string)" path="/param|/exception"/>
    /// <exception cref="FluidFileException">The content has errors; the exception holds them all.</exception>
    public static MixtureDocument Load(string path) => Read(path).DocumentOrThrow();

    /// <summary>Reads files. Bad content is a result, not an exception.</summary>
    /// <param name="path">
    /// A file; a folder with CoolProp's or REFPROP's mixture files; or a name that a <see cref="MixtureLibrary"/> finds, such as
    /// <c>R410A</c>. CoolProp's pairs come with the departure functions that lie beside them.
    /// </param>
    /// <exception cref="IOException">There is no such file, or it cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    public static MixtureReadResult Read(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return new MixtureLibrary().Read(path);
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <param name="stream">The bytes of a mixture file.</param>
    /// <param name="name">What diagnostics call it.</param>
    public static MixtureReadResult Read(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return MixtureReader.Read(DocumentReader.Decode(stream, name));
    }

    /// <summary>Reads text that is already decoded.</summary>
    /// <param name="text">The content of a mixture file.</param>
    /// <param name="name">What diagnostics call it.</param>
    public static MixtureReadResult Parse(string text, string name = "text")
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(name);
        return MixtureReader.Read(DocumentReader.Decode(text, name));
    }

    /// <summary>Saves a document: in its own format with its text kept, or converted. Each file appears whole or not at all.</summary>
    /// <param name="document">The document. The report's entries point into it.</param>
    /// <param name="path">
    /// A <c>.BNC</c>, <c>.MIX</c>, <c>.json</c> or <c>.fluid.json</c> file. Or a folder, which gets all the files that the data takes,
    /// and is created if its path ends in a separator.
    /// </param>
    /// <param name="options">How to write; null for the defaults.</param>
    /// <returns>The report: a warning for each loss, and a note for each thing that was restated.</returns>
    /// <exception cref="FluidFileException">The format can hold none of the data, or the save is strict and has a loss.</exception>
    /// <exception cref="ArgumentException">Neither the path nor the options give a format.</exception>
    /// <exception cref="IOException">A file exists and may not be replaced, or it cannot be written.</exception>
    public static IReadOnlyList<Diagnostic> Save(MixtureDocument document, string path, MixtureSaveOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        options ??= new MixtureSaveOptions();
        (MixtureRenderer renderer, MixtureTarget target) = Prepare(document, path, options);
        List<MixtureOutput> outputs = renderer.Render(target);
        if (target.IsFolder)
        {
            Directory.CreateDirectory(path);
        }

        WriteAll(outputs, options.Overwrite, options.Cancellation);
        return renderer.Report;
    }

    /// <summary>Writes a document to a stream as one file, and leaves it open. Nothing is written if the document is refused.</summary>
    /// <param name="document">The document. The report's entries point into it.</param>
    /// <param name="stream">Takes the bytes.</param>
    /// <param name="options">How to write. Without a format, the document keeps its own.</param>
    /// <inheritdoc cref="Save" path="/returns|/exception[@cref='FluidFileException']"/>
    public static IReadOnlyList<Diagnostic> Write(MixtureDocument document, Stream stream, MixtureSaveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        (MixtureRenderer renderer, MixtureTarget target) = Prepare(document, "", options ?? new MixtureSaveOptions());
        stream.Write(renderer.Render(target)[0].Bytes);
        return renderer.Report;
    }

    /// <summary>
    /// Puts a document's pairs and blends into an existing file or folder of any format, and leaves all else there as it is, byte for
    /// byte. A pair that is there gets the new rule, and keeps its old one as a superseded rule where the format allows that.
    /// </summary>
    /// <param name="document">What is to be added.</param>
    /// <param name="path">The file or the folder, which is changed in place.</param>
    /// <param name="options">How to write. The format is that of the path's content.</param>
    /// <returns>The report: a note on what became of each pair and blend, and a warning for each loss.</returns>
    /// <exception cref="FluidFileException">The target has errors or can hold none of it, or a strict merge has a loss.</exception>
    /// <exception cref="IOException">The target is not there, or cannot be read or written.</exception>
    public static IReadOnlyList<Diagnostic> Merge(MixtureDocument document, string path, MixtureSaveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentException.ThrowIfNullOrEmpty(path);
        options ??= new MixtureSaveOptions();
        MixtureDocument existing = Path.Exists(path)
            ? MixtureReader.ReadPath(path).DocumentOrThrow()
            : throw new FileNotFoundException($"There is no file or folder '{path}' to merge into.", path);
        MixtureRenderer renderer = new(document, options);
        WriteAll(renderer.Merge(existing), overwrite: true, options.Cancellation);
        return renderer.Report;
    }

    private static (MixtureRenderer Renderer, MixtureTarget Target) Prepare(
        MixtureDocument document, string path, MixtureSaveOptions options)
    {
        ArgumentNullException.ThrowIfNull(document);
        MixtureRenderer renderer = new(document, options);
        MixtureTarget target = MixtureTarget.Of(path, options.Format, document, MixtureFormatTable.PartsOf(renderer.Data))
            ?? throw new ArgumentException(
                $"'{path}' does not end in .BNC, .MIX, .json or .fluid.json, and no format is given.", nameof(path));
        return (renderer, target);
    }

    // The files belong together, so none is written unless all may be, and a cancellation cannot come between them.
    private static void WriteAll(List<MixtureOutput> outputs, bool overwrite, CancellationToken cancellation)
    {
        outputs.ForEach(output => AtomicFile.CheckWritable(output.Path, overwrite));
        cancellation.ThrowIfCancellationRequested();
        outputs.ForEach(output => AtomicFile.Write(output.Path, output.Bytes, overwrite, CancellationToken.None));
    }
}

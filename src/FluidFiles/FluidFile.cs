using FluidFiles.Documents;

namespace FluidFiles;

/// <summary>Loads, reads, saves and writes fluid files. A file's format and encoding are found from its content.</summary>
/// <remarks>All members are safe to call from several threads.</remarks>
public static class FluidFile
{
    /// <summary>The names of the fluids that ship with the library. Each works in place of a path, unless a file has that name.</summary>
    public static IReadOnlyList<string> ShippedFluids => Shipped.Names;

    /// <summary>Loads a file that is expected to be sound.</summary>
    /// <param name="path">A path, or the name of a fluid that a <see cref="FluidLibrary"/> finds, such as <c>water</c>.</param>
    /// <exception cref="FluidFileException">The content has errors; the exception holds them all.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    public static FluidDocument Load(string path) => Read(path).DocumentOrThrow();

    /// <summary>Reads a file. Bad content is a result, not an exception.</summary>
    /// <param name="path">A path, or the name of a fluid that a <see cref="FluidLibrary"/> finds, such as <c>water</c>.</param>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    public static ReadResult Read(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return new FluidLibrary().Read(path);
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <param name="stream">The bytes of a fluid file.</param>
    /// <param name="name">What diagnostics call it.</param>
    public static ReadResult Read(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        return DocumentReader.Read(stream, name);
    }

    /// <summary>Reads text that is already decoded.</summary>
    /// <param name="text">The content of a fluid file.</param>
    /// <param name="name">What diagnostics call it.</param>
    public static ReadResult Parse(string text, string name = "text")
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(name);
        return DocumentReader.Read(text, name);
    }

    /// <summary>Saves a fluid, deriving what the format requires. The file appears whole or not at all.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="path">
    /// The file. Its extension gives the format unless the options do: <c>.FLD</c>, <c>.json</c> or <c>.fluid.json</c>.
    /// </param>
    /// <param name="options">How to write; null for the defaults.</param>
    /// <returns>The report: a warning for each loss, and a note for each thing that was derived or restated.</returns>
    /// <exception cref="FluidFileException">The format cannot hold the main equation, or the save is strict and has a loss.</exception>
    /// <exception cref="ArgumentException">
    /// Neither the extension nor the options give a format, or the options name no equation.
    /// </exception>
    /// <exception cref="OperationCanceledException"><see cref="SaveOptions.Cancellation"/> was cancelled.</exception>
    /// <exception cref="IOException">The file exists and <see cref="SaveOptions.Overwrite"/> is off, or it cannot be written.</exception>
    public static IReadOnlyList<Diagnostic> Save(Fluid fluid, string path, SaveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        return Save(path, options ?? new SaveOptions(), renderer => renderer.Render(fluid));
    }

    /// <summary>
    /// Saves a document: in its own format with its text kept, or converted to another. The file appears whole or not at all.
    /// </summary>
    /// <param name="document">The document. The report's entries point into it.</param>
    /// <param name="path">The file. Its extension gives the format unless the options do.</param>
    /// <param name="options">How to write; null for the defaults.</param>
    /// <inheritdoc cref="Save(Fluid, string, SaveOptions?)" path="/returns|/exception"/>
    public static IReadOnlyList<Diagnostic> Save(FluidDocument document, string path, SaveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(document);
        return Save(path, options ?? new SaveOptions(), renderer => renderer.Render(document));
    }

    /// <summary>Writes a fluid to a stream, and leaves it open. Nothing is written if the fluid is refused.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="stream">Takes the bytes.</param>
    /// <param name="options">How to write. They must give the format.</param>
    /// <inheritdoc cref="Save(Fluid, string, SaveOptions?)" path="/returns|/exception[@cref='FluidFileException']"/>
    /// <exception cref="OperationCanceledException"><see cref="SaveOptions.Cancellation"/> was cancelled. Nothing was written.</exception>
    public static IReadOnlyList<Diagnostic> Write(Fluid fluid, Stream stream, SaveOptions options)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        ArgumentNullException.ThrowIfNull(options);
        FluidFormat format = options.Format ?? throw new ArgumentException("The options must give the format.", nameof(options));
        return Write(stream, new Renderer(format, options).Render(fluid));
    }

    /// <summary>Writes a document to a stream, and leaves it open. Nothing is written if the document is refused.</summary>
    /// <param name="document">The document. The report's entries point into it.</param>
    /// <param name="stream">Takes the bytes.</param>
    /// <param name="options">How to write.</param>
    /// <inheritdoc cref="Save(Fluid, string, SaveOptions?)" path="/returns|/exception[@cref='FluidFileException']"/>
    /// <exception cref="OperationCanceledException"><see cref="SaveOptions.Cancellation"/> was cancelled. Nothing was written.</exception>
    public static IReadOnlyList<Diagnostic> Write(FluidDocument document, Stream stream, SaveOptions options)
    {
        ArgumentNullException.ThrowIfNull(document);
        ArgumentNullException.ThrowIfNull(options);
        return Write(stream, new Renderer(options.Format ?? document.Format, options).Render(document));
    }

    /// <summary>
    /// Converts the fluid files that lie directly in a folder, or one file, into another folder, in parallel. A bad file does not stop
    /// the others. A file with several fluids gives one output for each, unless the format holds them all.
    /// </summary>
    /// <param name="input">A folder, a file, or one of <see cref="ShippedFluids"/>.</param>
    /// <param name="outputFolder">Where the outputs go. It is created if need be.</param>
    /// <param name="options">
    /// How to write. They must give the format. Here <see cref="SaveOptions.Equation"/> is the position of the equation in each file.
    /// </param>
    /// <param name="progress">Is told of each finished output: from any thread, but never from two at once.</param>
    /// <returns>One result for each output, in the order of the inputs' names. Empty if the folder holds no fluid file.</returns>
    /// <exception cref="ArgumentException">The options give no format, or a negative position.</exception>
    /// <exception cref="IOException">The input folder cannot be listed.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled. Each output is either whole or as it was.</exception>
    public static IReadOnlyList<ConvertedFile> ConvertFolder(
        string input, string outputFolder, SaveOptions options, IProgress<ConversionProgress>? progress = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(input);
        ArgumentException.ThrowIfNullOrEmpty(outputFolder);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentOutOfRangeException.ThrowIfNegative(options.Equation ?? 0, nameof(options));
        FluidFormat format = options.Format ?? throw new ArgumentException("The options must give the format.", nameof(options));
        IEnumerable<string> inputs = Directory.Exists(input) ? FormatNames.FilesIn(input) : [input];
        return new FolderConversion(outputFolder, FormatTable.Of(format), options).Run(inputs, progress);
    }

    /// <summary>The text of a commented file in which each <c>????</c> is to be replaced with what a paper prints.</summary>
    /// <param name="format">The file's format, which also decides its line ends.</param>
    public static string StartingFile(FluidFormat format)
    {
        FormatDescriptor descriptor = FormatTable.Of(format);
        return descriptor.StartingFile().ReplaceLineEndings(descriptor.NeedsCrLf ? "\r\n" : "\n");
    }

    private static IReadOnlyList<Diagnostic> Save(string path, SaveOptions options, Func<Renderer, Rendering> render)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        FluidFormat format = options.Format
            ?? FormatNames.OfPath(path)
            ?? throw new ArgumentException(
                $"The extension of '{path}' is not {FormatNames.UsualExtensions}, and no format is given.",
                nameof(path));
        AtomicFile.CheckWritable(path, options.Overwrite);
        Rendering rendering = render(new Renderer(format, options));
        AtomicFile.Write(path, rendering.Bytes, options.Overwrite, options.Cancellation);
        return rendering.Report;
    }

    private static IReadOnlyList<Diagnostic> Write(Stream stream, Rendering rendering)
    {
        ArgumentNullException.ThrowIfNull(stream);
        stream.Write(rendering.Bytes);
        return rendering.Report;
    }
}

using FluidFiles.Formats;
using FluidFiles.Validation.Coverage;
using FluidFiles.Validation.Identity;
using FluidFiles.Validation.Schemas;
using FluidFiles.Validation.Text;

namespace FluidFiles.Validation;

/// <summary>Finds the faults of a fluid or its file, in structure and in physics, and says how to repair them.</summary>
/// <remarks>
/// An error means that the fluid cannot be used as meant. Faulty content never throws. All members are safe to call from several threads.
/// <c>Validate</c> gives the faults, and <c>Report</c> also says which parts of the file nothing could check.
/// </remarks>
public static class FluidValidator
{
    // The reader can make up for a wrongly scaled cp0, and only warns. CoolProp, which the file is for, cannot.
    private const string WronglyScaledIdealGas = "FF2106";

    // Reading goes on without the ideal gas, but the file is not sound.
    private const string UnknownIdealGasTerm = "FF2130";

    /// <summary>Validates a file. Unless the options say otherwise, reference fluids are looked for beside it.</summary>
    /// <param name="path">The file, or the name of a fluid that ships with the library.</param>
    /// <param name="options">Check values, reference fluids, progress and cancellation.</param>
    /// <returns>All that was found, in the order of the text.</returns>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static IReadOnlyList<Diagnostic> Validate(string path, ValidationOptions? options = null) => Report(path, options).Diagnostics;

    /// <summary>Validates the file in a stream, which stays open.</summary>
    /// <param name="stream">The file.</param>
    /// <param name="name">What diagnostics call it.</param>
    /// <param name="options">Check values, reference fluids, progress and cancellation.</param>
    /// <returns>All that was found, in the order of the text.</returns>
    public static IReadOnlyList<Diagnostic> Validate(Stream stream, string name, ValidationOptions? options = null) =>
        Validate(FluidFile.Read(stream, name), options);

    /// <summary>Validates a file that has been read, with or without errors.</summary>
    /// <param name="read">The file. Spans and repairs refer to its <see cref="ReadResult.Text"/>.</param>
    /// <param name="options">Check values, reference fluids, progress and cancellation.</param>
    /// <returns>All that was found, the diagnostics of reading included, in the order of the text.</returns>
    public static IReadOnlyList<Diagnostic> Validate(ReadResult read, ValidationOptions? options = null) =>
        Report(read, options).Diagnostics;

    /// <summary>Validates a document with its edits.</summary>
    /// <param name="document">
    /// The document. A fluid of it that was edited is no longer that of the text, so its diagnostics have a
    /// <see cref="Diagnostic.ValuePath"/> and no line. Those on syntax and structure concern the text as it was read.
    /// </param>
    /// <param name="options">Check values, reference fluids, progress and cancellation.</param>
    /// <returns>All that was found, in the order of the text, and then what has no place in the text.</returns>
    public static IReadOnlyList<Diagnostic> Validate(FluidDocument document, ValidationOptions? options = null) =>
        Report(document, options).Diagnostics;

    /// <summary>Validates a fluid that was built or edited in code.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="options">Check values, reference fluids, progress and cancellation.</param>
    /// <returns>All that was found. A diagnostic has a <see cref="Diagnostic.ValuePath"/>, and no line, span or edits.</returns>
    public static IReadOnlyList<Diagnostic> Validate(Fluid fluid, ValidationOptions? options = null) => Report(fluid, options).Diagnostics;

    /// <inheritdoc cref="Validate(string, ValidationOptions?)"/>
    /// <returns>All that was found, and how far each part could be checked.</returns>
    public static ValidationReport Report(string path, ValidationOptions? options = null)
    {
        ReadResult read = FluidFile.Read(path);
        options ??= new ValidationOptions();
        return Report(read, options with { ReferenceFluids = options.ReferenceFluids ?? new FluidLibrary().Beside(path) });
    }

    /// <inheritdoc cref="Validate(ReadResult, ValidationOptions?)"/>
    /// <returns>All that was found, and how far each part could be checked.</returns>
    public static ValidationReport Report(ReadResult read, ValidationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(read);
        options ??= new ValidationOptions();
        options.Cancellation.ThrowIfCancellationRequested();
        if (read is not { Source: { } source, Parsed: { } parsed, Format: { } format })
        {
            return new ValidationReport(read.Diagnostics, [CoverageNotes.Unread(read.Diagnostics[0].File)]);
        }

        IReadOnlyList<Fluid> fluids = [.. parsed.Fluids.Select(each => each.Fluid)];
        return ValidateFile(source, parsed, format, read.Diagnostics, fluids, options);
    }

    /// <inheritdoc cref="Validate(FluidDocument, ValidationOptions?)"/>
    /// <returns>All that was found, and how far each part could be checked.</returns>
    public static ValidationReport Report(FluidDocument document, ValidationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(document);
        options ??= new ValidationOptions();
        options.Cancellation.ThrowIfCancellationRequested();
        return ValidateFile(document.Source, document.Parsed, document.Format, document.Diagnostics, document.Fluids, options);
    }

    /// <inheritdoc cref="Validate(Fluid, ValidationOptions?)"/>
    /// <returns>All that was found, and how far each part could be checked.</returns>
    public static ValidationReport Report(Fluid fluid, ValidationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        options ??= new ValidationOptions();
        options.Cancellation.ThrowIfCancellationRequested();
        string name = fluid.Identity.Name;
        ValidationReport report = InMemoryValidation.Run(fluid, name, options, ProgressReporter.For(options, name));
        return new ValidationReport([.. report.Diagnostics, .. options.CheckValues?.Remarks ?? []], report.Coverage);
    }

    /// <summary>Finds the names, aliases and CAS numbers that two fluids of one library share.</summary>
    /// <param name="documents">The files of the library, such as those of one folder. Each format is a library of its own.</param>
    /// <returns>One warning for each two fluids that share any, at the later of the two. It names both files.</returns>
    public static IReadOnlyList<Diagnostic> FindSharedNames(IEnumerable<FluidDocument> documents)
    {
        ArgumentNullException.ThrowIfNull(documents);
        return SharedNames.Find(documents);
    }

    /// <summary>
    /// Makes the repairs that are certain, such as pasted characters and line ends, and leaves every other byte as it is.
    /// </summary>
    /// <param name="path">The file. It is replaced in one step, and only if there is something to repair.</param>
    /// <returns>One entry for each repair. No number is ever changed: validate the file afterwards for what is left.</returns>
    /// <exception cref="IOException">The file cannot be opened or written.</exception>
    public static IReadOnlyList<Diagnostic> Fix(string path) => Fix(path, CancellationToken.None);

    /// <inheritdoc cref="Fix(string)"/>
    /// <param name="path">The file. It is replaced in one step, and only if there is something to repair.</param>
    /// <param name="cancellation">Stops the work before the file is replaced.</param>
    public static IReadOnlyList<Diagnostic> Fix(string path, CancellationToken cancellation) => Fixer.Fix(path, cancellation);

    private static ValidationReport ValidateFile(
        SourceText source,
        ParsedFile parsed,
        FluidFormat format,
        IReadOnlyList<Diagnostic> fromReading,
        IReadOnlyList<Fluid> fluids,
        ValidationOptions options)
    {
        List<Diagnostic> found =
        [
            .. fromReading.Select(each =>
                each.Code is WronglyScaledIdealGas or UnknownIdealGasTerm ? each with { Severity = Severity.Error } : each),
            .. TextChecks.Run(source, parsed, format),
        ];
        ProgressReporter? progress = ProgressReporter.For(options, source.Name);
        progress?.ReportFindings(found, open: []);
        found.AddRange(SchemaCheck.Run(source, parsed, format, fromReading, options.Cancellation));
        progress?.ReportFindings(found, open: []);
        options.Cancellation.ThrowIfCancellationRequested();

        List<PartCoverage> coverage = fluids.Count == 0 ? [CoverageNotes.Unread(source.Name)] : [];
        foreach ((int i, Fluid fluid) in fluids.Index())
        {
            bool isEdited = fluid != parsed.Fluids[i].Fluid;
            ValidationContext context = new(source, parsed, i) { Cancellation = options.Cancellation, Progress = progress };
            ValidationReport report =
                isEdited ? InMemoryValidation.Run(fluid, source.Name, options, progress) : FluidChecks.Run(context, options);
            found.AddRange(report.Diagnostics);
            coverage.AddRange(report.Coverage.Select(part => part with { FluidIndex = i }));
        }

        found.AddRange(options.CheckValues?.Remarks ?? []);
        return new ValidationReport(ValidationReport.InOrderOfText(found, source.Name), coverage);
    }
}

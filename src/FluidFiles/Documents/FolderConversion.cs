using FluidFiles.Diagnostics;

namespace FluidFiles.Documents;

/// <summary>One file to be written.</summary>
/// <param name="Input">The file that it comes from.</param>
/// <param name="Output">Its path.</param>
/// <param name="Fluid">Which of the input's fluids it holds, where an array is split; null for the whole input.</param>
/// <param name="Obstacle">Why it cannot be written at all.</param>
internal sealed record ConversionJob(string Input, string Output, int? Fluid = null, Diagnostic? Obstacle = null);

/// <summary>What came of a job. It wrote its file unless a diagnostic is an error.</summary>
internal sealed record ConversionOutcome(ConversionJob Job, IReadOnlyList<Diagnostic> Diagnostics)
{
    public bool Succeeded => Diagnostics.All(each => each.Severity != Severity.Error);

    /// <summary>Whether it failed for a file that could not be opened, rather than for its content.</summary>
    public bool WasInaccessible => Diagnostics.Any(each => each.Code == FolderConversion.Inaccessible.Code);
}

/// <summary>Converts many files into one folder. One bad file does not stop the others, and no output has two sources.</summary>
internal static class FolderConversion
{
    private static readonly DiagnosticKind Collision = new("FF3008", Severity.Error,
        "Two inputs would be written to one output, or an output would replace another input. Rename one, or convert them one by one.");

    public static readonly DiagnosticKind Inaccessible = new("FF3009", Severity.Error,
        "One file of a folder could not be read or written. An output that exists is replaced only with `--force`.");

    /// <summary>Names the outputs. A file with several fluids gives one for each, unless the format holds them all.</summary>
    /// <param name="inputs">The files, such as <see cref="FormatNames.FilesIn"/> lists.</param>
    /// <param name="folder">Where the outputs go.</param>
    /// <param name="format">Their format.</param>
    public static IReadOnlyList<ConversionJob> Plan(IEnumerable<string> inputs, string folder, FluidFormat format)
    {
        ConversionJob[] jobs = [.. inputs.SelectMany(input => Split(input, folder, format))];

        // Names that differ only in case are one file on Windows and macOS, where the folder may be copied.
        ILookup<string, ConversionJob> writers = jobs.ToLookup(job => Path.GetFullPath(job.Output), StringComparer.OrdinalIgnoreCase);
        ILookup<string, ConversionJob> readers = jobs.ToLookup(job => Path.GetFullPath(job.Input), StringComparer.OrdinalIgnoreCase);

        Diagnostic? Obstacle(ConversionJob job)
        {
            string output = Path.GetFullPath(job.Output);
            return writers[output].Concat(readers[output]).FirstOrDefault(other => other != job) is { } rival
                ? Collision.Say($"Not converted: '{job.Output}' is claimed by '{rival.Input}' too.") with { File = job.Input }
                : null;
        }

        return [.. jobs.Select(job => job with { Obstacle = Obstacle(job) })];
    }

    /// <summary>Runs the jobs in parallel.</summary>
    /// <param name="jobs">From <see cref="Plan"/>.</param>
    /// <param name="options">How to write; <see cref="SaveOptions.Equation"/> is a position in each file.</param>
    /// <param name="finished">Called after each job, from any thread.</param>
    /// <returns>The outcomes, in the order of the jobs.</returns>
    public static IReadOnlyList<ConversionOutcome> Run(
        IReadOnlyList<ConversionJob> jobs,
        SaveOptions options,
        Action<ConversionOutcome>? finished = null)
    {
        ConversionOutcome[] outcomes = new ConversionOutcome[jobs.Count];
        ParallelOptions parallel = new() { CancellationToken = options.Cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, jobs.Count, parallel, i =>
        {
            outcomes[i] = new ConversionOutcome(jobs[i], jobs[i].Obstacle is { } obstacle ? [obstacle] : Run(jobs[i], options));
            finished?.Invoke(outcomes[i]);
        });
        return outcomes;
    }

    private static IEnumerable<ConversionJob> Split(string input, string folder, FluidFormat format)
    {
        string Output(string stem) => Path.Join(folder, stem + format.Extension());

        IReadOnlyList<Fluid> fluids = format != FluidFormat.CoolProp ? FluidsOfArray(input) : [];
        return fluids.Count > 1
            ? fluids.Select((fluid, i) => new ConversionJob(input, Output(FileName(fluid.Identity.Name)), i))
            : [new ConversionJob(input, Output(FormatNames.Stem(input)))];
    }

    // A file that cannot be opened is planned as one output, and its job reports why.
    private static IReadOnlyList<Fluid> FluidsOfArray(string input)
    {
        try
        {
            using StreamReader reader = new(input);
            Span<char> start = stackalloc char[256];
            return start[..reader.ReadBlock(start)].TrimStart() is ['[', ..] ? FluidFile.Read(input).Document?.Fluids ?? [] : [];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    // A name comes from a file, so it must not be able to lead out of the folder.
    private static string FileName(string name) =>
        string.Concat(name.Take(100).Select(each => char.IsLetterOrDigit(each) || each is '-' or '(' or ')' ? each : '_')).PadRight(1, '_');

    private static IReadOnlyList<Diagnostic> Run(ConversionJob job, SaveOptions options)
    {
        try
        {
            FluidDocument document = FluidFile.Load(job.Input);
            if (options.Equation is { } position && position >= document.Fluids[job.Fluid ?? 0].Equations.Count)
            {
                return [document.Place(ConversionNotes.Refused("", $"The file has no equation at position {position}."))];
            }

            options = options with { Equation = options.Equation is { } chosen ? document.EquationAt(chosen, job.Fluid ?? 0) : null };
            Renderer renderer = new(options.Format ?? FormatNames.OfPath(job.Output) ?? document.Format, options);
            Rendering rendering = job.Fluid is { } fluid ? renderer.Render(document, [fluid]) : renderer.Render(document);
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(job.Output)) ?? ".");
            AtomicFile.Write(job.Output, rendering.Bytes, options.Overwrite, options.Cancellation);
            return [.. document.Diagnostics, .. rendering.Report];
        }
        catch (FluidFileException refusal)
        {
            return refusal.Diagnostics;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [Inaccessible.Say($"{failure.Message}") with { File = job.Input }];
        }
    }
}

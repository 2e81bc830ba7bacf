using FluidFiles.Diagnostics;

namespace FluidFiles.Documents;

/// <summary>Converts many files into one folder. One bad file does not stop the others, and no output has two sources.</summary>
internal sealed class FolderConversion(string folder, FormatDescriptor format, SaveOptions options)
{
    // Enough characters to get past the white space before a file's first token.
    private const int StartLength = 256;

    // With its extension, such a name is well within the 255 characters that file systems allow.
    private const int LongestName = 100;

    private static readonly DiagnosticKind Collision = new("FF3008", Severity.Error,
        "Two inputs would be written to one output, or an output would replace another input. Rename one, or convert them one by one.");

    private static readonly DiagnosticKind Inaccessible = new("FF3009", Severity.Error,
        "One file of a folder could not be read or written. An output that exists is replaced only with `--force`.");

    public static bool IsInaccessible(Diagnostic diagnostic) => diagnostic.Code == Inaccessible.Code;

    /// <summary>Converts the files in parallel, and returns the results in their order.</summary>
    public IReadOnlyList<ConvertedFile> Run(IEnumerable<string> inputs, IProgress<ConversionProgress>? progress)
    {
        Job[] jobs = [.. inputs.SelectMany(Plan)];
        Dictionary<Job, Diagnostic> collisions = FindCollisions(jobs);
        ConvertedFile[] results = new ConvertedFile[jobs.Length];
        Lock progressLock = new();
        int finished = 0;
        ParallelOptions parallel = new() { CancellationToken = options.Cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, jobs.Length, parallel, i =>
        {
            Job job = jobs[i];
            IReadOnlyList<Diagnostic> diagnostics = collisions.TryGetValue(job, out Diagnostic? collision) ? [collision] : TryConvert(job);
            results[i] = new ConvertedFile(job.Input, job.Output, diagnostics);
            lock (progressLock)
            {
                finished++;
                progress?.Report(new ConversionProgress(finished, jobs.Length));
            }
        });
        return results;
    }

    private static Dictionary<Job, Diagnostic> FindCollisions(Job[] jobs)
    {
        // Names that differ only in case are one file on Windows and macOS, where the folder may be copied.
        ILookup<string, Job> writers = jobs.ToLookup(job => Path.GetFullPath(job.Output), StringComparer.OrdinalIgnoreCase);
        ILookup<string, Job> readers = jobs.ToLookup(job => Path.GetFullPath(job.Input), StringComparer.OrdinalIgnoreCase);
        Dictionary<Job, Diagnostic> collisions = [];
        foreach (Job job in jobs)
        {
            string output = Path.GetFullPath(job.Output);
            if (writers[output].Concat(readers[output]).FirstOrDefault(each => each != job) is { } other)
            {
                Diagnostic collision = Collision.Create($"Not converted: '{job.Output}' is claimed by '{other.Input}' too.");
                collisions[job] = collision with { File = job.Input };
            }
        }

        return collisions;
    }

    // Only a file that begins as a list is read here, so that most files are read once. One that cannot be opened is reported later.
    private static IReadOnlyList<Fluid> FluidsOfList(string input)
    {
        try
        {
            using StreamReader reader = new(input);
            char[] buffer = new char[StartLength];
            int length = reader.ReadBlock(buffer);
            string start = new string(buffer, 0, length).TrimStart();
            if (!FormatTable.All.Any(each => each.StartsList is { } startsList && startsList(start)))
            {
                return [];
            }

            return FluidFile.Read(input).Document?.Fluids ?? [];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    // They are faults of the input and no losses, so they do not stop a strict conversion.
    private static IEnumerable<Diagnostic> GrossFaultsOf(FluidDocument document, Job job, int equation) => document.Fluids.Index()
        .Where(each => (job.Fluid is null || job.Fluid == each.Index) && equation < each.Item.Equations.Count)
        .SelectMany(each => each.Item.FindGrossFaults(equation).Select(fault => document.Place(fault, each.Index)));

    // A name comes from a file, so it must not be able to lead out of the folder.
    private static string FileName(string name)
    {
        IEnumerable<char> safe = name.Take(LongestName)
            .Select(each => char.IsLetterOrDigit(each) || each is '-' or '(' or ')' ? each : '_');
        return name.Length == 0 ? "_" : string.Concat(safe);
    }

    // A file with several fluids gives one output for each, unless the format holds them all.
    private IEnumerable<Job> Plan(string input)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        IReadOnlyList<Fluid> fluids = format.HoldsSeveralFluids ? [] : FluidsOfList(input);
        return fluids.Count > 1
            ? fluids.Select((fluid, i) => new Job(input, OutputPath(FileName(fluid.Identity.Name)), i))
            : [new Job(input, OutputPath(FormatNames.Stem(input)), null)];
    }

    private string OutputPath(string stem) => Path.Join(folder, stem + format.Extensions[0]);

    private IReadOnlyList<Diagnostic> TryConvert(Job job)
    {
        try
        {
            return Convert(job);
        }
        catch (FluidFileException refusal)
        {
            return refusal.Diagnostics;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [Inaccessible.Create($"{failure.Message}") with { File = job.Input }];
        }
    }

    private IReadOnlyList<Diagnostic> Convert(Job job)
    {
        FluidDocument document = FluidFile.Load(job.Input);
        int fluid = job.Fluid ?? 0;
        SaveOptions ofFile = options;
        if (options.Equation is { } position)
        {
            if (position >= document.Fluids[fluid].Equations.Count)
            {
                Diagnostic lack = document.Fluids.Count > 1
                    ? SaveNotes.FluidLacksEquation(document.Fluids[fluid].Identity.Name, position)
                    : SaveNotes.NoSuchEquation(position);
                return [document.Place(lack, fluid)];
            }

            ofFile = options with { Equation = document.EquationIndexAt(position, fluid) };
        }

        Renderer renderer = new(format.Format, ofFile);
        Rendering rendering = job.Fluid is null ? renderer.Render(document) : renderer.Render(document, [fluid]);
        string target = RealPath.Of(job.Output);
        if (!options.Overwrite && File.Exists(target))
        {
            return [Inaccessible.Create($"'{job.Output}' exists already.").WithRemedy(Remedy.ReplaceFile) with { File = job.Input }];
        }

        Directory.CreateDirectory(Path.GetDirectoryName(target) ?? ".");
        AtomicFile.Write(job.Output, rendering.Bytes, options.Overwrite, options.Cancellation);
        return [.. document.Diagnostics, .. GrossFaultsOf(document, job, ofFile.Equation ?? 0), .. rendering.Report];
    }

    /// <summary>One file to be written. <paramref name="Fluid"/> says which fluid of a list it holds; null for the whole input.</summary>
    private sealed record Job(string Input, string Output, int? Fluid);
}

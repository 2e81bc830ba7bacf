using System.Collections.Concurrent;
using System.CommandLine;
using FluidFiles.Cli.Output;
using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Validation;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles validate</c>. Its diagnostics are its result, so they go to standard output.</summary>
internal sealed class ValidateCommand : ToolCommand
{
    private readonly Argument<string[]> paths;
    private readonly Option<string> checkValues;
    private readonly Option<bool> strict;
    private readonly Option<bool> fix;
    private readonly Choice<OutputFormat> format;

    public ValidateCommand()
        : base("validate", "Find the faults of fluid files, by their structure and by their physics.")
    {
        paths = AddArgument<string[]>("PATH", "Fluid files, folders of them, names of fluids, or - for standard input.");
        paths.Arity = ArgumentArity.OneOrMore;
        checkValues = AddOption<string>("--check-values", "CSV", "Check the file against a paper's check values, to the printed digit.");
        AddFluids();
        strict = AddFlag("--strict", "Fail on a warning too.");
        fix = AddFlag("--fix", "First make the repairs that are certain (pasted characters, line ends), in place.");
        format = Choices.Format(this);
    }

    public override IReadOnlyList<string> Examples =>
        ["fluidfiles validate C4F10 R1243ZF --strict", "fluidfiles validate C4F10 --format json"];

    public override void Run(Invocation run)
    {
        OutputFormat chosen = format.Get(run) ?? OutputFormat.Table;
        FileReport[] files = [.. run.Get(paths).SelectMany(FluidPaths.Expand).Distinct().Select(path => new FileReport(path))];
        bool readsInput = files.Any(file => file.Path == Terminal.Dash);
        if (run.Get(fix) && readsInput)
        {
            throw new UsageException(ToolFaults.Misused($"--fix repairs a file in place, so it cannot take standard input."));
        }

        CheckValues? table = LoadCheckValues(run);
        Dictionary<string, IFluidResolver> resolvers = ResolversByPath(run, files);

        // A Ctrl-C that is being handled would leave a read of standard input waiting.
        using Interruption? interruption = readsInput ? null : new();
        CancellationToken cancellation = interruption?.Token ?? default;

        // One file may be the reference fluid of another, so all are repaired before any is validated.
        if (run.Get(fix))
        {
            FileReport[] onDisk = [.. files.Where(file => File.Exists(file.Path))];
            ForEachFile(onDisk, file => file.Repairs = FluidValidator.Fix(file.Path, cancellation), () => { }, cancellation);
        }

        Screen.WithProgress(run.Terminal, "Validating", files.Length, step => ForEachFile(files, Validate, step, cancellation));
        AddSharedNames(run.Get(paths), files);
        Print(run, files, chosen);
        run.Reporter.Raise(StatusOf(files, failing: run.Get(strict) ? Severity.Warning : Severity.Error));

        void Validate(FileReport file)
        {
            if (run.IsMixture(file.Path))
            {
                ValidateMixture(run, file, files, hasCheckValues: table is not null);
                return;
            }

            ReadResult read = run.Read(file.Path);
            ValidationOptions options = new() { CheckValues = table, ReferenceFluids = resolvers[file.Path], Cancellation = cancellation };
            ValidationReport report = FluidValidator.Report(read, options);
            file.Findings = report.Diagnostics;
            file.Coverage = report.Coverage;
            file.Document = read.Document;
            file.Source = file.Findings.Count > 0 && run.Terminal.OutputIsScreen ? read.Source : null;
        }
    }

    private static void ValidateMixture(Invocation run, FileReport file, FileReport[] files, bool hasCheckValues)
    {
        if (hasCheckValues)
        {
            throw new UsageException(ToolFaults.Misused($"--check-values is for pure fluids, and '{file.Path}' is a mixture file."));
        }

        MixtureReadResult read = run.ReadMixture(file.Path);
        ValidationReport report = MixtureValidator.Report(read, run.Library);

        // CoolProp's functions are read with its pairs. If their file has a report of its own, its faults are not listed twice.
        file.Findings = [.. report.Diagnostics.Where(each => !files.Any(other => other != file && other.Path == each.File))];
        file.Coverage = report.Coverage;
        file.Source = read.Files is [{ } only] && run.Terminal.OutputIsScreen ? only.Text : null;
    }

    // A failure ends the work on its file alone, because the others still deserve their results.
    private static FileReport[] ForEachFile(FileReport[] files, Action<FileReport> work, Action step, CancellationToken cancellation)
    {
        ParallelOptions parallel = new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };

        // A thread takes one file at a time, because their costs differ a hundredfold.
        Parallel.ForEach(Partitioner.Create(files, EnumerablePartitionerOptions.NoBuffering), parallel, file =>
        {
            try
            {
                if (file.Failure is null)
                {
                    work(file);
                }
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                file.Failure = ToolFaults.CannotOpen(failure) with { File = file.Path };
                file.WasOpened = false;
            }
            catch (Exception failure) when (failure is not OperationCanceledException)
            {
                file.Failure =
                    failure is UsageException usage ? usage.Diagnostic : ToolFaults.Unexpected(failure) with { File = file.Path };
            }

            step();
        });
        return files;
    }

    // Only a folder is a library. Files that are named one by one are often versions of one fluid.
    private static void AddSharedNames(string[] paths, FileReport[] files)
    {
        foreach (string folder in paths.Where(Directory.Exists).Distinct())
        {
            HashSet<string> members = [.. FluidPaths.Expand(folder)];
            FileReport[] library = [.. files.Where(file => members.Contains(file.Path))];
            IEnumerable<FluidDocument> documents = library.Select(file => file.Document).OfType<FluidDocument>();
            IReadOnlyList<Diagnostic> shared = FluidValidator.FindSharedNames(documents);
            foreach (FileReport file in library)
            {
                file.Findings = [.. shared.Where(each => each.File == file.Document?.Name), .. file.Findings];
            }
        }
    }

    private static ExitStatus StatusOf(FileReport[] files, Severity failing)
    {
        if (files.Any(file => !file.WasOpened))
        {
            return ExitStatus.Unusable;
        }

        return files.SelectMany(file => file.Diagnostics).Any(each => each.Severity >= failing) ? ExitStatus.Failed : ExitStatus.Done;
    }

    private static void Print(Invocation run, FileReport[] files, OutputFormat format)
    {
        if (format != OutputFormat.Table)
        {
            IEnumerable<Diagnostic> diagnostics =
                files.SelectMany(file => file.Diagnostics.Concat(file.Coverage.Select(part => part.Diagnostic)));
            Column[] columns = [new("file"), new("line"), new("column"), new("severity"), new("code"), new("message")];
            new Section("diagnostics", columns, diagnostics.Select(Row)).Write(format, run.Output);
            return;
        }

        DiagnosticPrinter printer = new(run.Output, run.Terminal.OutputIsScreen);
        foreach (FileReport file in files)
        {
            // A repair's place is in the text as it was, so the text as it is cannot illustrate it.
            foreach ((int index, Diagnostic diagnostic) in file.Diagnostics.Index())
            {
                printer.Print(diagnostic, index < file.Repairs.Count ? null : file.Source);
            }
        }

        run.Output.Flush();
        foreach (string line in CoverageSummary.Lines([.. files.Select(file => file.Coverage)]))
        {
            run.Terminal.Error.WriteLine(VisibleText.Of(line));
        }

        run.Terminal.Error.WriteLine(Summary(files));
    }

    private static Cell[] Row(Diagnostic each) =>
        [each.File, each.Line, each.Column, each.Severity.ToString().ToLowerInvariant(), each.Code, each.WithFlags().Message];

    private static string Summary(FileReport[] files)
    {
        string[] counts =
        [
            .. files.SelectMany(file => file.Diagnostics)
                .Where(each => each.Severity != Severity.Info)
                .CountBy(each => each.Severity)
                .OrderByDescending(count => count.Key)
                .Select(count => Counted(count.Value, count.Key.ToString().ToLowerInvariant())),
        ];
        int gaps = files.Sum(file => file.Coverage.Count(part => !part.IsChecked));
        string withoutFaults = gaps == 0 ? "nothing wrong" : $"no fault found, but {Counted(gaps, "part")} could not be checked";
        return $"{Counted(files.Length, "file")} checked: {(counts.Length > 0 ? string.Join(", ", counts) : withoutFaults)}.";

        static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
    }

    // The files of one folder share a resolver, which remembers each reference fluid that it has read.
    private static Dictionary<string, IFluidResolver> ResolversByPath(Invocation run, FileReport[] files)
    {
        Dictionary<string, IFluidResolver> resolvers = [];
        foreach (IGrouping<string?, string> folder in files.Select(file => file.Path).GroupBy(FolderOf))
        {
            IFluidResolver resolver = run.Library.Beside(folder.First());
            foreach (string path in folder)
            {
                resolvers[path] = resolver;
            }
        }

        return resolvers;

        static string? FolderOf(string path) => File.Exists(path) ? Path.GetDirectoryName(Path.GetFullPath(path)) : null;
    }

    private CheckValues? LoadCheckValues(Invocation run)
    {
        if (run.Get(checkValues) is not { } path)
        {
            return null;
        }

        using Stream table = run.OpenTable(path);
        return CheckValues.Load(table, Invocation.NameOf(path));
    }

    /// <summary>What has been done to one file, and what was found in it. Only one thread works on it at a time.</summary>
    private sealed class FileReport(string path)
    {
        public string Path => path;

        /// <summary>The repairs that <c>--fix</c> made.</summary>
        public IReadOnlyList<Diagnostic> Repairs { get; set; } = [];

        public IReadOnlyList<Diagnostic> Findings { get; set; } = [];

        public IReadOnlyList<PartCoverage> Coverage { get; set; } = [];

        public FluidDocument? Document { get; set; }

        /// <summary>Why the file could not be repaired or validated.</summary>
        public Diagnostic? Failure { get; set; }

        public bool WasOpened { get; set; } = true;

        /// <summary>The text, where it is needed for the caret under a finding.</summary>
        public SourceText? Source { get; set; }

        public IEnumerable<Diagnostic> Diagnostics => Failure is null ? Repairs.Concat(Findings) : Repairs.Append(Failure);
    }
}

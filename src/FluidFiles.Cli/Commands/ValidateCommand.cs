using System.Collections.Concurrent;
using System.CommandLine;
using FluidFiles.Cli.Output;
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
        paths = AddArgument<string[]>("PATH", "Fluid files, folders of them, names of shipped fluids, or - for standard input.");
        paths.Arity = ArgumentArity.OneOrMore;
        checkValues = AddOption<string>("--check-values", "CSV", "Hold the file against a paper's check values, to the printed digit.");
        strict = AddFlag("--strict", "Fail on a warning too.");
        fix = AddFlag("--fix", "First make the repairs that are certain (pasted characters, line ends), in place.");
        format = Choices.Format(this);
    }

    public override IReadOnlyList<string> Examples =>
        ["fluidfiles validate C4F10 R1243ZF --strict", "fluidfiles validate C4F10 --format json"];

    public override void Run(Invocation run)
    {
        OutputFormat chosen = format.Get(run) ?? OutputFormat.Table;
        string[] files = [.. run.Get(paths).SelectMany(FluidPaths.Expand).Distinct()];
        bool fixing = run.Get(fix);
        if (fixing && files.Contains(Terminal.Dash))
        {
            throw new UsageException(ToolFaults.Misused($"--fix repairs a file in place, so it cannot take standard input."));
        }

        ValidationOptions options = new() { CheckValues = LoadCheckValues(run) };

        // A Ctrl-C that is being handled would leave a read of standard input waiting.
        using Interruption? interruption = files.Contains(Terminal.Dash) ? null : new();
        options = options with { Cancellation = interruption?.Token ?? default };
        Findings[] all =
            Screen.WithProgress(run.Terminal, "Validating", files.Length, step => ExamineAll(run, files, options, fixing, step));

        Print(run, all, chosen);
        Severity failing = run.Get(strict) ? Severity.Warning : Severity.Error;
        run.Reporter.Raise(all.Any(file => !file.WasOpened) ? ExitStatus.Unusable
            : all.Any(file => file.Diagnostics.Any(each => each.Severity >= failing)) ? ExitStatus.Failed
            : ExitStatus.Done);
    }

    private static Findings[] ExamineAll(Invocation run, string[] files, ValidationOptions options, bool fixing, Action step)
    {
        Findings[] all = new Findings[files.Length];
        ParallelOptions parallel = new() { CancellationToken = options.Cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };

        // One file at a time, because their costs differ a hundredfold.
        Parallel.ForEach(Partitioner.Create(0, files.Length, 1), parallel, range =>
        {
            all[range.Item1] = Examine(run, files[range.Item1], options, fixing);
            step();
        });
        return all;
    }

    private static Findings Examine(Invocation run, string path, ValidationOptions options, bool fixing)
    {
        try
        {
            IReadOnlyList<Diagnostic> repairs = fixing && File.Exists(path) ? FluidValidator.Fix(path) : [];
            ReadResult read = run.Read(path);
            Diagnostic[] found = [.. repairs, .. FluidValidator.Validate(read, options)];
            return new Findings(found, found.Length > 0 && run.Terminal.OutputIsScreen ? read.Source : null, repairs.Count);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return new Findings([ToolFaults.CannotOpen(failure) with { File = path }], WasOpened: false);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            // The other files still deserve their results.
            return new Findings([(failure as UsageException)?.Diagnostic ?? ToolFaults.Unexpected(failure) with { File = path }]);
        }
    }

    private static void Print(Invocation run, Findings[] all, OutputFormat format)
    {
        Diagnostic[] diagnostics = [.. all.SelectMany(file => file.Diagnostics)];
        if (format != OutputFormat.Table)
        {
            Column[] columns = [new("file"), new("line"), new("column"), new("severity"), new("code"), new("message")];
            new Section("diagnostics", columns, diagnostics.Select(Row)).Write(format, run.Output);
            return;
        }

        DiagnosticPrinter printer = new(run.Output, run.Terminal.OutputIsScreen);
        foreach (Findings file in all)
        {
            // A repair's place is in the text as it was, so the text as it is cannot illustrate it.
            foreach ((int index, Diagnostic diagnostic) in file.Diagnostics.Index())
            {
                printer.Print(diagnostic, index < file.Repairs ? null : file.Source);
            }
        }

        run.Output.Flush();
        run.Terminal.Error.WriteLine(Summary(all.Length, diagnostics));
    }

    private static Cell[] Row(Diagnostic each) =>
        [each.File, each.Line, each.Column, each.Severity.ToString().ToLowerInvariant(), each.Code, each.WithFlags().Message];

    private static string Summary(int files, Diagnostic[] diagnostics)
    {
        static string Counted(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
        string[] counts =
        [
            .. diagnostics.Where(each => each.Severity != Severity.Info)
                .CountBy(each => each.Severity)
                .OrderByDescending(count => count.Key)
                .Select(count => Counted(count.Value, count.Key.ToString().ToLowerInvariant())),
        ];
        return $"{Counted(files, "file")} checked: {(counts.Length > 0 ? string.Join(", ", counts) : "nothing wrong")}.";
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

    /// <summary>What was found in one file. The first <paramref name="Repairs"/> diagnostics tell of repairs that were made.</summary>
    private sealed record Findings(Diagnostic[] Diagnostics, SourceText? Source = null, int Repairs = 0, bool WasOpened = true);
}

using System.CommandLine;
using System.CommandLine.Help;
using FluidFiles.Cli.Commands;

namespace FluidFiles.Cli;

/// <summary>Runs one command line, and turns every way in which it can end into a diagnostic and an exit status.</summary>
internal static class Tool
{
    public const string Name = "fluidfiles";

    // EPIPE on Linux and macOS.
    private const int BrokenPipe = 32;

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        Reporter reporter = new(terminal);
        try
        {
            Guarded(reporter, () => Dispatch(arguments, terminal, reporter));
            Guarded(reporter, terminal.Output.Flush);
            reporter.Finish();
            terminal.Error.Flush();
            return (int)reporter.Status;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Nobody reads the output any more, or standard error itself has failed. Either way there is nobody to tell.
            return (int)(failure.HResult == BrokenPipe ? ExitStatus.ReaderGone : ExitStatus.Unusable);
        }
    }

    /// <summary>The commands with their options.</summary>
    public static RootCommand Define()
    {
        RootCommand root = new("Converts, evaluates, validates and plots REFPROP .FLD and CoolProp JSON fluid files.")
        {
            new InfoCommand(),
            new ConvertCommand(),
            new EvalCommand(),
            new SatCommand(),
            new ValidateCommand(),
            new DiffCommand(),
            new CompareCommand(),
            new FitCommand(),
            new PlotCommand(),
            new NewCommand(),
            new SetCommand(),
            new ListCommand(),
        };
        foreach (Option option in root.Options)
        {
            option.Action = option.Action is HelpAction usual ? new HelpWithExamples(usual) : option.Action;
        }

        return root;
    }

    private static void Dispatch(IReadOnlyList<string> arguments, Terminal terminal, Reporter reporter)
    {
        // Bundling would take -40C for four options, and a file's name may begin with @.
        ParseResult parsed = Define().Parse(arguments, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (parsed.Action is not null && parsed.Errors.Count == 0)
        {
            parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        else if (Misuse.Find(arguments, parsed) is { } misuse)
        {
            throw new UsageException(misuse);
        }
        else
        {
            ((ToolCommand)parsed.CommandResult.Command).Run(new Invocation(parsed, terminal, reporter));
        }
    }

    private static void Guarded(Reporter reporter, Action work)
    {
        try
        {
            work();
        }
        catch (UsageException usage)
        {
            reporter.Report(usage.Diagnostic, ExitStatus.Unusable);
        }
        catch (FluidFileException content)
        {
            reporter.Report(content.Diagnostics);
        }
        catch (EvaluationException evaluation)
        {
            reporter.Report(evaluation.Diagnostic);
        }
        catch (OperationCanceledException)
        {
            reporter.Report(ToolFaults.Interrupted(), ExitStatus.Interrupted);
        }
        catch (Exception failure) when (failure is IOException { HResult: not BrokenPipe } or UnauthorizedAccessException)
        {
            reporter.Report(ToolFaults.CannotOpen(failure), ExitStatus.Unusable);
        }
        catch (Exception failure) when (failure is not IOException)
        {
            reporter.Report(ToolFaults.Unexpected(failure));
        }
    }
}

using Spectre.Console;

namespace FluidFiles.Cli.Output;

/// <summary>Colour and progress, for a stream that a person is watching.</summary>
internal static class Screen
{
    public static IAnsiConsole On(TextWriter writer) => AnsiConsole.Create(new AnsiConsoleSettings { Out = new Output(writer) });

    /// <summary>
    /// Runs work on a number of files, under a progress bar if standard error is a screen. The work calls back after each.
    /// </summary>
    public static T WithProgress<T>(Terminal terminal, string activity, int files, Func<Action, T> work)
    {
        if (!terminal.ErrorIsScreen || files <= 1)
        {
            return work(() => { });
        }

        return UnderBar(terminal.Error, activity, bar =>
        {
            bar.MaxValue = files;
            return work(() => bar.Increment(1));
        });
    }

    /// <summary>Runs a conversion, under a progress bar if standard error is a screen. The work tells how many files there are.</summary>
    public static T WithProgress<T>(Terminal terminal, string activity, Func<IProgress<ConversionProgress>?, T> work) =>
        terminal.ErrorIsScreen ? UnderBar(terminal.Error, activity, bar => work(new BarProgress(bar))) : work(null);

    /// <summary>Runs work that reports the share of it that is done, under a progress bar if standard error is a screen.</summary>
    public static T WithShareDone<T>(Terminal terminal, string activity, Func<IProgress<double>?, T> work) =>
        terminal.ErrorIsScreen ? UnderBar(terminal.Error, activity, bar => work(new ShareProgress(bar))) : work(null);

    private static T UnderBar<T>(TextWriter writer, string activity, Func<ProgressTask, T> work) => On(writer).Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
        .Start(context => work(context.AddTask(activity)));

    private sealed class BarProgress(ProgressTask bar) : IProgress<ConversionProgress>
    {
        public void Report(ConversionProgress value)
        {
            bar.MaxValue = value.Total;
            bar.Value = value.Finished;
        }
    }

    private sealed class ShareProgress(ProgressTask bar) : IProgress<double>
    {
        public void Report(double value) => bar.Value = value * bar.MaxValue;
    }

    private sealed class Output(TextWriter writer) : IAnsiConsoleOutput
    {
        private const int UsualWidth = 80;
        private const int UsualHeight = 24;

        public TextWriter Writer => writer;

        public bool IsTerminal => true;

        public int Width => !Console.IsOutputRedirected && Console.WindowWidth > 0 ? Console.WindowWidth : UsualWidth;

        public int Height => UsualHeight;

        public void SetEncoding(System.Text.Encoding encoding)
        {
        }
    }
}

using Spectre.Console;

namespace FluidFiles.Cli.Output;

/// <summary>Colour and progress, for a stream that a person is watching.</summary>
internal static class Screen
{
    public static IAnsiConsole On(TextWriter writer) => AnsiConsole.Create(new AnsiConsoleSettings { Out = new Output(writer) });

    /// <summary>
    /// Runs work on a number of files, under a progress bar if standard error is a screen. The work calls back after each.
    /// </summary>
    public static T WithProgress<T>(Terminal terminal, string activity, int files, Func<Action, T> work) =>
        terminal.ErrorIsScreen && files > 1 ? UnderBar(terminal.Error, activity, files, work) : work(() => { });

    private static T UnderBar<T>(TextWriter writer, string activity, int files, Func<Action, T> work) => On(writer).Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
        .Start(context =>
        {
            ProgressTask task = context.AddTask(activity, maxValue: files);
            return work(() => task.Increment(1));
        });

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

using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using Spectre.Console;

namespace FluidFiles.Cli.Output;

/// <summary>Prints diagnostics as compilers do, one to a line. On a screen it adds colour, and the file's line with a caret.</summary>
internal sealed class DiagnosticPrinter(TextWriter writer, bool isScreen)
{
    // Characters shown on either side of the fault: a JSON file may be a single line.
    private const int Context = 60;

    public void Print(Diagnostic diagnostic, SourceText? source = null)
    {
        Diagnostic named = diagnostic.WithFlags() with { File = diagnostic.File ?? Tool.Name };
        if (isScreen)
        {
            PrintInColour(named, source);
        }
        else
        {
            writer.WriteLine(VisibleText.Of(named.ToString()));
        }
    }

    private static (string Line, string Caret) Excerpt(string text, int start, int length)
    {
        ReadOnlySpan<char> before = text.AsSpan(Math.Max(0, start - Context)..start);
        before = before[(before.LastIndexOfAny('\r', '\n') + 1)..];
        ReadOnlySpan<char> after = text.AsSpan(start, Math.Min(Context, text.Length - start));
        after = after.IndexOfAny('\r', '\n') is >= 0 and int end ? after[..end] : after;

        string lead = VisibleText.Of(before.ToString());
        int width = VisibleText.Of(after[..Math.Min(length, after.Length)].ToString()).Length;
        return (lead + VisibleText.Of(after.ToString()), new string(' ', lead.Length) + new string('^', Math.Max(width, 1)));
    }

    private void PrintInColour(Diagnostic diagnostic, SourceText? source)
    {
        IAnsiConsole screen = Screen.On(writer);
        Color colour = diagnostic.Severity switch
        {
            Severity.Error => Color.Red,
            Severity.Warning => Color.Yellow,
            Severity.Info => Color.Teal,
        };
        string line = VisibleText.Of(diagnostic.ToString());
        string message = VisibleText.Of(diagnostic.Message);

        // The terminal wraps a long line, and then it can still be copied as one.
        screen.Profile.Width = line.Length + (Context * Context);
        screen.Write(new Text(line[..^message.Length], new Style(colour, decoration: Decoration.Bold)));
        writer.WriteLine(message);
        if (source is not null && source.Name == diagnostic.File && diagnostic.Span is { } span && span.Start <= source.Text.Length)
        {
            (string excerpt, string caret) = Excerpt(source.Text, span.Start, span.Length);
            writer.WriteLine($"{diagnostic.Line,6} | {excerpt}");
            writer.Write($"{"",6} | ");
            screen.Write(new Text(caret, new Style(colour)));
            writer.WriteLine();
        }
    }
}

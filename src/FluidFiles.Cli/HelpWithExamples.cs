using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using FluidFiles.Cli.Commands;

namespace FluidFiles.Cli;

/// <summary>The usual help, followed by the command's notes and examples.</summary>
internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        TextWriter output = parseResult.InvocationConfiguration.Output;
        using StringWriter text = new() { NewLine = output.NewLine };
        parseResult.InvocationConfiguration.Output = text;
        usual.Invoke(parseResult);

        // The usual help calls the program by the name of its assembly.
        output.WriteLine(text.ToString().Replace($"  {RootCommand.ExecutableName} ", $"  {Tool.Name} ").TrimEnd());

        Command command = parseResult.CommandResult.Command;
        WriteList(output, "Notes", (command as ToolCommand)?.Notes ?? []);
        WriteList(output, "Examples", command is ToolCommand one
            ? one.Examples
            : [.. command.Subcommands.OfType<ToolCommand>().Select(each => each.Examples[0])]);
        return 0;
    }

    private static void WriteList(TextWriter output, string title, IReadOnlyList<string> lines)
    {
        if (lines.Count > 0)
        {
            output.WriteLine($"\n{title}:\n  {string.Join("\n  ", lines)}");
        }
    }
}

using System.CommandLine;
using FluidFiles.Cli.Output;
using FluidFiles.Documents;

namespace FluidFiles.Cli.Commands;

/// <summary>An option whose value is a member of an enum, in any letter case. The parser's own enums would accept numbers too.</summary>
internal sealed class Choice<T> where T : struct, Enum
{
    private readonly Option<string> option;
    private readonly string[] words;

    /// <summary>Adds the option to a command. The words stand in the order of the enum's values.</summary>
    public Choice(Command command, string name, string description, params string[] words)
    {
        this.words = words;
        option = new Option<string>(name) { Description = description, HelpName = string.Join('|', words) };
        option.CompletionSources.Add(words);
        command.Add(option);
    }

    public T? Get(Invocation run)
    {
        if (run.Get(option) is not { } word)
        {
            return null;
        }

        int index = Array.FindIndex(words, each => each.Equals(word, StringComparison.OrdinalIgnoreCase));
        if (index < 0)
        {
            throw new UsageException(ToolFaults.UnknownChoice(word, $"a value of {option.Name}", words));
        }

        return Enum.GetValues<T>()[index];
    }
}

/// <summary>The choices that several commands offer.</summary>
internal static class Choices
{
    public static Choice<OutputFormat> Format(Command command) =>
        new(command, "--format", "How results are printed. CSV and JSON have all the digits. [default: table]", "table", "csv", "json");

    public static Choice<FluidFormat> To(Command command)
    {
        string description = $"The format to write. [default: from the extension {FormatNames.UsualExtensions}]";
        return new(command, "--to", description, [.. FormatTable.InDisplayOrder.Select(format => format.Name)]);
    }
}

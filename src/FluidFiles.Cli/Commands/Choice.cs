using System.CommandLine;
using FluidFiles.Cli.Output;

namespace FluidFiles.Cli.Commands;

/// <summary>An option whose value is a member of an enum, in any letter case. The parser's own enums would accept numbers too.</summary>
internal sealed class Choice<T> where T : struct, Enum
{
    private readonly Option<string> option;
    private readonly string[] words;

    /// <summary>Adds the option to a command. The words stand in the order of the enum's values.</summary>
    public Choice(Command command, string name, string description, params string[] words)
    {
        (this.words, option) = (words, new Option<string>(name) { Description = description, HelpName = string.Join('|', words) });
        option.CompletionSources.Add(words);
        command.Add(option);
    }

    public T? Get(Invocation run) =>
        run.Get(option) is not { } word ? null
        : Array.FindIndex(words, each => each.Equals(word, StringComparison.OrdinalIgnoreCase)) is >= 0 and int index
            ? Enum.GetValues<T>()[index]
        : throw new UsageException(ToolFaults.UnknownChoice(word, $"a value of {option.Name}", words));
}

/// <summary>The choices that several commands offer.</summary>
internal static class Choices
{
    /// <summary>The names of the file formats, in the order of <see cref="FluidFormat"/>.</summary>
    public static IReadOnlyList<string> FormatWords { get; } = ["fld", "fld9", "coolprop", "native"];

    public static Choice<OutputFormat> Format(Command command) =>
        new(command, "--format", "How results are printed. CSV and JSON have all the digits. [default: table]", "table", "csv", "json");

    public static Choice<FluidFormat> To(Command command) =>
        new(command, "--to", "The format to write. [default: from the extension .FLD, .json or .fluid.json]", [.. FormatWords]);
}

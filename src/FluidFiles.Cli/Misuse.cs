using System.CommandLine;
using FluidFiles.Cli.Commands;

namespace FluidFiles.Cli;

/// <summary>Finds the one message that best explains a command line which cannot be run.</summary>
internal static class Misuse
{
    public static Diagnostic? Find(IReadOnlyList<string> arguments, ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (command is not ToolCommand)
        {
            return ToolFaults.NoCommand(arguments is [string first, ..] ? first : null, command.Subcommands.Select(each => each.Name));
        }

        // The parser would take a misspelt option for the name of a file. After "--" it is one.
        string[] known = [.. command.Options.Select(option => option.Name)];
        string? unknown = arguments.TakeWhile(each => each != "--")
            .Select(each => each.Split('=', ':')[0])
            .Where(each => each is ['-', '-', _, ..] || (each is ['-', char letter] && char.IsAsciiLetter(letter)))
            .FirstOrDefault(each => !known.Contains(each));
        return unknown is not null ? ToolFaults.UnknownOption(unknown, command.Name, known)
            : parsed.Errors is [{ } error, ..] ? ToolFaults.Unparsed(error.Message, command.Name)
            : parsed.Tokens.Any(token => token.Value.Length == 0) ? ToolFaults.Unparsed("An argument is empty.", command.Name)
            : null;
    }
}

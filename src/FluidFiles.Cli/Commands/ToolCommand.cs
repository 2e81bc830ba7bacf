using System.CommandLine;

namespace FluidFiles.Cli.Commands;

/// <summary>A command of the tool.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Command lines for the help. The tests run each of them.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    /// <summary>Lines of the help that belong to no single option.</summary>
    public virtual IReadOnlyList<string> Notes => [];

    /// <summary><c>--fluids</c>, if the command has it.</summary>
    public Option<string>? Fluids { get; private set; }

    /// <summary>Does the work. Its exit status is what it has reported.</summary>
    public abstract void Run(Invocation run);

    /// <summary>Lines of a note that list words.</summary>
    protected static IEnumerable<string> InColumns(IEnumerable<string> words, int perLine) =>
        words.Chunk(perLine).Select(line => "  " + string.Join(' ', line));

    protected Argument<T> AddArgument<T>(string name, string description)
    {
        Argument<T> argument = new(name) { Description = description };
        Add(argument);
        return argument;
    }

    protected Argument<string> AddFile(string name = "FILE")
    {
        AddFluids();
        return AddArgument<string>(name, "A fluid file, the name of a fluid (see 'fluidfiles list'), or - for standard input.");
    }

    /// <summary>Adds an option that takes a value.</summary>
    protected Option<T> AddOption<T>(string name, string valueName, string description)
    {
        Option<T> option = new(name) { Description = description, HelpName = valueName };
        Add(option);
        return option;
    }

    protected Option<bool> AddFlag(string name, string description)
    {
        Option<bool> flag = new(name) { Description = description, Arity = ArgumentArity.Zero };
        Add(flag);
        return flag;
    }

    /// <summary>Adds <c>--fluids</c>, unless the command has it already.</summary>
    protected void AddFluids() =>
        Fluids ??= AddOption<string>("--fluids", "FOLDER", "Where to look first for a fluid that is given by name, or named in a file.");

    protected Option<bool> AddForce() => AddFlag("--force", "Replace a file that exists.");
}

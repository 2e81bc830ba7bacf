using System.CommandLine;
using System.Globalization;

namespace FluidFiles.Cli.Commands;

/// <summary><c>--eos N</c>: the zero-based position of an equation in its file.</summary>
internal sealed class EquationOption
{
    private readonly Option<string> option = new("--eos") { HelpName = "N" };

    public EquationOption(Command command, string byDefault = "the recommended one")
    {
        option.Description = $"The equation at this position in the file, counted from 0. [default: {byDefault}]";
        command.Add(option);
    }

    public int? Position(Invocation run) =>
        run.Get(option) is not { } text ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int position) ? position
        : throw new UsageException(ToolFaults.Misused($"--eos takes a position counted from 0, not '{text}'."));

    /// <summary>The index of the chosen equation in the model, if one was chosen.</summary>
    public int? Index(Invocation run, FluidDocument document) =>
        Position(run) is not { } position ? null
        : position < document.Fluid.Equations.Count ? document.EquationAt(position)
        : throw new UsageException(document.Place(ToolFaults.NoSuchEquation(position, document.Fluid.Equations.Count)));
}

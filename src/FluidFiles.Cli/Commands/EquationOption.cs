using System.CommandLine;
using System.Globalization;
using FluidFiles.Diagnostics;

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

    public int? Position(Invocation run)
    {
        if (run.Get(option) is not { } text)
        {
            return null;
        }

        if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int position))
        {
            throw new UsageException(ToolFaults.Misused($"--eos takes a position counted from 0, not '{text}'."));
        }

        return position;
    }

    /// <summary>The index of the chosen equation in the model of the first fluid, if one was chosen.</summary>
    public int? Index(Invocation run, FluidDocument document)
    {
        if (Position(run) is not { } position)
        {
            return null;
        }

        int count = document.Fluid.Equations.Count;
        if (position >= count)
        {
            string holder = document.Fluids.Count > 1 ? $"the fluid {Wording.Quote(document.Fluid.Identity.Name)}" : "the file";
            throw new UsageException(document.Place(ToolFaults.NoSuchEquation(position, count, holder)));
        }

        return document.EquationIndexAt(position);
    }
}

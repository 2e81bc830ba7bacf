using System.CommandLine;
using System.Globalization;
using FluidFiles.Diagnostics;

namespace FluidFiles.Cli.Commands;

/// <summary><c>--eos</c>: the zero-based position of an equation in its file, or its code.</summary>
internal sealed class EquationOption
{
    private readonly Option<string> option = new("--eos") { HelpName = "N|CODE" };

    public EquationOption(Command command, string byDefault = "the recommended one")
    {
        option.Description = $"The equation at this position in the file, from 0, or with a code such as FEK. [default: {byDefault}]";
        command.Add(option);
    }

    /// <summary>The chosen position, for work on many files, whose codes differ.</summary>
    public int? Position(Invocation run)
    {
        if (run.Get(option) is not { } text)
        {
            return null;
        }

        return AsPosition(text)
            ?? throw new UsageException(ToolFaults.Misused($"For a folder, --eos takes a position counted from 0, not '{text}'."));
    }

    /// <summary>The index of the chosen equation in the model of the first fluid, if one was chosen.</summary>
    public int? Index(Invocation run, FluidDocument document)
    {
        if (run.Get(option) is not { } text)
        {
            return null;
        }

        if (AsPosition(text) is not { } position)
        {
            return IndexOfCode(document, text);
        }

        int count = document.Fluid.Equations.Count;
        if (position >= count)
        {
            string holder = document.Fluids.Count > 1 ? $"the fluid {Wording.Quote(document.Fluid.Identity.Name)}" : "the file";
            throw new UsageException(document.Place(ToolFaults.NoSuchEquation(position, count, holder)));
        }

        return document.EquationIndexAt(position);
    }

    private static int? AsPosition(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int position) ? position : null;

    private static int IndexOfCode(FluidDocument document, string code)
    {
        string?[] codes = [.. document.Fluid.Equations.Select(equation => equation.Code)];
        int[] matches = [.. Enumerable.Range(0, codes.Length).Where(i => code.Equals(codes[i], StringComparison.OrdinalIgnoreCase))];
        if (matches.Length == 1 && document.Fluids.Count == 1)
        {
            return matches[0];
        }

        throw new UsageException(document.Place(ToolFaults.NoSuchEquationCode(code, [.. codes.OfType<string>()])));
    }
}

using System.CommandLine;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Cli.Commands;

/// <summary><c>--reference</c>: the convention that fixes the zero of enthalpy and entropy, in place of the file's.</summary>
internal sealed class ReferenceOption(Command command)
{
    private readonly Choice<Convention> choice =
        new(command, "--reference", "The zero of enthalpy and entropy. [default: the file's]", "IIR", "ASH", "NBP");

    private enum Convention
    {
        Iir,
        Ashrae,
        NormalBoilingPoint,
    }

    public ReferenceState? Get(Invocation run) => choice.Get(run) is { } convention ? StateOf(convention) : null;

    /// <summary>The document with the chosen reference state, if one was chosen.</summary>
    public FluidDocument Apply(Invocation run, FluidDocument document)
    {
        if (Get(run) is not { } reference)
        {
            return document;
        }

        Fluid fluid = document.Fluid with { ReferenceState = reference };
        if (ReferenceChecks.WarnOfExtrapolation(fluid) is { } warning)
        {
            run.Reporter.Report(warning with { File = document.Name });
        }

        return document.WithFluid(fluid);
    }

    private static ReferenceState StateOf(Convention convention) => convention switch
    {
        Convention.Iir => ReferenceState.Iir,
        Convention.Ashrae => ReferenceState.Ashrae,
        Convention.NormalBoilingPoint => ReferenceState.NormalBoilingPoint,
    };
}

using System.CommandLine;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Cli.Commands;

/// <summary><c>--units</c> and <c>--mass</c>: the units of results. They do not change how inputs are read.</summary>
internal sealed class UnitsOption
{
    private readonly Choice<UnitSystem> system;
    private readonly Option<bool> mass = new("--mass")
    {
        Description = "Give results per kg, not per mol. Inputs without a unit stay molar.",
        Arity = ArgumentArity.Zero,
    };

    public UnitsOption(Command command)
    {
        const string Description = "The units of results: SI; C, bar and kJ/kg; or F, psia and Btu/lb. Inputs without a unit stay SI.";
        system = new Choice<UnitSystem>(command, "--units", Description, "si", "engineering", "english");
        command.Add(mass);
    }

    public OutputUnits Get(Invocation run) => new(system.Get(run) ?? UnitSystem.SI, run.Get(mass));
}

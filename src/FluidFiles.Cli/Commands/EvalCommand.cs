using System.CommandLine;
using FluidFiles.Cli.States;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles eval</c>.</summary>
internal sealed class EvalCommand : TabulatingCommand
{
    private readonly Option<bool> homogeneous;
    private readonly Option<string> viscosity;
    private readonly Option<string> conductivity;
    private readonly Option<string> fluids;

    public EvalCommand()
        : base("eval", "Compute the properties of one state, or of a table of states.", InputPairs.Properties)
    {
        homogeneous = AddFlag("--homogeneous", "Evaluate the equation at (T, rho) as it stands, with no split into phases.");
        viscosity = AddOption<string>("--viscosity", "CODE", "The viscosity model, such as VS4. [default: the recommended one]");
        conductivity = AddOption<string>("--conductivity", "CODE", "The thermal conductivity model. [default: the recommended one]");
        fluids = AddOption<string>("--fluids", "FOLDER", "Where to look for a reference fluid that is not beside the file.");
    }

    public override IReadOnlyList<string> Examples =>
    [
        "fluidfiles eval C4F10 --T 360 --rho 5200",
        "fluidfiles eval R1243ZF --T 25C --p 1.5MPa --props rho,h,w,phase --mass --format csv",
    ];

    public override IReadOnlyList<string> Notes =>
    [
        $"Pairs of inputs: {string.Join(' ', InputPairs.Spellings)}",
        "Properties:",
        .. InColumns(StateCalculator.Properties.Select(each => each.Symbol).Append(OutputList.Phase), perLine: 19),
    ];

    protected override int InputCount => 2;

    protected override IReadOnlyList<PropertyName> Candidates(Invocation run) =>
        run.Get(homogeneous) ? [PropertyName.Of(TableProperty.Temperature), PropertyName.Of(TableProperty.Density)] : base.Candidates(run);

    protected override Diagnostic? CheckInputs(Invocation run, IReadOnlyList<PropertyName> given) => InputPairs.Find(given) switch
    {
        null => ToolFaults.UnsupportedInputs(
            given.Count == InputCount
                ? $"A state cannot be found from ({given[0].Symbol}, {given[1].Symbol})."
                : $"A state needs two inputs or --states, but {given.Count} {(given.Count == 1 ? "is" : "are")} given.",
            InputPairs.Spellings),
        not InputPair.TemperatureDensity when run.Get(homogeneous) => ToolFaults.Misused($"--homogeneous needs --T and --rho."),
        _ => null,
    };

    protected override Calculator CreateCalculator(Invocation run, FluidDocument document, int equation, IReadOnlyList<PropertyName> given)
    {
        Fluid fluid = document.Fluid;
        InputPair pair = InputPairs.Find(given) ?? throw new ArgumentException("The inputs are not a pair.", nameof(given));
        if (fluid.Equations.Count == 0 && pair == InputPair.TemperaturePressure)
        {
            return CurveCalculator.OfLiquid(fluid);
        }

        string? folder = FluidPaths.ExistingFolder(run.Get(fluids));
        TransportChoice transport = new(document, equation, run.Get(viscosity), run.Get(conductivity), folder);
        return new StateCalculator(fluid.CreateEvaluator(equation), pair, run.Get(homogeneous), transport);
    }
}

using FluidFiles.Cli.States;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles sat</c>.</summary>
internal sealed class SatCommand() : TabulatingCommand(
    "sat", "Compute the saturated liquid and vapour at a temperature or a pressure.", [TableProperty.Temperature, TableProperty.Pressure])
{
    public override IReadOnlyList<string> Examples =>
        ["fluidfiles sat C4F10 --p 1atm", "fluidfiles sat R1243ZF --T 0C --mass --format csv"];

    public override IReadOnlyList<string> Notes =>
        [$"Properties: {string.Join(' ', SaturationCalculator.Properties.Select(each => each.Symbol))}"];

    protected override int InputCount => 1;

    protected override Diagnostic? CheckInputs(Invocation run, IReadOnlyList<PropertyName> given) =>
        given.Count == InputCount ? null : ToolFaults.Unparsed("Give one of --T, --p and --states.", Name);

    protected override Calculator CreateCalculator(Invocation run, FluidDocument document, int equation, IReadOnlyList<PropertyName> given)
    {
        Fluid fluid = document.Fluid;
        if (fluid.Equations.Count == 0)
        {
            return CurveCalculator.OfSaturation(fluid, given[0].Property);
        }

        if (fluid.Equations[equation].IsPseudoPure)
        {
            run.Reporter.Report(document.Place(ToolFaults.PseudoPure()));
        }

        return new SaturationCalculator(fluid.CreateEvaluator(equation), given[0].Property, new TransportChoice(document, equation));
    }
}

using FluidFiles.Cli.States;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles sat</c>.</summary>
internal sealed class SatCommand()
    : TabulatingCommand("sat", "Compute the saturated liquid and vapour at a temperature or a pressure.", "T p")
{
    // The default columns are part of the command line's contract, so a new property does not join them.
    private const string DefaultColumns = "T p rhoL rhoV hL hV sL sV";
    private const string DefaultColumnsOfCorrelations = "T p rhoL rhoV";

    private static readonly FluidProperty[] Offered =
        [PropertyTable.Temperature, PropertyTable.Pressure, .. FluidProperty.All.Where(property => property.Needs(Requires.Saturation))];

    public override IReadOnlyList<string> Examples =>
        ["fluidfiles sat C4F10 --p 1atm", "fluidfiles sat R1243ZF --T 0C --mass --format csv"];

    public override IReadOnlyList<string> Notes =>
        [$"Properties: {string.Join(' ', Offered.Select(each => each.Symbol))}"];

    protected override int InputCount => 1;

    protected override Diagnostic? CheckInputs(Invocation run, IReadOnlyList<FluidProperty> given) =>
        given.Count == InputCount ? null : ToolFaults.Unparsed("Give one of --T, --p and --states.", Name);

    protected override Calculator CreateCalculator(Invocation run, FluidDocument document, int equation, IReadOnlyList<FluidProperty> given)
    {
        Fluid fluid = document.Fluid;
        if (fluid.Equations.Count > 0 && fluid.Equations[equation].IsPseudoPure)
        {
            run.Reporter.Report(document.Place(ToolFaults.PseudoPure()));
        }

        TransportOptions options = new() { Equation = equation, ReferenceFluids = run.Library.Beside(document.Name) };
        PropertyEvaluator properties = fluid.CreatePropertyEvaluator(options);
        string columns = properties.Equation is null ? DefaultColumnsOfCorrelations : DefaultColumns;
        if (fluid.Recommended(CorrelatedProperty.SurfaceTension) is not null)
        {
            columns += " surface_tension";
        }

        return new Calculator(inputs => properties.SolveSaturation(given[0], inputs[0]), properties.MolarMass, Offered, columns);
    }
}

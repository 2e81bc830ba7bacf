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
    [
        PropertyTable.Temperature,
        PropertyTable.Pressure,
        .. FluidProperty.All.Where(property => property.Needs(Requires.Saturation) || property.DependsOnTemperatureAlone),
    ];

    public override IReadOnlyList<string> Examples =>
    [
        "fluidfiles sat C4F10 --p 1atm",
        "fluidfiles sat R134a --T -40C:60C:10 --props T,p,rhoL,hL,hfg,viscosityL --units english --reference ASH",
        "fluidfiles sat R407C --p 1atm --units engineering --reference IIR",
    ];

    public override IReadOnlyList<string> Notes =>
    [
        SeriesNote,
        "Properties: T p hfg glide surface_tension, and any property of eval with L or V appended, such as cpL or viscosityV.",
        MixtureArguments.Note,
        "Its T, p and L columns are those of the bubble point, and its V columns those of the dew point.",
    ];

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

        PropertyEvaluator properties = CreateEvaluator(run, document, equation);
        string columns = properties.Equation is null ? DefaultColumnsOfCorrelations : DefaultColumns;
        if (fluid.Recommended(CorrelatedProperty.SurfaceTension) is not null)
        {
            columns += " surface_tension";
        }

        return new Calculator(inputs => properties.SolveSaturation(given[0], inputs[0]), properties.MolarMass, Offered, columns)
        {
            LowestTemperature = properties.Equation?.Equation.Range.MinTemperature,
        };
    }

    protected override Calculator CreateCalculator(Invocation run, MixtureEvaluator mixture, IReadOnlyList<FluidProperty> given)
    {
        PropertyEvaluator properties = mixture.CreatePropertyEvaluator();
        string columns = $"{DefaultColumns} {(given[0] == PropertyTable.Temperature ? "pV" : "TV")} glide";
        return new Calculator(inputs => properties.SolveSaturation(given[0], inputs[0]), mixture.MolarMass, Offered, columns);
    }
}

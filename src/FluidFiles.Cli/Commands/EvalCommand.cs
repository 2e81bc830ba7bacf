using System.CommandLine;
using FluidFiles.Cli.States;
using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Mixtures;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles eval</c>.</summary>
internal sealed class EvalCommand : TabulatingCommand
{
    // The default columns are part of the command line's contract, so a new property does not join them.
    private const string DefaultColumns = "T p rho h s u g a cv cp w Z";
    private const string DefaultColumnsOfCorrelations = "T p rho kappa_T alpha_p";

    private static readonly FluidProperty[] Offered = [.. FluidProperty.All.Where(property => !property.Needs(Requires.Saturation))];

    // A mixture's state also has the properties of its liquid and its vapour, such as rhoL.
    private static readonly FluidProperty[] OfferedForMixtures =
        [.. Offered, .. FluidProperty.All.Where(property => property.OfSaturatedPhase is not null)];

    private readonly Option<bool> homogeneous;

    public EvalCommand()
        : base("eval", "Compute the properties of one state, or of a table of states.", "T p rho h s u Q")
    {
        homogeneous = AddFlag("--homogeneous", "Evaluate the equation at (T, rho) as it stands, with no split into phases.");
    }

    public override IReadOnlyList<string> Examples =>
    [
        "fluidfiles eval C4F10 --T 360 --rho 5200",
        "fluidfiles eval R1243ZF --T 25C --p 1.5MPa --props rho,h,w,phase --mass --format csv",
        "fluidfiles eval water --p 1bar,10bar --T 200C:400C:100 --props p,T,v,h,s --units engineering",
        "fluidfiles eval R32+R125 --moles 0.7,0.3 --p 10bar --Q 0.4 --props T,h,x,y,rhoL,rhoV",
    ];

    public override IReadOnlyList<string> Notes =>
    [
        SeriesNote,
        $"Pairs of inputs: {string.Join(' ', PairSpellings)}",
        "Properties:",
        .. InColumns(Offered.Select(each => each.Symbol).Append(OutputList.Phase), perLine: 19),
        MixtureArguments.Note,
        $"It also has {string.Join(' ', ComponentProperties.Symbols)} for each component, and rhoL, hV and so on for its two phases.",
    ];

    protected override int InputCount => 2;

    private static IEnumerable<string> PairSpellings => Enum.GetValues<InputPair>()
        .Select(StateInputs.PropertiesOf)
        .Select(pair => $"({PropertyTable.Of(pair.First)}, {PropertyTable.Of(pair.Second)})");

    protected override IReadOnlyList<FluidProperty> Candidates(Invocation run) =>
        run.Get(homogeneous) ? [PropertyTable.Temperature, PropertyTable.Density] : base.Candidates(run);

    protected override Diagnostic? CheckInputs(Invocation run, IReadOnlyList<FluidProperty> given)
    {
        if (given.Count != InputCount)
        {
            string verb = given.Count == 1 ? "is" : "are";
            return ToolFaults.UnsupportedInputs($"A state needs two inputs or --states, but {given.Count} {verb} given.", PairSpellings);
        }

        if (StateInputs.FindPair(given[0], given[1]) is not { } pair)
        {
            return ToolFaults.UnsupportedInputs($"A state cannot be found from ({given[0]}, {given[1]}).", PairSpellings);
        }

        bool isMisused = run.Get(homogeneous) && pair != InputPair.TemperatureDensity;
        return isMisused ? ToolFaults.Misused($"--homogeneous needs --T and --rho.") : null;
    }

    protected override Calculator CreateCalculator(Invocation run, FluidDocument document, int equation, IReadOnlyList<FluidProperty> given)
    {
        InputPair pair = PairOf(given);
        PropertyEvaluator properties = CreateEvaluator(run, document, equation);
        if (properties.FindObstacle(pair) is { } obstacle)
        {
            throw new EvaluationException(obstacle);
        }

        RowSolver solve = CreateSolver(run, properties, pair);
        if (properties.Equation is null)
        {
            return new Calculator(solve, properties.MolarMass, Offered, DefaultColumnsOfCorrelations);
        }

        return new Calculator(solve, properties.MolarMass, Offered, ColumnsFor(given))
        {
            HasPhase = true,
            LowestTemperature = properties.Equation.Equation.Range.MinTemperature,
        };
    }

    protected override Calculator CreateCalculator(Invocation run, MixtureEvaluator mixture, IReadOnlyList<FluidProperty> given)
    {
        PropertyEvaluator properties = mixture.CreatePropertyEvaluator();
        if (properties.FindObstacle(PairOf(given)) is { } unsupported)
        {
            throw new UsageException(unsupported);
        }

        return new Calculator(CreateSolver(run, properties, PairOf(given)), mixture.MolarMass, OfferedForMixtures, ColumnsFor(given))
        {
            HasPhase = true,
            Components = mixture.Mixture.Components.Count,
        };
    }

    private static InputPair PairOf(IReadOnlyList<FluidProperty> given) =>
        StateInputs.FindPair(given[0], given[1]) ?? throw new ArgumentException("The inputs are no pair.", nameof(given));

    private static string ColumnsFor(IReadOnlyList<FluidProperty> given) =>
        given.Contains(PropertyTable.Quality) ? $"{DefaultColumns} Q" : DefaultColumns;

    private RowSolver CreateSolver(Invocation run, PropertyEvaluator properties, InputPair pair) => run.Get(homogeneous)
        ? inputs => properties.SolveHomogeneous(inputs[0], inputs[1])
        : inputs => properties.Solve(pair, inputs[0], inputs[1]);
}

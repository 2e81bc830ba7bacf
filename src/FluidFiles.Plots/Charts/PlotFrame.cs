using static FluidFiles.StateProperty;

namespace FluidFiles.Plots.Charts;

/// <summary>What the charts of one equation share: its states in the chosen ranges, the units, and the lines of constant value.</summary>
internal sealed class PlotFrame
{
    private const int MostIsotherms = 13;
    private const int MostIsentropes = 9;

    private static readonly double[] IsobarsOverCritical = [0.003, 0.03, 0.15, 0.5, 1.25, 2, 4, 10, 30];
    private static readonly double[] IsochoresOverCritical = [0.003, 0.03, 0.2, 1, 1.8, 2.4, 2.8];
    private static readonly double[] UsualQualities = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

    private readonly PlotKind kind;
    private readonly PlotOptions options;
    private readonly MixtureEvaluator? mixture;

    public PlotFrame(Evaluator evaluator, PlotKind kind, PlotOptions options)
    {
        this.kind = kind;
        this.options = options;
        Evaluator = evaluator;
        Paths = new StatePaths(evaluator, RangeOf(Temperature), RangeOf(Pressure));
    }

    public PlotFrame(MixtureEvaluator mixture, PlotKind kind, PlotOptions options)
        : this(mixture.OnePhase, kind, options)
    {
        this.mixture = mixture;
        Paths = new MixturePaths(mixture, RangeOf(Temperature), RangeOf(Pressure));
    }

    /// <summary>The equation. Of a mixture it has only the constants, the range and the homogeneous states.</summary>
    public Evaluator Evaluator { get; }

    public MixtureEvaluator Mixture => mixture ?? throw new InvalidOperationException("The plot is of a pure fluid.");

    public StatePaths Paths { get; }

    /// <summary>The ends that were chosen for the axis of a property, if it has one.</summary>
    public (double Min, double Max)? RangeOf(StateProperty property)
    {
        if (kind.X == property)
        {
            return options.X;
        }

        return kind.Y == property ? options.Y : null;
    }

    /// <exception cref="EvaluationException">The equation can give this property nowhere, as without an ideal-gas part.</exception>
    public PlotQuantity Quantity(StateProperty property)
    {
        PlotQuantity quantity = new(property, options.OutputUnits, Evaluator.Equation.MolarMass);
        quantity.Require(Evaluator.Homogeneous(Paths.TypicalTemperature, 0));
        return quantity;
    }

    /// <summary>The values at which the user wants lines of a property, if any were named.</summary>
    public IReadOnlyList<double>? ChosenIsolines(StateProperty constant) => options.Isolines.GetValueOrDefault(constant);

    /// <summary>The usual families of lines and any others that were chosen. The first family is drawn in colour.</summary>
    /// <param name="x">The quantity of the horizontal axis.</param>
    /// <param name="y">That of the vertical axis.</param>
    /// <param name="joinsPhases">Whether an isobar crosses the two-phase region, or has a gap there.</param>
    /// <param name="usual">The properties that are constant along the usual families.</param>
    public Curve[] Isolines(PlotQuantity x, PlotQuantity y, bool joinsPhases, params StateProperty[] usual)
    {
        List<(StateProperty Constant, PlotQuantity Quantity, double Value)> lines = [];
        foreach (StateProperty constant in usual.Union(options.Isolines.Keys))
        {
            PlotQuantity quantity = Quantity(constant);
            IReadOnlyList<double> values = ChosenIsolines(constant) ?? UsualValues(constant, quantity);
            lines.AddRange(values.Select(value => (constant, quantity, value)));
        }

        List<Curve> curves = [];
        foreach ((StateProperty constant, PlotQuantity quantity, double value) in lines)
        {
            options.Progress?.Report((double)curves.Count / lines.Count);
            options.Cancellation.ThrowIfCancellationRequested();
            CurveStyle style = usual is [StateProperty main, ..] && constant == main ? CurveStyle.Family : CurveStyle.MinorFamily;
            Curve curve = Curve.Through(Paths.Along(constant, value, joinsPhases), x, y, quantity.Label(value), style);
            curves.Add(curve with { Family = quantity.FamilyName });
        }

        return [.. curves];
    }

    private double[] UsualValues(StateProperty constant, PlotQuantity quantity) => constant switch
    {
        Temperature => quantity.RoundValues(Paths.MinTemperature, Paths.MaxTemperature, MostIsotherms),
        Pressure => UsualPressures(quantity),
        Density => [.. IsochoresOverCritical.Select(share => quantity.Round(share * Paths.TypicalDensity, 2))],
        Entropy => UsualEntropies(quantity),
        Quality => UsualQualities,
        _ => throw new ArgumentOutOfRangeException(nameof(constant), constant, "No lines of this property are drawn."),
    };

    // Those just above the critical pressure need a second digit to stay near it.
    private double[] UsualPressures(PlotQuantity pressure) =>
    [
        .. IsobarsOverCritical
            .Select(share => pressure.Round(share * Paths.TypicalPressure, share is > 1 and < 3 ? 2 : 1))
            .Where(each => each <= Evaluator.Domain.MaxPressure)
            .Distinct(),
    ];

    // Isentropes serve for compressors and turbines, so they cover the vapour: from the critical entropy to the warm, thin corner.
    private double[] UsualEntropies(PlotQuantity entropy)
    {
        State? warm = Paths.Find(InputPair.TemperaturePressure, Paths.MaxTemperature, Paths.MinPressure);
        return warm is { } corner && Paths.Critical is { } critical
            ? entropy.RoundValues(critical.Entropy, corner.Entropy, MostIsentropes)
            : [];
    }
}

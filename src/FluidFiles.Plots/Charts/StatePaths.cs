namespace FluidFiles.Plots.Charts;

/// <summary>Rows of states along the lines of a diagram, within an equation's range. A null is a gap.</summary>
/// <param name="evaluator">The equation.</param>
/// <param name="temperatures">The temperatures in K that the diagram shows, if they were chosen.</param>
/// <param name="pressures">The pressures in Pa that it shows, if they were chosen.</param>
internal class StatePaths(
    Evaluator evaluator, (double Min, double Max)? temperatures = null, (double Min, double Max)? pressures = null)
{
    private const int Steps = 160;
    private const int Halvings = 10;

    // A step is halved where density or pressure change by more than this share, as they do at a peak, and where a line ends.
    private const double LargestChange = 0.06;

    // Diagrams end at these multiples of the critical temperature and pressure, so that the dome stays readable.
    private const double WarmestOverCritical = 1.6;
    private const double HighestOverCritical = 30;

    public virtual State? Critical => evaluator.TryGetCriticalPoint(out State critical) ? critical : null;

    public double MinTemperature => Math.Max(ColdestTemperature, temperatures?.Min ?? 0);

    public double MaxTemperature => Math.Max(
        MinTemperature, Math.Min(evaluator.Domain.MaxTemperature, temperatures?.Max ?? (WarmestOverCritical * TypicalTemperature)));

    public double MaxPressure => Math.Min(evaluator.Domain.MaxPressure, pressures?.Max ?? (HighestOverCritical * TypicalPressure));

    /// <summary>The lowest pressure worth showing: a triple point may lie ten decades below anything of interest.</summary>
    public double MinPressure => pressures?.Min ?? Math.Max(TypicalPressure / 1000, ColdestPressure() ?? 0);

    /// <summary>The critical temperature or, for an equation without one, its reducing temperature.</summary>
    public double TypicalTemperature => Critical?.Temperature ?? evaluator.Equation.ReducingTemperature;

    public double TypicalDensity => Critical?.Density ?? evaluator.Equation.ReducingDensity;

    public double TypicalPressure => Critical?.Pressure ?? (evaluator.Domain.MaxPressure / 4);

    protected virtual double ColdestTemperature => evaluator.LowestTemperature;

    /// <summary>Evenly spaced values, both ends included.</summary>
    public static IEnumerable<double> Between(double first, double last) =>
        Enumerable.Range(0, Steps + 1).Select(i => double.Lerp(first, last, (double)i / Steps));

    /// <summary>The saturation curve from its cold end, in steps that shrink toward the critical point as its densities call for.</summary>
    public IEnumerable<Saturation> SaturationCurve() => evaluator.Diagram.Boundary is not { } boundary
        ? []
        : Between(1, 0).Select(u => SaturationAt(double.Lerp(boundary.MaxTemperature, evaluator.LowestTemperature, u * u * u)))
            .OfType<Saturation>();

    /// <summary>
    /// Up the saturated liquid and down the saturated vapour. An open dome lacks the critical point, where some properties are infinite.
    /// </summary>
    public virtual State?[] Dome(bool open = false)
    {
        Saturation[] curve = [.. SaturationCurve().SkipLast(open ? 1 : 0)];
        State?[] gap = open ? [null] : [];
        return [.. curve.Select(each => each.Liquid), .. gap, .. curve.Reverse().Select(each => each.Vapor)];
    }

    /// <summary>The states at which a property has one value, in SI molar units.</summary>
    public State?[] Along(StateProperty constant, double value, bool joinsPhases) => constant switch
    {
        StateProperty.Temperature => Isotherm(value),
        StateProperty.Pressure => Isobar(value, joinsPhases),
        StateProperty.Density => Isochore(value),
        StateProperty.Entropy => Isentrope(value),
        StateProperty.Quality => AtQuality(value),
        _ => throw new ArgumentOutOfRangeException(nameof(constant), constant, "No lines of this property are drawn."),
    };

    /// <summary>The state of two inputs, within the range or not.</summary>
    public virtual State? Find(InputPair pair, double first, double second) =>
        evaluator.TryAt(pair, first, second, out State state, out _) ? state : null;

    protected State? StateAt(InputPair pair, double first, double second) =>
        Find(pair, first, second) is { IsExtrapolated: false } state ? state : null;

    /// <summary>The pressure at which the coldest vapour of the diagram condenses.</summary>
    protected virtual double? ColdestPressure() => SaturationAt(MinTemperature)?.Pressure;

    /// <summary>The two states between which an isotherm jumps, if it does.</summary>
    protected virtual Saturation? SaturationAt(double temperature) =>
        evaluator.TrySaturationAtTemperature(temperature, out Saturation found, out _) ? found : null;

    /// <summary>The two states between which an isobar jumps, if it does.</summary>
    protected virtual Saturation? SaturationAtPressure(double pressure) =>
        evaluator.TrySaturationAtPressure(pressure, out Saturation found, out _) ? found : null;

    protected virtual State?[] AtQuality(double quality) =>
        [.. SaturationCurve().Reverse().Select(each => StateAt(InputPair.TemperatureQuality, each.Temperature, quality))];

    /// <summary>States at one pressure, by rising temperature. The two phases are joined, or have a gap between them.</summary>
    private State?[] Isobar(double pressure, bool joined)
    {
        State? At(double temperature) => StateAt(InputPair.TemperaturePressure, temperature, pressure);
        if (SaturationAtPressure(pressure) is not { } boiling || boiling.Temperature < MinTemperature)
        {
            return [.. Follow(At, MinTemperature, MaxTemperature)];
        }

        return
        [
            .. Follow(At, MinTemperature, boiling.Temperature).SkipLast(1), boiling.Liquid, joined ? boiling.Liquid : null,
            boiling.Vapor, .. Follow(At, boiling.Vapor.Temperature, Math.Max(MaxTemperature, boiling.Vapor.Temperature)).Skip(1),
        ];
    }

    /// <summary>States at one temperature, by rising pressure.</summary>
    private State?[] Isotherm(double temperature)
    {
        State? At(double logarithm) => StateAt(InputPair.TemperaturePressure, temperature, Math.Exp(logarithm));
        double low = Math.Log(MinPressure);
        double high = Math.Log(MaxPressure);
        if (SaturationAt(temperature) is not { } boiling || boiling.Vapor.Pressure <= MinPressure || boiling.Pressure >= MaxPressure)
        {
            return [.. Follow(At, low, high)];
        }

        return
        [
            .. Follow(At, low, Math.Log(boiling.Vapor.Pressure)).SkipLast(1), boiling.Vapor,
            boiling.Liquid, .. Follow(At, Math.Log(boiling.Pressure), high).Skip(1),
        ];
    }

    /// <summary>The single-phase states at one density.</summary>
    private State?[] Isochore(double density) =>
    [
        .. Follow(
            t => StateAt(InputPair.TemperatureDensity, t, density) is { Phase: not Phase.TwoPhase } state && state.Pressure <= MaxPressure
                ? state
                : null,
            MinTemperature,
            MaxTemperature),
    ];

    private State?[] Isentrope(double entropy)
    {
        State? At(double logarithm)
        {
            State? state = StateAt(InputPair.PressureEntropy, Math.Exp(logarithm), entropy);
            return state?.Temperature <= MaxTemperature ? state : null;
        }

        return [.. Follow(At, Math.Log(MinPressure), Math.Log(MaxPressure))];
    }

    private static IEnumerable<State?> Follow(Func<double, State?> at, double first, double last)
    {
        (double X, State? State)[] coarse = [.. Between(first, last).Select(x => (x, at(x)))];
        return coarse.Zip(coarse.Skip(1)).SelectMany(step => Refined(at, step.First, step.Second, Halvings)).Prepend(coarse[0].State);
    }

    private static IEnumerable<State?> Refined(
        Func<double, State?> at, (double X, State? State) from, (double X, State? State) to, int halvings)
    {
        bool isSmooth = (from.State, to.State) switch
        {
            ({ } left, { } right) => AreNear(left.Density, right.Density) && AreNear(left.Pressure, right.Pressure),
            (null, null) => true,
            (null, not null) or (not null, null) => false,
        };
        if (halvings == 0 || isSmooth)
        {
            return [to.State];
        }

        double x = (from.X + to.X) / 2;
        (double, State?) middle = (x, at(x));
        return Refined(at, from, middle, halvings - 1).Concat(Refined(at, middle, to, halvings - 1));
    }

    private static bool AreNear(double left, double right) => Math.Abs(left - right) <= LargestChange * Math.Max(left, right);
}

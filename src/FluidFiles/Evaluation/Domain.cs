using FluidFiles.Evaluation.Transport;

namespace FluidFiles.Evaluation;

/// <summary>Where an equation is valid: its stated range, on the fluid's side of the melting line.</summary>
internal sealed class Domain
{
    // A state that is solved for on a limit may land this far beyond it, relatively.
    private const double Slack = 1e-9;

    // Where searches look first if the file states no range, as multiples of the reducing values. The pressure is over ρr R Tr.
    private const double UnstatedMinTemperature = 0.4;
    private const double UnstatedMaxTemperature = 3;
    private const double UnstatedMaxPressure = 10;

    // A melting line that misses the triple point by more than this share of its temperature is wrong. Sound ones stay under 0.5 %.
    private const double MeltingTolerance = 0.02;

    // In K. Hydrogen has the lowest triple point, at 13.8 K. Helium has none, and its files give the lambda point in its place.
    private const double LowestTriplePoint = 5;

    private readonly ValidityRange range;
    private readonly MeltingLine? melting;

    public Domain(Fluid fluid, EquationOfState equation)
    {
        range = equation.Range;
        melting = MeltingLine.Of(fluid);
        double reducing = equation.ReducingTemperature;
        StatedState? triplePoint = fluid.TriplePoint(equation);
        double? triple = triplePoint?.Temperature;
        if (melting is { Pieces: [var first, ..] } && triple > LowestTriplePoint)
        {
            MeltingPressureError = ErrorAtTriplePoint(first, triple.Value, triplePoint?.Pressure ?? 0);
        }

        MinTemperature = Positive(range.MinTemperature) ?? Positive(triple) ?? (UnstatedMinTemperature * reducing);
        MaxTemperature = Math.Max(MinTemperature, Positive(range.MaxTemperature) ?? (UnstatedMaxTemperature * reducing));
        MaxPressure = Positive(range.MaxPressure) ?? (UnstatedMaxPressure * equation.ReducingDensity * equation.GasConstant * reducing);
    }

    /// <summary>The stated limit, or failing that the triple point or a likely value.</summary>
    public double MinTemperature { get; }

    /// <summary>The stated limit, or a likely value.</summary>
    public double MaxTemperature { get; }

    /// <inheritdoc cref="MaxTemperature"/>
    public double MaxPressure { get; }

    /// <summary>How far the melting line passes above the triple point, in Pa. Zero for a line that meets it.</summary>
    public double MeltingPressureError { get; }

    /// <summary>Whether the melting line would put a state on its other side, if it were moved to meet the triple point.</summary>
    public bool IsMeltingInDoubt(double temperature, double pressure) => melting is not null && MeltingPressureError != 0
        && melting.IsSolid(temperature, pressure) != melting.IsSolid(temperature, pressure + MeltingPressureError);

    /// <summary>The first stated limit that a state breaks.</summary>
    public Limit ViolatedLimit(double temperature, double pressure, double density)
    {
        if (temperature * (1 + Slack) < range.MinTemperature)
        {
            return Limit.MinTemperature;
        }

        if (temperature * (1 - Slack) > range.MaxTemperature)
        {
            return Limit.MaxTemperature;
        }

        if (pressure * (1 - Slack) > range.MaxPressure)
        {
            return Limit.MaxPressure;
        }

        if (density * (1 - Slack) > range.MaxDensity)
        {
            return Limit.MaxDensity;
        }

        return melting is not null && melting.IsSolid(temperature, pressure) ? Limit.MeltingLine : Limit.None;
    }

    /// <summary>Whether a state lies inside. A flash prefers such a solution to any outside.</summary>
    public bool Contains(in Point point) => Contains(point.Temperature, point.Pressure, point.Density);

    /// <inheritdoc cref="Contains(in Point)"/>
    public bool Contains(double temperature, double pressure, double density) =>
        temperature * (1 + Slack) >= MinTemperature && temperature * (1 - Slack) <= MaxTemperature
        && pressure * (1 - Slack) <= MaxPressure && ViolatedLimit(temperature, pressure, density) == Limit.None;

    // The line is steep, so its error is judged by the pressure over which its temperature rises by the tolerance.
    private static double ErrorAtTriplePoint(MeltingLine.Piece piece, double temperature, double pressure)
    {
        double error = piece.Segment.At(temperature) - pressure;
        double step = Math.CopySign(MeltingTolerance * temperature, piece.End - piece.Start);
        double allowed = Math.Abs(piece.Segment.At(piece.Start + step) - piece.StartPressure);
        return Math.Abs(error) > allowed ? error : 0;
    }

    private static double? Positive(double? value) => value > 0 && value < double.PositiveInfinity ? value : null;
}

/// <summary>The limits of a <see cref="Domain"/>.</summary>
internal enum Limit
{
    None,
    MinTemperature,
    MaxTemperature,
    MaxPressure,
    MaxDensity,
    MeltingLine,
}

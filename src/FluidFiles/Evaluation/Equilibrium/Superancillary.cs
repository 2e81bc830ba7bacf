using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>ln(p/Pa), its derivative by T, and the two densities as ρ′/ρc and ln(ρ″/ρc), so that one tolerance suits them all.</summary>
internal readonly struct SaturationValues(Vector256<double> lanes)
{
    public Vector256<double> Lanes { get; } = lanes;

    public double LogPressure => Lanes[0];

    public double Liquid => Lanes[1];

    public double LogVapor => Lanes[2];

    public double LogSlope => Lanes[3];

    public bool Exists => !double.IsNaN(LogPressure);
}

/// <summary>
/// The saturation curve as piecewise Chebyshev expansions, which agree with the Maxwell condition to about its rounding error: the
/// idea of Bell and Alpert's superancillaries, built here on first use.
/// </summary>
/// <remarks>
/// A piece is fitted when a state first falls in it, and is halved until it fits. It depends on the trace alone, never on other pieces,
/// so results are the same in any order of calls. Threads that race build equal pieces, and it does not matter whose is kept.
/// </remarks>
internal sealed class Superancillary(HelmholtzSurface surface, SaturationTrace trace)
{
    // The tolerances are empirical settings, a little above the rounding error of the Maxwell solutions.
    private const int MaxHalvings = 5;
    private const double Tolerance = 1e-13;

    // Halving cannot remove the rounding error of the nodes, so each halving widens the tolerance by a factor. That error also grows
    // as 1/x² towards the critical point, from about this x.
    private const double ToleranceGrowth = 4;
    private const double NoisyDistance = 0.1;

    // An equation whose terms cancel heavily scatters by this much, and a smooth expansion then serves solvers better than its solutions.
    private const double LastPressureTolerance = 1e-8;
    private const double LastDensityTolerance = 3e-7;

    private readonly Piece?[] cells = new Piece?[trace.Knots.Length - 1];
    private readonly double criticalDensity = trace.Knots[0].State.LiquidDensity;

    /// <summary>The curve at a temperature between the ends of the trace.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SaturationValues At(double temperature)
    {
        double distance = trace.DistanceOf(temperature);
        int cell = trace.CellAt(distance);
        return cells[cell] is { Fits: true, Series: { } series } ? new(series.At(distance)) : FitAndEvaluate(cell, distance, temperature);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Coexistence ToCoexistence(in SaturationValues values, double temperature, double pressure) =>
        new(temperature, pressure, criticalDensity * values.Liquid, criticalDensity * Math.Exp(values.LogVapor));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SaturationValues FitAndEvaluate(int cell, double distance, double temperature)
    {
        Piece piece = cells[cell] ?? Fit(trace.Knots[cell].Distance, trace.Knots[cell + 1].Distance, 0);
        cells[cell] = piece;
        ChebyshevSeries? best = piece.Series;
        for (int halvings = 1; !piece.Fits && halvings <= MaxHalvings; halvings++)
        {
            double middle = 0.5 * (piece.From + piece.To);
            if (distance < middle)
            {
                piece.Warmer ??= Fit(piece.From, middle, halvings);
                piece = piece.Warmer;
            }
            else
            {
                piece.Colder ??= Fit(middle, piece.To, halvings);
                piece = piece.Colder;
            }

            best = piece.Series ?? best;
        }

        if (piece is { Fits: true, Series: { } series })
        {
            return new(series.At(distance));
        }

        // Where no polynomial fits, as at a kink, each state is solved for. Within rounding error of the critical point even that fails,
        // and an expansion, which ends on that point, is the best there is.
        SaturationValues solved = Solve(temperature);
        return !solved.Exists && cell == 0 && best is not null ? new(best.At(distance)) : solved;
    }

    private Piece Fit(double from, double to, int halvings)
    {
        Vector256<double>[] values = new Vector256<double>[ChebyshevSeries.Degree + 1];
        for (int i = 0; i < values.Length; i++)
        {
            SaturationValues node = Solve(trace.TemperatureAt(ChebyshevSeries.Node(from, to, i)));
            if (!node.Exists)
            {
                return new Piece(from, to, null, false);
            }

            values[i] = node.Lanes;
        }

        ChebyshevSeries series = new(from, to, values);
        SaturationValues tail = new(series.Tail);
        double pressureTolerance = Tolerance * Math.Pow(ToleranceGrowth, halvings);
        double densityTolerance = pressureTolerance * (1 + (NoisyDistance * NoisyDistance / (to * to)));
        if (halvings == MaxHalvings)
        {
            pressureTolerance = LastPressureTolerance;
            densityTolerance = Math.Max(densityTolerance, LastDensityTolerance);
        }

        bool fits = tail.LogPressure < pressureTolerance && Math.Max(tail.Liquid, tail.LogVapor) < densityTolerance;
        return new Piece(from, to, series, fits);
    }

    private SaturationValues Solve(double temperature) => new(trace.TrySolve(temperature, out Coexistence at)
        ? Vector256.Create(
            Math.Log(at.Pressure),
            at.LiquidDensity / criticalDensity,
            Math.Log(at.VaporDensity / criticalDensity),
            Maxwell.LogSlope(surface, at))
        : Vector256.Create(double.NaN));

    private sealed class Piece(double from, double to, ChebyshevSeries? series, bool fits)
    {
        public double From => from;

        public double To => to;

        public ChebyshevSeries? Series => series;

        public bool Fits => fits;

        /// <summary>The half nearer the critical point.</summary>
        public Piece? Warmer { get; set; }

        public Piece? Colder { get; set; }
    }
}

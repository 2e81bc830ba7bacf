using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>Checks the correlations that depend on the temperature alone. A subject is a path within the correlation.</summary>
internal static class CurveChecks
{
    // Fits keep the critical and triple points of their day, which later measurements have moved by up to this fraction.
    private const double TemperatureTolerance = 0.02;

    // In K. A fluid that is still liquid here freezes only under pressure, and what its file calls a triple point is a lambda point.
    private const double LowestTriplePoint = 5;

    // Relative deviations in pressure: between two pieces of a melting line, and of a sublimation line at the triple point.
    private const double JumpTolerance = 0.01;
    private const double SublimationTolerance = 0.1;

    // In N/m, about four times water's.
    private const double HighestSurfaceTension = 0.3;

    // The step of a secant, as a fraction of the temperature.
    private const double SecantStep = 0.01;

    public static Diagnostic? CheckSurfaceTension(SurfaceTension model, Fluid fluid)
    {
        double critical = CriticalConstants.Stated(fluid).Temperature;
        if (Deviation(model.CriticalTemperature, critical) > TemperatureTolerance)
        {
            Diagnostic finding = CorrelationFindings.OtherCriticalPoint(model, model.CriticalTemperature, critical);
            return finding with { Subject = ".criticalTemperature" };
        }

        double[] temperatures = SampleStates.Temperatures(fluid, model);
        foreach (double temperature in temperatures)
        {
            double value = model.At(temperature);
            if (value > HighestSurfaceTension)
            {
                return CorrelationFindings.Implausible(model, value, temperature, null, HighestSurfaceTension);
            }
        }

        return CheckShape(model, temperatures, model.At, rises: false);
    }

    public static Diagnostic? CheckMelting(SolidBoundary model, Fluid fluid)
    {
        IReadOnlyList<MeltingLine.Piece> pieces = new MeltingLine(model, fluid).Pieces;
        if (fluid.TriplePoint(fluid.MainEquation) is { Temperature: > LowestTriplePoint and double triple } point)
        {
            double melting = ExtrapolatedTemperature(pieces[0], point.Pressure ?? 0);
            if (Deviation(melting, triple) > TemperatureTolerance)
            {
                return CorrelationFindings.MeltingMissesTriplePoint(model, melting, triple);
            }
        }

        for (int i = 0; i < pieces.Count; i++)
        {
            if (CheckPiece(model, pieces, i) is { } finding)
            {
                return finding with { Subject = $".segments[{i}]" };
            }
        }

        return null;
    }

    public static Diagnostic? CheckSublimation(SolidBoundary model, Fluid fluid)
    {
        BoundarySegment segment = model.Segments[^1];
        if (fluid.TriplePoint(fluid.MainEquation) is { Temperature: { } triple, Pressure: > 0 and double triplePressure })
        {
            // A fractional power of 1 − T/Tr is not real above Tr, which may be a slightly older triple point.
            bool isReducedByTriplePoint = Deviation(segment.ReducingTemperature, triple) < TemperatureTolerance;
            double pressure = segment.At(isReducedByTriplePoint ? Math.Min(triple, segment.ReducingTemperature) : triple);
            if (double.IsNaN(pressure) || Deviation(pressure, triplePressure) > SublimationTolerance)
            {
                return CorrelationFindings.SublimationMissesTriplePoint(model, pressure, triplePressure);
            }
        }

        return CheckShape(model, SampleStates.Temperatures(fluid, model), segment.At, rises: true);
    }

    private static double Deviation(double value, double expected) => Math.Abs((value / expected) - 1);

    private static Diagnostic? CheckPiece(SolidBoundary model, IReadOnlyList<MeltingLine.Piece> pieces, int index)
    {
        MeltingLine.Piece piece = pieces[index];
        if (index > 0 && Deviation(piece.StartPressure, pieces[index - 1].EndPressure) > JumpTolerance)
        {
            return CorrelationFindings.Jump(model, piece.Start, pieces[index - 1].EndPressure, piece.StartPressure);
        }

        if (piece.Start == piece.End)
        {
            return null;
        }

        // The first point is left out: at the triple point the pressure is a small difference of large terms, and may fall below zero.
        return CheckShape(model, SampleStates.Between(piece.Start, piece.End)[1..], piece.Segment.At, rises: true);
    }

    // The line may start above the pressure, so it is extended along a secant from its start.
    private static double ExtrapolatedTemperature(MeltingLine.Piece piece, double pressure)
    {
        double step = (piece.End < piece.Start ? -SecantStep : SecantStep) * piece.Start;
        double rise = piece.Segment.At(piece.Start + step) - piece.StartPressure;
        return piece.Start + (step * (pressure - piece.StartPressure) / rise);
    }

    // The curve must be positive and monotonic.
    private static Diagnostic? CheckShape(Correlation model, double[] temperatures, Func<double, double> curve, bool rises)
    {
        double[] values = [.. temperatures.Select(curve)];
        int notPositive = Array.FindIndex(values, value => value is not (> 0 and < double.PositiveInfinity));
        if (notPositive >= 0)
        {
            return CorrelationFindings.NotPositive(model, temperatures[notPositive], null);
        }

        for (int i = 1; i < values.Length; i++)
        {
            bool hasRisen = values[i] > values[i - 1];
            if (hasRisen != rises)
            {
                return CorrelationFindings.NotMonotonic(model, temperatures[i - 1], temperatures[i]);
            }
        }

        return null;
    }
}

using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>Checks the correlations that depend on the temperature alone. A subject is a path within the correlation.</summary>
internal static class CurveChecks
{
    // Fits keep the critical and triple points of their day, which later measurements have moved by up to this share.
    private const double TemperatureTolerance = 0.02;

    // In K. A fluid that is still liquid here freezes only under pressure, and what its file calls a triple point is a lambda point.
    private const double LowestTriplePoint = 5;

    private const double JointTolerance = 0.01;
    private const double SublimationTolerance = 0.1;

    // In N/m, about four times water's.
    private const double HighestSurfaceTension = 0.3;

    public static Diagnostic? Check(SurfaceTension model, Fluid fluid)
    {
        double critical = CriticalConstants.Stated(fluid).Temperature;
        if (Math.Abs((model.CriticalTemperature / critical) - 1) > TemperatureTolerance)
        {
            return CorrelationFindings.OtherCriticalPoint(model, model.CriticalTemperature, critical) with
            {
                Subject = ".criticalTemperature",
            };
        }

        double[] temperatures = Samples.Temperatures(fluid, model);
        return temperatures.Where(t => model.At(t) > HighestSurfaceTension)
                .Select(t => CorrelationFindings.Implausible(model, model.At(t), t, null, HighestSurfaceTension)).FirstOrDefault()
            ?? Shape(model, temperatures, model.At, rises: false);
    }

    public static Diagnostic? CheckMelting(SolidBoundary model, Fluid fluid)
    {
        IReadOnlyList<MeltingLine.Piece> pieces = new MeltingLine(model, fluid).Pieces;
        if (Samples.TriplePoint(fluid) is { Temperature: > LowestTriplePoint and var triple } point
            && TemperatureNear(pieces[0], point.Pressure ?? 0) is var melting
            && Math.Abs((melting / triple) - 1) > TemperatureTolerance)
        {
            return CorrelationFindings.MeltingMissesTriplePoint(model, melting, triple);
        }

        foreach ((int i, MeltingLine.Piece piece) in pieces.Index())
        {
            // At the triple point itself the pressure is the small difference of large terms, and may fall below zero.
            Diagnostic? finding = i > 0 && Math.Abs((piece.StartPressure / pieces[i - 1].EndPressure) - 1) > JointTolerance
                ? CorrelationFindings.Gap(model, piece.Start, pieces[i - 1].EndPressure, piece.StartPressure)
                : piece.Start == piece.End
                    ? null
                    : Shape(model, Samples.Between(piece.Start, piece.End)[1..], piece.Segment.At, rises: true);
            if (finding is not null)
            {
                return finding with { Subject = $".segments[{i}]" };
            }
        }

        return null;
    }

    public static Diagnostic? CheckSublimation(SolidBoundary model, Fluid fluid)
    {
        BoundarySegment segment = model.Segments[^1];
        if (Samples.TriplePoint(fluid) is { Temperature: { } triple, Pressure: > 0 and { } pressure })
        {
            // A fractional power of 1 − x is not real above Tr, which may be a slightly older triple point.
            double end = Math.Abs((segment.ReducingTemperature / triple) - 1) < TemperatureTolerance
                ? Math.Min(triple, segment.ReducingTemperature)
                : triple;
            if (!(Math.Abs((segment.At(end) / pressure) - 1) <= SublimationTolerance))
            {
                return CorrelationFindings.SublimationMissesTriplePoint(model, segment.At(end), pressure);
            }
        }

        return Shape(model, Samples.Temperatures(fluid, model), segment.At, rises: true);
    }

    // Along the secant through the first hundredth of the piece, since the line may start above the pressure.
    private static double TemperatureNear(MeltingLine.Piece piece, double pressure)
    {
        double step = (piece.End < piece.Start ? -0.01 : 0.01) * piece.Start;
        return piece.Start + (step * (pressure - piece.StartPressure) / (piece.Segment.At(piece.Start + step) - piece.StartPressure));
    }

    private static Diagnostic? Shape(Correlation model, double[] temperatures, Func<double, double> curve, bool rises)
    {
        double[] values = [.. temperatures.Select(curve)];
        if (Array.FindIndex(values, value => value is not (> 0 and < double.PositiveInfinity)) is >= 0 and int bad)
        {
            return CorrelationFindings.NotPositive(model, temperatures[bad], null);
        }

        return Enumerable.Range(1, Math.Max(0, values.Length - 1)).Where(i => values[i] > values[i - 1] != rises)
            .Select(i => CorrelationFindings.NotMonotonic(model, temperatures[i - 1], temperatures[i])).FirstOrDefault();
    }
}

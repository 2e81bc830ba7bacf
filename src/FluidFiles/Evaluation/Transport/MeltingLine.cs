using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>A melting line whose pieces all have known ends. It says nothing beyond those ends.</summary>
internal sealed class MeltingLine
{
    private const int Bisections = 100;

    // A state computed on the line, or the triple point, is fluid although rounding or the fit may put it just inside the solid.
    private const double TemperatureMargin = 1e-3;

    private readonly Piece[] pieces;

    public MeltingLine(SolidBoundary line, Fluid fluid) =>
        pieces = [.. line.Segments.Select(segment => ResolveEnds(segment, line.Range, fluid))];

    /// <summary>The pieces in the order of rising pressure.</summary>
    public IReadOnlyList<Piece> Pieces => pieces;

    /// <summary>The recommended line of a fluid; null if it has none, or one that is not understood.</summary>
    public static MeltingLine? Of(Fluid fluid) =>
        fluid.Recommended(CorrelatedProperty.MeltingPressure) is SolidBoundary line ? new MeltingLine(line, fluid) : null;

    /// <summary>The lowest pressure in Pa at which a solid melts at a temperature in K.</summary>
    public double? PressureAt(double temperature)
    {
        foreach (Piece piece in pieces)
        {
            if (temperature >= Math.Min(piece.Start, piece.End) && temperature <= Math.Max(piece.Start, piece.End))
            {
                return piece.Segment.At(temperature);
            }
        }

        return null;
    }

    /// <summary>The melting temperature in K at a pressure in Pa.</summary>
    public double? TemperatureAt(double pressure)
    {
        if (PieceAt(pressure) is not { } piece)
        {
            return null;
        }

        double below = piece.Start;
        double above = piece.End;
        double middle = (below + above) / 2;
        for (int i = 0; i < Bisections && middle != below && middle != above; i++)
        {
            if (piece.Segment.At(middle) < pressure)
            {
                below = middle;
            }
            else
            {
                above = middle;
            }

            middle = (below + above) / 2;
        }

        return middle;
    }

    /// <summary>Whether a temperature in K lies below the melting temperature at a pressure in Pa.</summary>
    public bool IsSolid(double temperature, double pressure)
    {
        double warmer = temperature + TemperatureMargin;
        if (PieceAt(pressure) is not { } piece || warmer >= Math.Max(piece.Start, piece.End))
        {
            return false;
        }

        return warmer < Math.Min(piece.Start, piece.End)
            || (piece.End > piece.Start ? pressure > piece.Segment.At(warmer) : pressure < piece.Segment.At(warmer));
    }

    private Piece? PieceAt(double pressure)
    {
        for (int i = 0; i < pieces.Length && pressure >= pieces[0].StartPressure; i++)
        {
            // Published pieces do not quite meet. In a gap between two, the temperature is that of the joint.
            if (pressure <= pieces[i].EndPressure)
            {
                return pieces[i];
            }
        }

        return null;
    }

    // The limits of an FLD block are often dummies, such as 0 and 10000 K.
    private static Piece ResolveEnds(BoundarySegment segment, ValidityRange range, Fluid fluid)
    {
        EquationOfState? equation = fluid.MainEquation;
        double? triple = fluid.TriplePoint(equation)?.Temperature;
        double start = segment.StartTemperature ?? (range.MinTemperature > 0 ? range.MinTemperature : triple)
            ?? segment.ReducingTemperature;
        double end = segment.EndTemperature ?? (range.MaxTemperature > start ? range.MaxTemperature : equation?.Range.MaxTemperature)
            ?? start;

        // A fractional power of x − 1 is not real below Tr, and the stated limit may be a rounded Tr.
        start = double.IsNaN(segment.At(start)) ? segment.ReducingTemperature : start;
        return new Piece(segment, start, end, segment.At(start), segment.At(end));
    }

    /// <summary>A segment with the temperatures in K and the pressures in Pa at its ends.</summary>
    internal readonly record struct Piece(BoundarySegment Segment, double Start, double End, double StartPressure, double EndPressure);
}

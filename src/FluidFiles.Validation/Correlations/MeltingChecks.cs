using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Correlations;

/// <summary>Checks a melting line: its start, its shape and its steepness. A subject is a path within the correlation.</summary>
internal sealed class MeltingChecks(SolidBoundary model, Fluid fluid, FluidEstimates estimates)
{
    // Measured triple-point temperatures differ by up to this fraction, which on a melting line is 1 to 4 MPa.
    private const double TriplePointTolerance = 0.002;

    // A line that starts away from the triple point is extended to it, and may miss by this share of the distance too.
    private const double ExtensionTolerance = 0.1;

    // In K. A fluid that is still liquid here freezes only under pressure, and what its file calls a triple point is a lambda point.
    private const double LowestTriplePoint = 5;

    // The relative deviation in pressure between two pieces.
    private const double JumpTolerance = 0.01;

    // The step of a secant, as a fraction of the temperature.
    private const double SecantStep = 0.01;

    // By Clapeyron's equation, (dp/dT)/(ρR) is the entropy of melting over R, divided by the relative change of volume.
    // Published lines have from 10, for hydrogen, to 90, for the pentanes.
    private const double LeastReducedSlope = 5;
    private const double GreatestReducedSlope = 200;

    private const int NewtonSteps = 8;

    // The pressure on the line over that at which the liquid has the residual entropy of the triple point. Most lines have
    // 1.1 to 1.5, isobutane's 0.5 and carbon dioxide's 2.2.
    private static readonly Band EntropyBand = new(0.4, 2.7);

    // As multiples of the triple-point temperature.
    private static readonly double[] Temperatures = [1.03, 1.1, 1.3, 1.6, 2, 3];

    private readonly MeltingLine line = new(model, fluid);

    /// <summary>What the checks that have run held the line against.</summary>
    public List<string> HeldAgainst { get; } = ["a steady rise"];

    public Diagnostic? Run()
    {
        if (fluid.TriplePoint(fluid.MainEquation) is not { Temperature: > LowestTriplePoint and double triple } point)
        {
            return CheckPieces();
        }

        HeldAgainst.Add("the triple point");
        return CheckStart(triple, point.Pressure ?? 0) ?? CheckPieces() ?? CheckSteepness(triple);
    }

    // In Pa/K, along a secant from the start of the piece.
    private static double InitialSlope(MeltingLine.Piece piece)
    {
        double step = (piece.End < piece.Start ? -SecantStep : SecantStep) * piece.Start;
        return (piece.Segment.At(piece.Start + step) - piece.StartPressure) / step;
    }

    private Diagnostic? CheckStart(double triple, double triplePressure)
    {
        MeltingLine.Piece first = line.Pieces[0];
        double slope = InitialSlope(first);
        double pressure = first.StartPressure + (slope * (triple - first.Start));
        double tolerance = (TriplePointTolerance * triple) + (ExtensionTolerance * Math.Abs(triple - first.Start));
        return Math.Abs(pressure - triplePressure) > Math.Abs(slope) * tolerance
            ? CorrelationFindings.MeltingMissesTriplePoint(model, first.Start, first.StartPressure, triple, triplePressure)
            : null;
    }

    private Diagnostic? CheckPieces()
    {
        for (int i = 0; i < line.Pieces.Count; i++)
        {
            if (CheckPiece(i) is { } finding)
            {
                return finding with { Subject = $".segments[{i}]" };
            }
        }

        return null;
    }

    private Diagnostic? CheckPiece(int index)
    {
        MeltingLine.Piece piece = line.Pieces[index];
        if (index > 0 && CurveChecks.Deviation(piece.StartPressure, line.Pieces[index - 1].EndPressure) > JumpTolerance)
        {
            return CorrelationFindings.Jump(model, piece.Start, line.Pieces[index - 1].EndPressure, piece.StartPressure);
        }

        if (piece.Start == piece.End)
        {
            return null;
        }

        // The first point is left out: at the triple point the pressure is a small difference of large terms, and may fall below zero.
        return CurveChecks.CheckShape(model, SampleStates.Between(piece.Start, piece.End)[1..], piece.Segment.At, rises: true);
    }

    private Diagnostic? CheckSteepness(double triple)
    {
        if (!estimates.CoversDenseFluid || estimates.Equation is not { } equation
            || equation.Saturation(triple).LiquidDensity is not (> 0 and double density))
        {
            return null;
        }

        HeldAgainst.Add("the slopes that Clapeyron's equation allows");
        double slope = InitialSlope(line.Pieces[0]);
        double scale = density * PhysicalConstants.GasConstant;
        if (Math.Abs(slope) < LeastReducedSlope * scale || Math.Abs(slope) > GreatestReducedSlope * scale)
        {
            Diagnostic finding = CorrelationFindings.MeltingSlope(model, slope, LeastReducedSlope * scale, GreatestReducedSlope * scale);
            return finding with { Subject = ".segments[0]" };
        }

        // A solid that is less dense than its liquid, as ice is, does not form by packing. Nor does one that zero-point motion expands.
        return slope > 0 && estimates.Family != FluidFamily.Quantum ? CheckEntropy(equation, triple, density) : null;
    }

    // A liquid freezes when it is packed to a certain order, so its residual entropy changes little along the melting line.
    private Diagnostic? CheckEntropy(EquationUnderTest equation, double triple, double tripleDensity)
    {
        HeldAgainst.Add("the liquid's residual entropy");
        double entropy = estimates.ResidualEntropy(triple, tripleDensity);
        double density = tripleDensity;
        foreach ((int i, double temperature) in Temperatures.Select(multiple => multiple * triple).Index())
        {
            density = DensityAtEntropy(equation.Surface, temperature, entropy, density);
            double estimate = equation.Surface.Pressure(temperature, density);
            bool isBeyondEquation = i > 0 && estimate > equation.Equation.Range.MaxPressure;
            if (isBeyondEquation || estimate is not > 0 || line.PressureAt(temperature) is not { } pressure)
            {
                return null;
            }

            if (pressure < EntropyBand.Low * estimate || pressure > EntropyBand.High * estimate)
            {
                int piece = line.Pieces.ToList().FindIndex(each => temperature <= each.End);
                return CorrelationFindings.MeltingPressure(model, temperature, pressure, estimate) with { Subject = $".segments[{piece}]" };
            }
        }

        return null;
    }

    // Newton's method in ln ρ, by which s⁺ = A00 − A10 has the derivative A01 − A11. NaN if it does not converge.
    private static double DensityAtEntropy(HelmholtzSurface surface, double temperature, double entropy, double density)
    {
        const double Converged = 1e-4;
        for (int i = 0; i < NewtonSteps; i++)
        {
            Jet residual = surface.Residual(temperature, density);
            double step = (entropy - (residual.A00 - residual.A10)) / (residual.A01 - residual.A11);
            density *= Math.Exp(step);
            if (Math.Abs(step) < Converged)
            {
                return density;
            }
        }

        return double.NaN;
    }
}

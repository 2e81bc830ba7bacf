using FluidFiles.Model;

namespace FluidFiles.Evaluation.Models;

/// <summary>The attraction between two kinds of segment, in the mean-value form of Gil-Villegas et al. (1997).</summary>
internal sealed class SquareWell
{
    // The effective packing fraction is Σ cₖ ζᵏ for k = 1, 2, 3, and each cₖ a quadratic in λ, fitted from 1.1 to 1.8.
    private static readonly ValueList<ValueList<double>> PackingFit =
    [
        [2.25855, -1.50349, 0.249434],
        [-0.669270, 1.40049, -0.827739],
        [10.1576, -15.0427, 5.30827],
    ];

    private readonly double range;
    private readonly (double Value, double Slope)[] packing;

    private SquareWell(double range, double diameter, double depth)
    {
        this.range = range;
        Diameter = diameter;
        Depth = depth;
        packing = [.. PackingFit.Select(quadratic => PowerSeries.At(quadratic, range))];
    }

    /// <summary>σ, in m.</summary>
    public double Diameter { get; }

    /// <summary>ε/k, in K.</summary>
    public double Depth { get; }

    /// <summary>λ³ − 1: the volume of the well over that of the core.</summary>
    public double Shell => (range * range * range) - 1;

    public static SquareWell Within(SquareWellBlock block) => new(block.Range, block.Diameter, block.Depth);

    /// <summary>The modified Lorentz-Berthelot rules.</summary>
    public static SquareWell Between(SquareWellBlock one, SquareWellBlock other, double xi, double gamma) => new(
        gamma * ((one.Range * one.Diameter) + (other.Range * other.Diameter)) / (one.Diameter + other.Diameter),
        (one.Diameter + other.Diameter) / 2,
        xi * Math.Sqrt(one.Depth * other.Depth));

    /// <summary>The functions of the packing fraction ζx from which the perturbation terms are made.</summary>
    /// <returns>
    /// Mean: g0, the contact value of hard spheres at the effective packing. Growth: ∂(ζx g0)/∂ζx.
    /// Contact: g1, the first-order term of the square well's own contact value.
    /// </returns>
    public (Jet Mean, Jet Growth, Jet Contact) At(in Jet zeta)
    {
        Jet effective = 0;
        Jet byZeta = 0;
        Jet byRange = 0;
        for (int k = packing.Length; k > 0; k--)
        {
            (double c, double slope) = packing[k - 1];
            effective = (effective + c) * zeta;
            byZeta = (byZeta + (k * c)) * zeta;
            byRange = (byRange + slope) * zeta;
        }

        Jet mean = (1 - (effective / 2)) * Jet.Pow(1 - effective, -3);
        Jet meanSlope = (2.5 - effective) * Jet.Pow(1 - effective, -4);
        return (mean, mean + (meanSlope * byZeta), mean + (Shell * meanSlope * ((range / 3 * byRange) - byZeta)));
    }
}

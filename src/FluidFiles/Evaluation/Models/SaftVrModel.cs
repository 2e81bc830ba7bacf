using FluidFiles.Model;

namespace FluidFiles.Evaluation.Models;

/// <summary>αr = m (aHS + βa1 + β²a2) − Σ ln y over the bonds, for a chain of blocks of square-well segments.</summary>
/// <remarks>
/// The hard spheres are those of Boublík and Mansoori. The wells see the one-fluid packing fraction ζx = (π/6) ρs ΣΣ xᵢxⱼσᵢⱼ³.
/// With M₁, M₂, M₃ the mean powers of σ, everything is written in η = ζ₃, P = M₂³/M₃² and Q = M₁M₂/M₃, so that it holds at zero density.
/// </remarks>
internal sealed class SaftVrModel : ResidualModel
{
    private static readonly double ClosePacking = Math.PI / Math.Sqrt(18);

    private readonly Pair[] pairs;
    private readonly double segments;
    private readonly double reducingTemperature;
    private readonly double p;
    private readonly double q;

    // η and ζx at δ = 1.
    private readonly double packing;
    private readonly double oneFluidPacking;

    public SaftVrModel(SaftVrEquation equation)
    {
        segments = equation.Blocks.Sum(block => block.Segments);
        double Moment(int power) => equation.Blocks.Sum(block => block.Segments * Math.Pow(block.Diameter, power)) / segments;
        double perVolume = Math.PI / 6 * segments * PhysicalConstants.Avogadro * equation.ReducingDensity;

        reducingTemperature = equation.ReducingTemperature;
        p = Math.Pow(Moment(2), 3) / Math.Pow(Moment(3), 2);
        q = Moment(1) * Moment(2) / Moment(3);
        packing = perVolume * Moment(3);
        pairs = [.. PairsOf(equation, perVolume, Moment(2) / Moment(3))];
        oneFluidPacking = pairs.Sum(pair => pair.Packing);
    }

    public override double MaxDelta => ClosePacking / packing;

    public override Jet Alpha(in Jet tau, in Jet delta)
    {
        Jet eta = packing * delta;
        Jet free = 1 - eta;
        Jet packingRatio = eta / free;
        Jet compressibility = Jet.Square(free) / (1 + (6 * q * packingRatio) + (9 * p * Jet.Square(packingRatio)));
        Jet monomer = ((p - 1) * Jet.Log(free)) + (3 * q * packingRatio) + (p * packingRatio / free);
        Jet chain = 0;
        foreach (Pair pair in pairs)
        {
            Jet depth = pair.Well.Depth / reducingTemperature * tau;
            (Jet mean, Jet growth, Jet contact) = pair.Well.At(oneFluidPacking * delta);
            monomer -= 4 * pair.Packing * pair.Well.Shell * delta * depth * (mean + (compressibility * depth * growth / 2));

            // The contact value is 1 + βε at zero density. That factor depends on T alone, so it belongs to the ideal gas.
            Jet hardContact = (1 + (3 * pair.Curvature * packingRatio) + (2 * Jet.Square(pair.Curvature * packingRatio))) / free;
            chain -= pair.Bonds == 0 ? 0 : pair.Bonds * Jet.Log((hardContact + (depth * contact)) / (1 + depth));
        }

        return (segments * monomer) + chain;
    }

    private IEnumerable<Pair> PairsOf(SaftVrEquation equation, double perVolume, double areaOverVolume)
    {
        for (int i = 0; i < equation.Blocks.Count; i++)
        {
            for (int j = i; j < equation.Blocks.Count; j++)
            {
                SquareWellBlock one = equation.Blocks[i];
                SquareWellBlock other = equation.Blocks[j];
                SquareWell well = i == j ? SquareWell.Within(one) : SquareWell.Between(one, other, equation.Xi, equation.Gamma);
                double share = (i == j ? 1 : 2) * one.Segments * other.Segments / (segments * segments);
                int bondsBetweenBlocks = j == i + 1 ? 1 : 0;
                yield return new Pair(
                    well,
                    Packing: share * perVolume * Math.Pow(well.Diameter, 3),
                    Bonds: i == j ? one.Segments - 1 : bondsBetweenBlocks,
                    Curvature: one.Diameter * other.Diameter / (one.Diameter + other.Diameter) * areaOverVolume);
            }
        }
    }

    /// <param name="Well">The attraction between the two blocks.</param>
    /// <param name="Packing">The pair's share of ζx at δ = 1.</param>
    /// <param name="Bonds">The bonds of this kind in one chain.</param>
    /// <param name="Curvature">Dᵢⱼ of Boublík's contact value, which is 1/2 for equal spheres.</param>
    private sealed record Pair(SquareWell Well, double Packing, double Bonds, double Curvature);
}

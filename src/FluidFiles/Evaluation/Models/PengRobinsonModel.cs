using FluidFiles.Model;

namespace FluidFiles.Evaluation.Models;

/// <summary>αr = −ln(1 − (b − c)ρ) − a α(T)/(2√2 bRT) ln[(1 + (c + b + √2 b)ρ)/(1 + (c + b − √2 b)ρ)].</summary>
internal sealed class PengRobinsonModel : ResidualModel
{
    // The values that put the critical point at Tc and pc, to the digits in common use.
    private const double OmegaA = 0.45723553;
    private const double OmegaB = 0.07779607;

    private static readonly double Root2 = Math.Sqrt(2);

    private readonly ValueList<double> alphaCoefficients;

    // Both times the reducing density.
    private readonly double covolume;
    private readonly double translation;

    public PengRobinsonModel(PengRobinsonEquation equation)
    {
        alphaCoefficients = equation.MathiasCopeman.Count > 0
            ? equation.MathiasCopeman
            : [PengRobinsonEquation.Kappa(equation.AcentricFactor)];
        covolume = OmegaB * equation.GasConstant * equation.ReducingTemperature / equation.CriticalPressure * equation.ReducingDensity;
        translation = equation.VolumeTranslation * equation.ReducingDensity;
    }

    public override double MaxDelta => covolume > translation ? 1 / (covolume - translation) : double.PositiveInfinity;

    public override Jet Alpha(in Jet tau, in Jet delta)
    {
        Jet repulsion = -Jet.Log(1 - ((covolume - translation) * delta));
        Jet spread = Jet.Log(1 + ((translation + ((1 + Root2) * covolume)) * delta))
            - Jet.Log(1 + ((translation + ((1 - Root2) * covolume)) * delta));
        return repulsion - (OmegaA / (2 * Root2 * OmegaB) * tau * Jet.Square(RootOfAlpha(tau)) * spread);
    }

    // Above the critical temperature Mathias and Copeman keep the first coefficient alone, since the others are fitted below it.
    private Jet RootOfAlpha(in Jet tau)
    {
        Jet x = 1 - Jet.Pow(tau, -0.5);
        Jet sum = 0;
        for (int i = tau.A00 > 1 ? alphaCoefficients.Count - 1 : 0; i >= 0; i--)
        {
            sum = (sum + alphaCoefficients[i]) * x;
        }

        return 1 + sum;
    }
}

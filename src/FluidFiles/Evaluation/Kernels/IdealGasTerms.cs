using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>n ln(c + d e^(−θτ)), with a reduced θ that is never negative, so that the exponential cannot overflow.</summary>
internal sealed record Vibration(double N, double Theta, double C, double D);

/// <summary>
/// An ideal-gas part written in τ: α0 = ln δ + k0 + k1 τ + (k2 + k3 τ) ln τ + powers + vibrations. The integration constants are left
/// out: solvers work without them, and <see cref="Evaluator"/> adds them to its results.
/// </summary>
internal sealed class IdealGasTerms
{
    private readonly double constant;
    private readonly double linear;
    private readonly double logarithmic = -1;
    private readonly double linearLogarithmic;

    public IdealGasTerms(IdealGas idealGas, double reducingTemperature)
    {
        foreach (IdealGasTerm term in idealGas.Terms)
        {
            switch (term)
            {
                case HeatCapacityTerm { C: 0 }:
                    break;
                case HeatCapacityTerm x:
                    (double a1, double a2) = x.LowerLimit(reducingTemperature);
                    constant += a1;
                    linear += a2;
                    logarithmic += x.T == 0 ? x.C : 0;
                    linearLogarithmic -= x.T == -1 ? x.C / reducingTemperature : 0;
                    if (x.T is not (0 or -1))
                    {
                        Powers.Add(new SeparableTerm(-x.C * Math.Pow(reducingTemperature, x.T) / (x.T * (x.T + 1)), -x.T, 0));
                    }

                    break;
                case PlanckEinsteinTerm x:
                    linear += Add(new Vibration(x.N, x.Theta / reducingTemperature, 1, -1));
                    break;
                case GeneralizedPlanckEinsteinTerm x:
                    linear += Add(new Vibration(x.N, x.Theta / reducingTemperature, x.C, x.D));
                    break;
                default:
                    throw EvaluationFaults.NoFormula("ideal-gas term", term.Kind);
            }
        }
    }

    public List<SeparableTerm> Powers { get; } = [];

    public List<Vibration> Vibrations { get; } = [];

    /// <summary>The share of α0, and of its derivatives by τ, that is neither a power nor a vibration.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sums<T> LeadingTerms<T>(in Coordinates<T> at)
        where T : struct, ILanes<T>
    {
        T mixed = at.Tau * linearLogarithmic;
        T shared = T.MultiplyAdd(mixed, at.LogTau, at.Tau * linear);
        return new Sums<T>
        {
            A00 = T.MultiplyAdd(at.LogTau, logarithmic, shared + constant) + at.LogDelta,
            A10 = shared + mixed + logarithmic,
            A20 = mixed - logarithmic,
            A30 = (2 * logarithmic) - mixed,
        };
    }

    // Returns what is left over for k1: for θ < 0, ln(c + d e^(−θτ)) = −θτ + ln(d + c e^(θτ)).
    private double Add(Vibration term)
    {
        if (term.N != 0)
        {
            Vibrations.Add(term.Theta < 0 ? new Vibration(term.N, -term.Theta, term.D, term.C) : term);
        }

        return term.Theta < 0 ? -term.N * term.Theta : 0;
    }
}

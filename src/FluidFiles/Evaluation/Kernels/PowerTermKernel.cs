using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>
/// The terms n τ^t δ^d exp(−g δ^l), with vectors across states. They share their powers and their exponentials, so that a long equation
/// takes a fraction of the one exponential for each term that <see cref="TermBlock{T}"/> needs.
/// </summary>
internal sealed class PowerTermKernel
{
    private readonly Group[] groups;

    public PowerTermKernel(SeparableTerm[] terms)
    {
        TauPowers = new PowerTable(terms.Select(term => term.T));
        DeltaPowers = new PowerTable(terms.SelectMany(term => (double[])[term.D, term.L]));
        groups =
        [
            .. terms.GroupBy(term => (term.G, term.L))
                .Select(group => new Group(group.Key.G, group.Key.L, DeltaPowers.IndexOf(group.Key.L), [.. group.Select(Prepare)])),
        ];
    }

    public PowerTable TauPowers { get; }

    public PowerTable DeltaPowers { get; }

    public static bool CanTake(SeparableTerm term) => term is { Eta: 0, Beta: 0, H: 0, Peak: null };

    /// <summary>Adds the terms, to the second order. Each group is a polynomial times e^u, and u₁ is δ du/dδ.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AddTo<T>(ref Sums<T> sums, in Powers<T> tauPowers, in Powers<T> deltaPowers)
        where T : struct, ILanes<T>
    {
        ReadOnlySpan<T> taus = tauPowers;
        ReadOnlySpan<T> deltas = deltaPowers;
        foreach (ref readonly Group group in groups.AsSpan())
        {
            T p00 = 0, p10 = 0, p01 = 0, p20 = 0, p11 = 0, p02 = 0;
            foreach (ref readonly Term term in group.Terms.AsSpan())
            {
                T product = taus[term.TauPower] * deltas[term.DeltaPower];
                p00 = T.MultiplyAdd(product, term.N00, p00);
                p10 = T.MultiplyAdd(product, term.N10, p10);
                p01 = T.MultiplyAdd(product, term.N01, p01);
                p20 = T.MultiplyAdd(product, term.N20, p20);
                p11 = T.MultiplyAdd(product, term.N11, p11);
                p02 = T.MultiplyAdd(product, term.N02, p02);
            }

            T u = deltas[group.DeltaPower] * -group.G;
            T u1 = u * group.L;
            T factor = group.G == 0 ? 1 : T.Exp(u);
            T first = T.MultiplyAdd(u1, p00, p01);
            T second = T.MultiplyAdd(u1, T.MultiplyAdd(p00, group.L - 1, first + p01), p02);
            sums.A00 = T.MultiplyAdd(factor, p00, sums.A00);
            sums.A10 = T.MultiplyAdd(factor, p10, sums.A10);
            sums.A01 = T.MultiplyAdd(factor, first, sums.A01);
            sums.A20 = T.MultiplyAdd(factor, p20, sums.A20);
            sums.A11 = T.MultiplyAdd(factor, T.MultiplyAdd(u1, p10, p11), sums.A11);
            sums.A02 = T.MultiplyAdd(factor, second, sums.A02);
        }
    }

    private Term Prepare(SeparableTerm x) => new(
        TauPowers.IndexOf(x.T), DeltaPowers.IndexOf(x.D),
        N00: x.N, N10: x.N * x.T, N01: x.N * x.D, N20: x.N * x.T * (x.T - 1), N11: x.N * x.T * x.D, N02: x.N * x.D * (x.D - 1));

    /// <summary>The terms that share exp(−g δ^l).</summary>
    private readonly record struct Group(double G, double L, int DeltaPower, Term[] Terms);

    /// <summary>The positions of τ^t and δ^d, and the factor of their product in each scaled derivative.</summary>
    private readonly record struct Term(
        int TauPower, int DeltaPower, double N00, double N10, double N01, double N20, double N11, double N02);
}

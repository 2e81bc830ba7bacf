using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>The coefficients of as many <see cref="RegularTerm"/>s as are computed at once, and the kernel that sums them.</summary>
internal readonly struct TermBlock<T>
    where T : struct, ILanes<T>
{
    private const int HighestWholePower = 7;

    private readonly T n;
    private readonly T t;
    private readonly T d;
    private readonly T g;
    private readonly T l;

    // The bits of l as masks: δ^l is the product of those among δ, δ² and δ⁴ that they select.
    private readonly T hasFirst;
    private readonly T hasSecond;
    private readonly T hasFourth;
    private readonly T minusEta;
    private readonly T epsilon;
    private readonly T minusBeta;
    private readonly T gamma;
    private readonly bool hasDecay;
    private readonly bool hasWholePowers = true;
    private readonly bool hasBell;
    private readonly RareFactors<T>? rare;

    private TermBlock(RegularTerm[] group, Packing packing)
    {
        n = Packer.Amplitudes<T, RegularTerm>(group, packing, term => term.N);
        (t, d, g, l) = (Column(term => term.T), Column(term => term.D), Column(term => term.G), Column(term => term.L));
        (minusEta, epsilon) = (Column(term => -term.Eta), Column(term => term.Epsilon));
        (minusBeta, gamma) = (Column(term => -term.Beta), Column(term => term.Gamma));
        (hasFirst, hasSecond, hasFourth) = (Mask(1), Mask(2), Mask(4));
        foreach (RegularTerm term in group)
        {
            hasDecay |= term.G != 0;
            hasWholePowers &= double.IsInteger(term.L) && term.L is >= 0 and <= HighestWholePower;
            hasBell |= term.Eta != 0 || term.Beta != 0;
            rare ??= term.H != 0 || term.Peak is not null ? new RareFactors<T>(group) : null;
        }

        T Column(Func<RegularTerm, double> coefficient) => Packer.Column<T, RegularTerm>(group, coefficient);

        T Mask(int bit) => T.LessThan(0, Column(term => (int)term.L & bit));
    }

    public static TermBlock<T>[] Pack(List<RegularTerm> terms, Packing packing) =>
        Packer.Pack(terms, T.Count, packing, group => new TermBlock<T>(group, packing));

    /// <summary>
    /// Sums the terms. Each is f = n exp(u(δ) + v(τ)), so with uₖ = δᵏ dᵏu/dδᵏ its scaled derivatives by δ are f u₁, f (u₁² + u₂) and
    /// f (u₁³ + 3 u₁ u₂ + u₃), and likewise by τ.
    /// </summary>
    /// <remarks>
    /// This is the hottest loop. It stays in one piece, apart from its callers, so that the compiler inlines all that it uses.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TResult Sum<TUse, TState, TResult>(TermBlock<T>[] blocks, in Coordinates<TState> state, Order order)
        where TUse : struct, ILaneUse<T, TState, TResult>
        where TState : struct, ILanes<TState>
    {
        Coordinates<T> at = TUse.Spread(state);
        Sums<T> sums = default;
        foreach (ref readonly TermBlock<T> b in blocks.AsSpan())
        {
            T exponent = T.MultiplyAdd(b.t, at.LogTau, b.d * at.LogDelta);
            T u1 = b.d, u2 = 0 - b.d, u3 = b.d + b.d;
            T v1 = b.t, v2 = 0 - b.t, v3 = b.t + b.t;
            if (b.hasDecay)
            {
                T decay = b.g * (b.hasWholePowers ? b.WholePower(at.Delta) : T.Exp(b.l * at.LogDelta));
                T first = b.l * decay;
                T second = first * (b.l - 1);
                exponent -= decay;
                u1 -= first;
                u2 -= second;
                u3 = T.MultiplyAdd(second, 2 - b.l, u3);
            }

            if (b.hasBell)
            {
                T x = at.Delta - b.epsilon, y = at.Tau - b.gamma;
                T byDelta = b.minusEta * (at.Delta + at.Delta), byTau = b.minusBeta * (at.Tau + at.Tau);
                exponent += T.MultiplyAdd(b.minusEta * x, x, b.minusBeta * y * y);
                u1 = T.MultiplyAdd(byDelta, x, u1);
                u2 = T.MultiplyAdd(byDelta, at.Delta, u2);
                v1 = T.MultiplyAdd(byTau, y, v1);
                v2 = T.MultiplyAdd(byTau, at.Tau, v2);
            }

            b.rare?.AddTo(at, ref exponent, ref v1, ref v2, ref v3);

            T f = b.n * T.Exp(exponent);
            T f01 = f * u1;
            T uu = T.MultiplyAdd(u1, u1, u2), vv = T.MultiplyAdd(v1, v1, v2);
            sums.A00 += f;
            sums.A01 += f01;
            sums.A10 = T.MultiplyAdd(f, v1, sums.A10);
            sums.A20 = T.MultiplyAdd(f, vv, sums.A20);
            sums.A11 = T.MultiplyAdd(f01, v1, sums.A11);
            sums.A02 = T.MultiplyAdd(f, uu, sums.A02);
            if (order >= Order.Main)
            {
                sums.A03 = T.MultiplyAdd(f, T.MultiplyAdd(u1, uu + u2 + u2, u3), sums.A03);
            }

            if (order == Order.Third)
            {
                sums.A30 = T.MultiplyAdd(f, T.MultiplyAdd(v1, vv + v2 + v2, v3), sums.A30);
                sums.A21 = T.MultiplyAdd(f01, vv, sums.A21);
                sums.A12 = T.MultiplyAdd(f * v1, uu, sums.A12);
            }
        }

        return TUse.Fold(sums, order);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T WholePower(T delta)
    {
        T square = delta * delta;
        return T.Select(hasFirst, delta, 1) * T.Select(hasSecond, square, 1) * T.Select(hasFourth, square * square, 1);
    }
}

using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>The coefficients of as many <see cref="SeparableTerm"/>s as are computed at once, and the kernel that sums them.</summary>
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
    private readonly bool hasExponential;
    private readonly bool hasWholePowers = true;
    private readonly bool hasGaussian;
    private readonly ExtraExponent<T>? extraExponent;

    private TermBlock(SeparableTerm[] group, LaneLayout layout)
    {
        n = LanePacker.Amplitudes<T, SeparableTerm>(group, layout, term => term.N);
        t = Column(term => term.T);
        d = Column(term => term.D);
        g = Column(term => term.G);
        l = Column(term => term.L);
        minusEta = Column(term => -term.Eta);
        epsilon = Column(term => term.Epsilon);
        minusBeta = Column(term => -term.Beta);
        gamma = Column(term => term.Gamma);
        hasFirst = Mask(1);
        hasSecond = Mask(2);
        hasFourth = Mask(4);
        foreach (SeparableTerm term in group)
        {
            hasExponential |= term.G != 0;
            hasWholePowers &= double.IsInteger(term.L) && term.L is >= 0 and <= HighestWholePower;
            hasGaussian |= term.Eta != 0 || term.Beta != 0;
            if (term.H != 0 || term.Peak is not null)
            {
                extraExponent ??= new ExtraExponent<T>(group);
            }
        }

        T Column(Func<SeparableTerm, double> coefficient) => LanePacker.Column<T, SeparableTerm>(group, coefficient);

        T Mask(int bit) => T.LessThan(0, Column(term => (int)term.L & bit));
    }

    public static TermBlock<T>[] Pack(List<SeparableTerm> terms, LaneLayout layout) =>
        LanePacker.Pack(terms, T.Count, layout, group => new TermBlock<T>(group, layout));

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
        Coordinates<T> at = TUse.Broadcast(state);
        Sums<T> sums = default;
        foreach (ref readonly TermBlock<T> b in blocks.AsSpan())
        {
            T exponent = T.MultiplyAdd(b.t, at.LogTau, b.d * at.LogDelta);
            T u1 = b.d, u2 = 0 - b.d, u3 = b.d + b.d;
            T v1 = b.t, v2 = 0 - b.t, v3 = b.t + b.t;
            if (b.hasExponential)
            {
                T decay = b.g * (b.hasWholePowers ? b.WholePower(at.Delta) : T.Exp(b.l * at.LogDelta));
                T first = b.l * decay;
                T second = first * (b.l - 1);
                exponent -= decay;
                u1 -= first;
                u2 -= second;
                u3 = T.MultiplyAdd(second, 2 - b.l, u3);
            }

            if (b.hasGaussian)
            {
                T x = at.Delta - b.epsilon, y = at.Tau - b.gamma;
                T byDelta = b.minusEta * (at.Delta + at.Delta), byTau = b.minusBeta * (at.Tau + at.Tau);
                exponent += T.MultiplyAdd(b.minusEta * x, x, b.minusBeta * y * y);
                u1 = T.MultiplyAdd(byDelta, x, u1);
                u2 = T.MultiplyAdd(byDelta, at.Delta, u2);
                v1 = T.MultiplyAdd(byTau, y, v1);
                v2 = T.MultiplyAdd(byTau, at.Tau, v2);
            }

            b.extraExponent?.AddTo(at, ref exponent, ref v1, ref v2, ref v3);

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

        return TUse.Collect(sums, order);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T WholePower(T delta)
    {
        T square = delta * delta;
        return T.Select(hasFirst, delta, 1) * T.Select(hasSecond, square, 1) * T.Select(hasFourth, square * square, 1);
    }
}

using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>The powers of τ and the vibrations of an ideal-gas part, laid out in lanes.</summary>
internal readonly struct IdealGasKernel<T>(IdealGasTerms terms, LaneLayout layout)
    where T : struct, ILanes<T>
{
    private readonly TermBlock<T>[] powers = TermBlock<T>.Pack(terms.Powers, layout);
    private readonly Vibrations[] vibrations = LanePacker.Pack(terms.Vibrations, T.Count, layout, group => new Vibrations(group, layout));

    public bool HasPowers => powers.Length > 0;

    /// <summary>Adds the vibrations. A00 takes a logarithm for each, and can be left out where the entropy is not needed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddVibrations(ref Sums<T> sums, T tau, Order order, bool withValue = true)
    {
        foreach (ref readonly Vibrations block in vibrations.AsSpan())
        {
            block.AddTo(ref sums, tau, order, withValue);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public TResult SumPowers<TUse, TState, TResult>(in Coordinates<TState> at, Order order)
        where TUse : struct, ILaneUse<T, TState, TResult>
        where TState : struct, ILanes<TState> =>
        TermBlock<T>.Sum<TUse, TState, TResult>(powers, new Coordinates<TState>(at.Tau, 1, at.LogTau, 0), order);

    private readonly struct Vibrations(Vibration[] group, LaneLayout layout)
    {
        private readonly T n = LanePacker.Amplitudes<T, Vibration>(group, layout, term => term.N);
        private readonly T minusTheta = LanePacker.Column<T, Vibration>(group, term => -term.Theta);
        private readonly T c = LanePacker.Column<T, Vibration>(group, term => term.C);
        private readonly T d = LanePacker.Column<T, Vibration>(group, term => term.D);

        /// <summary>
        /// With x = −θτ and y = d e^x/(c + d e^x), the scaled derivatives are n x y, n x² y (1 − y) and that times x (1 − 2y).
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddTo(ref Sums<T> sums, T tau, Order order, bool withValue)
        {
            T x = minusTheta * tau;
            T excited = d * T.Exp(x);
            T total = c + excited;
            T ratio = x / total;
            T first = n * excited * ratio;
            T second = first * c * ratio;
            if (withValue)
            {
                sums.A00 = T.MultiplyAdd(n, T.Log(total), sums.A00);
            }

            sums.A10 += first;
            sums.A20 += second;
            if (order == Order.Third)
            {
                sums.A30 = T.MultiplyAdd(second * ratio, c - excited, sums.A30);
            }
        }
    }
}

using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>The residual part of a multiparameter equation at one state, with vectors across its terms.</summary>
internal sealed class MultiparameterModel<T> : ResidualModel
    where T : struct, ILanes<T>
{
    private readonly ValueList<ResidualTerm> terms;
    private readonly TermSet set;
    private readonly TermBlock<T>[] blocks;

    public MultiparameterModel(ValueList<ResidualTerm> terms)
    {
        this.terms = terms;
        set = new TermSet(terms);
        blocks = TermBlock<T>.Pack(set.Separable, LaneLayout.AcrossTerms);
    }

    public override Jet Alpha(in Jet tau, in Jet delta)
    {
        Jet sum = default;
        for (int i = 0; i < terms.Count; i++)
        {
            sum += TermFormulas.Of(terms[i], tau, delta);
        }

        return sum;
    }

    public override Jet Derivatives(in Coordinates<Scalar> at) => Sum(at, Order.Third);

    public override Jet MainDerivatives(in Coordinates<Scalar> at) => Sum(at, Order.Main);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Jet Sum(in Coordinates<Scalar> at, Order order) => set.HasNonSeparable && set.HasContribution(at.Tau.Value, at.Delta.Value)
        ? SumWithNonSeparable(at, order)
        : TermBlock<T>.Sum<OneState<T>, Scalar, Jet>(blocks, at, order);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Jet SumWithNonSeparable(in Coordinates<Scalar> at, Order order) =>
        TermBlock<T>.Sum<OneState<T>, Scalar, Jet>(blocks, at, order) + set.SumNonSeparable(at.Tau.Value, at.Delta.Value);
}

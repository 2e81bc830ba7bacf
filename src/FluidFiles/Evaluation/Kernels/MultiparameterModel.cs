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
        blocks = TermBlock<T>.Pack(set.Regular, Packing.AcrossTerms);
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
    private Jet Sum(in Coordinates<Scalar> at, Order order)
    {
        Coordinates<T> lanes = Coordinates<T>.Broadcast(at);
        Sums<T> sums = default;
        foreach (ref readonly TermBlock<T> block in blocks.AsSpan())
        {
            block.AddTo(ref sums, lanes, order);
        }

        bool third = order == Order.Third;
        Jet sum = new(
            T.Sum(sums.A00), T.Sum(sums.A10), T.Sum(sums.A01), T.Sum(sums.A20), T.Sum(sums.A11), T.Sum(sums.A02),
            third ? T.Sum(sums.A30) : 0, third ? T.Sum(sums.A21) : 0, third ? T.Sum(sums.A12) : 0, T.Sum(sums.A03));
        if (set.HasIrregular)
        {
            set.AddIrregular(ref sum, at.Tau.Value, at.Delta.Value);
        }

        return sum;
    }
}

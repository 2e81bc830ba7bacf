using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>α0 and its scaled derivatives by τ.</summary>
internal readonly record struct IdealDerivatives(double A00, double A10, double A20, double A30)
{
    /// <summary>What an equation without an ideal-gas part has. It makes every caloric property NaN.</summary>
    public static IdealDerivatives Missing => new(double.NaN, double.NaN, double.NaN, double.NaN);
}

/// <summary>The ideal-gas part of an equation at one state.</summary>
internal abstract class IdealGasModel
{
    public abstract IdealDerivatives At(in Coordinates<Scalar> at);
}

/// <summary>The ideal-gas part with vectors across its terms.</summary>
internal sealed class IdealGasModel<T>(IdealGasTerms terms) : IdealGasModel
    where T : struct, ILanes<T>
{
    private readonly IdealGasKernel<T> kernel = new(terms, LaneLayout.AcrossTerms);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public override IdealDerivatives At(in Coordinates<Scalar> at)
    {
        Jet powers = kernel.HasPowers ? kernel.SumPowers<OneState<T>, Scalar, Jet>(at, Order.Third) : default;
        Sums<T> sums = default;
        kernel.AddVibrations(ref sums, at.Tau.Value, Order.Third);
        Sums<Scalar> lead = terms.LeadingTerms(at);
        return new IdealDerivatives(
            lead.A00.Value + powers.A00 + T.Sum(sums.A00),
            lead.A10.Value + powers.A10 + T.Sum(sums.A10),
            lead.A20.Value + powers.A20 + T.Sum(sums.A20),
            lead.A30.Value + powers.A30 + T.Sum(sums.A30));
    }
}

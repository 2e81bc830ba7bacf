using System.Numerics;
using System.Runtime.Intrinsics;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Numerics;
using FluidFiles.Evaluation.Spans;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>Makes the kernels for one width of vector.</summary>
internal abstract class KernelFactory
{
    /// <summary>The widest that this processor runs at full speed.</summary>
    public static KernelFactory Widest { get; } = ChooseWidest();

    public abstract ResidualModel Residual(MultiparameterEquation equation);

    public abstract IdealGasModel IdealGas(IdealGasTerms terms);

    public abstract BatchKernel Batch(MultiparameterEquation equation, Offsets offsets);

    public abstract SpanFlash Flash(Evaluator source, MultiparameterEquation equation, PureBoundary boundary);

    private static KernelFactory ChooseWidest()
    {
        // A browser claims vectors, but interprets most of their operations lane by lane, which is seven times slower than plain doubles.
        if (OperatingSystem.IsBrowser())
        {
            return new KernelFactory<Scalar>();
        }

        if (Vector512.IsHardwareAccelerated)
        {
            return new KernelFactory<Lanes512>();
        }

        return Vector.IsHardwareAccelerated ? new KernelFactory<VectorLanes>() : new KernelFactory<Scalar>();
    }
}

/// <inheritdoc/>
internal sealed class KernelFactory<T> : KernelFactory
    where T : struct, ILanes<T>
{
    public override ResidualModel Residual(MultiparameterEquation equation) => new MultiparameterModel<T>(equation.Terms);

    // Most ideal gases have few terms, and a narrower vector that holds them all is quicker to compute and to add up.
    public override IdealGasModel IdealGas(IdealGasTerms terms) =>
        T.Count > VectorLanes.Count && Math.Max(terms.Vibrations.Count, terms.Powers.Count) <= VectorLanes.Count
            ? new IdealGasModel<VectorLanes>(terms)
            : new IdealGasModel<T>(terms);

    public override BatchKernel Batch(MultiparameterEquation equation, Offsets offsets) => new BatchKernel<T>(equation, offsets);

    public override SpanFlash Flash(Evaluator source, MultiparameterEquation equation, PureBoundary boundary) =>
        new SpanFlash<T>(source, new LaneEquation<T>(new(equation), boundary, source.Offsets, equation.GasConstant, equation.MolarMass));
}

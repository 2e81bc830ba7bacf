using System.Numerics;
using System.Runtime.Intrinsics;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>Makes the kernels for one width of vector.</summary>
internal abstract class KernelFactory
{
    /// <summary>The widest that this processor runs at full speed.</summary>
    public static KernelFactory Widest { get; } = ChooseWidest();

    public abstract ResidualModel Residual(MultiparameterEquation equation);

    public abstract IdealGasModel IdealGas(IdealGasTerms terms);

    public abstract BatchKernel Batch(MultiparameterEquation equation, Offsets offsets);

    private static KernelFactory ChooseWidest()
    {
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

    public override IdealGasModel IdealGas(IdealGasTerms terms) => new IdealGasModel<T>(terms);

    public override BatchKernel Batch(MultiparameterEquation equation, Offsets offsets) => new BatchKernel<T>(equation, offsets);
}

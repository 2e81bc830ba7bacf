using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation;

/// <summary>
/// A source of Helmholtz derivatives: the residual part αr(τ, δ) of one equation of state. A model writes <see cref="Alpha"/>, and
/// every property and solver then works on it. Models are immutable.
/// </summary>
internal abstract class ResidualModel
{
    /// <summary>The reduced density at which the formula has its pole, such as close packing. Solvers stay below it.</summary>
    public virtual double MaxDelta => double.PositiveInfinity;

    /// <summary>Whether the equation was made for the liquid too. If not, it is given no saturation curve.</summary>
    public virtual bool DescribesLiquid => true;

    /// <summary>αr. It must hold at δ = 0 as well, where its derivatives are the virial coefficients.</summary>
    public abstract Jet Alpha(in Jet tau, in Jet delta);

    /// <summary>The scaled derivatives of αr at δ &gt; 0.</summary>
    public virtual Jet Derivatives(in Coordinates<Scalar> at) => Alpha(Jet.Tau(at.Tau.Value), Jet.Delta(at.Delta.Value));

    /// <summary>As <see cref="Derivatives"/>, but A30, A21 and A12, which most states do not need, may be left out.</summary>
    public virtual Jet MainDerivatives(in Coordinates<Scalar> at) => Derivatives(at);
}

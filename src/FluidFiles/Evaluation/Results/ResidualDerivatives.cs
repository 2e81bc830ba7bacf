namespace FluidFiles;

/// <summary>
/// The residual Helmholtz energy αr and its derivatives, as molecular simulations report them: Aij = τ^i δ^j ∂^(i+j)αr/∂τ^i ∂δ^j. They do
/// not depend on the choice of the reducing point.
/// </summary>
/// <param name="A00">αr.</param>
/// <param name="A10">τ ∂αr/∂τ.</param>
/// <param name="A01">δ ∂αr/∂δ.</param>
/// <param name="A20">τ² ∂²αr/∂τ².</param>
/// <param name="A11">τ δ ∂²αr/∂τ∂δ.</param>
/// <param name="A02">δ² ∂²αr/∂δ².</param>
public readonly record struct ResidualDerivatives(double A00, double A10, double A01, double A20, double A11, double A02);

using FluidFiles.Model;

namespace FluidFiles;

/// <summary>n τ^t δ^d exp(−gd δ^ld − gt τ^lt).</summary>
/// <param name="N">The coefficient.</param>
/// <param name="T">The exponent of τ.</param>
/// <param name="D">The exponent of δ.</param>
/// <param name="Gd">The factor of δ^ld.</param>
/// <param name="Ld">The exponent of δ in the exponential.</param>
/// <param name="Gt">The factor of τ^lt.</param>
/// <param name="Lt">The exponent of τ in the exponential.</param>
public sealed record DoubleExponentialTerm(double N, double T, double D, double Gd, double Ld, double Gt, double Lt) : ResidualTerm
{
    internal override string Kind => "doubleExponential";

    internal override ResidualTerm Map(IFieldMapper fields) => new DoubleExponentialTerm(
        fields.Number("n", N),
        fields.Number("t", T),
        fields.Number("d", D),
        fields.Number("gd", Gd),
        fields.Number("ld", Ld),
        fields.Number("gt", Gt),
        fields.Number("lt", Lt));
}

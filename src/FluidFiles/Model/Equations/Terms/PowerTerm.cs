using FluidFiles.Model;

namespace FluidFiles;

/// <summary>n τ^t δ^d exp(−g δ^l), with no exponential where l is 0.</summary>
/// <param name="N">The coefficient.</param>
/// <param name="T">The exponent of τ.</param>
/// <param name="D">The exponent of δ.</param>
/// <param name="L">The exponent of δ in the exponential.</param>
/// <param name="G">The factor in the exponential; 1 where there is none.</param>
public sealed record PowerTerm(double N, double T, double D, double L = 0, double G = 1) : ResidualTerm
{
    internal override string Kind => "power";

    internal override ResidualTerm Map(IFieldMapper fields) => new PowerTerm(
        fields.Number("n", N),
        fields.Number("t", T),
        fields.Number("d", D),
        fields.NumberOr(0, "l", L),
        fields.NumberOr(1, "g", G));
}

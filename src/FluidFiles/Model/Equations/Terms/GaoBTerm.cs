using FluidFiles.Model;

namespace FluidFiles;

/// <summary>n τ^t δ^d exp(η (δ − ε)² + 1/(β (τ − γ)² + b)), from the equation for ammonia of Gao et al.</summary>
/// <param name="N">The coefficient.</param>
/// <param name="T">The exponent of τ.</param>
/// <param name="D">The exponent of δ.</param>
/// <param name="Eta">η, which is negative for a bell.</param>
/// <param name="Beta">β, the sharpness in τ.</param>
/// <param name="Gamma">γ, the centre in τ.</param>
/// <param name="Epsilon">ε, the centre in δ.</param>
/// <param name="B">The offset b of the denominator.</param>
public sealed record GaoBTerm(double N, double T, double D, double Eta, double Beta, double Gamma, double Epsilon, double B)
    : ResidualTerm
{
    internal override string Kind => "gaoB";

    internal override ResidualTerm Map(IFieldMapper fields) => new GaoBTerm(
        fields.Number("n", N),
        fields.Number("t", T),
        fields.Number("d", D),
        fields.Number("eta", Eta),
        fields.Number("beta", Beta),
        fields.Number("gamma", Gamma),
        fields.Number("epsilon", Epsilon),
        fields.Number("b", B));
}

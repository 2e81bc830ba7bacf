using FluidFiles.Model;

namespace FluidFiles;

/// <summary>n τ^t δ^d exp(−η (δ − ε)² − β (τ − γ)²).</summary>
/// <param name="N">The coefficient.</param>
/// <param name="T">The exponent of τ.</param>
/// <param name="D">The exponent of δ.</param>
/// <param name="Eta">η, the sharpness of the bell in δ.</param>
/// <param name="Beta">β, the sharpness of the bell in τ.</param>
/// <param name="Gamma">γ, the centre of the bell in τ.</param>
/// <param name="Epsilon">ε, the centre of the bell in δ.</param>
public sealed record GaussianTerm(double N, double T, double D, double Eta, double Beta, double Gamma, double Epsilon)
    : ResidualTerm
{
    internal override string Kind => "gaussian";

    internal override ResidualTerm Map(IFieldMapper fields) => new GaussianTerm(
        fields.Number("n", N),
        fields.Number("t", T),
        fields.Number("d", D),
        fields.Number("eta", Eta),
        fields.Number("beta", Beta),
        fields.Number("gamma", Gamma),
        fields.Number("epsilon", Epsilon));
}

using FluidFiles.Model;

namespace FluidFiles;

/// <summary>m a (ln X − X/2 + 1/2); X = 2/(1 + √(1 + 4Δδ)), Δ = κ (e^(ετ) − 1)(2 − y)/(2 (1 − y)³), y = v δ.</summary>
/// <param name="A">The number of association sites.</param>
/// <param name="M">The scale of the term.</param>
/// <param name="Epsilon">ε, the reduced association energy.</param>
/// <param name="Kappa">κ, the reduced association volume.</param>
/// <param name="Volume">v, the packing fraction at δ = 1.</param>
public sealed record AssociatingTerm(double A, double M, double Epsilon, double Kappa, double Volume) : ResidualTerm
{
    internal override string Kind => "associating";

    internal override ResidualTerm Map(IFieldMapper fields) => new AssociatingTerm(
        fields.Number("a", A),
        fields.Number("m", M),
        fields.Number("epsilon", Epsilon),
        fields.Number("kappa", Kappa),
        fields.Number("volume", Volume));
}

using FluidFiles.Model;

namespace FluidFiles;

/// <summary>n Δ^b δ exp(−C (δ − 1)² − D (τ − 1)²), where Δ = θ² + B |δ − 1|^(2a) and θ = 1 − τ + A |δ − 1|^(1/β).</summary>
/// <param name="N">The coefficient.</param>
/// <param name="ExponentA">The exponent a.</param>
/// <param name="ExponentB">The exponent b.</param>
/// <param name="Beta">The exponent β.</param>
/// <param name="A">The amplitude in θ.</param>
/// <param name="B">The amplitude in Δ.</param>
/// <param name="C">The sharpness in δ.</param>
/// <param name="D">The sharpness in τ.</param>
public sealed record NonAnalyticTerm(double N, double ExponentA, double ExponentB, double Beta, double A, double B, double C, double D)
    : ResidualTerm
{
    internal override string Kind => "nonAnalytic";

    internal override ResidualTerm Map(IFieldMapper fields) => new NonAnalyticTerm(
        fields.Number("n", N),
        fields.Number("a", ExponentA),
        fields.Number("b", ExponentB),
        fields.Number("beta", Beta),
        fields.Number("A", A),
        fields.Number("B", B),
        fields.Number("C", C),
        fields.Number("D", D));
}

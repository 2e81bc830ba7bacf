using FluidFiles.Model;

namespace FluidFiles;

/// <summary>n ln(c + d e^(−θ/T)) in α0. With c = 1 and d = −1 it is a <see cref="PlanckEinsteinTerm"/>, and is held as one.</summary>
/// <param name="N">The amplitude.</param>
/// <param name="Theta">θ, in K, of either sign.</param>
/// <param name="C">The constant in the logarithm.</param>
/// <param name="D">The factor of the exponential.</param>
public sealed record GeneralizedPlanckEinsteinTerm(double N, double Theta, double C, double D) : IdealGasTerm
{
    internal override string Kind => "generalizedPlanckEinstein";

    internal override IdealGasTerm Map(IFieldMapper fields) => new GeneralizedPlanckEinsteinTerm(
        fields.Number("n", N),
        fields.Number("theta", Theta, Quantity.Temperature),
        fields.Number("c", C),
        fields.Number("d", D));
}

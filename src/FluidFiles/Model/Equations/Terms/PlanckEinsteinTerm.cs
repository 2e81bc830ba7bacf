using FluidFiles.Model;

namespace FluidFiles;

/// <summary>A vibration: n ln(1 − e^(−u)) in α0, which is n u² e^u/(e^u − 1)² in cp0/R, with u = θ/T.</summary>
/// <param name="N">The amplitude.</param>
/// <param name="Theta">θ, the characteristic temperature in K.</param>
public sealed record PlanckEinsteinTerm(double N, double Theta) : IdealGasTerm
{
    internal override string Kind => "planckEinstein";

    internal override IdealGasTerm Map(IFieldMapper fields) => new PlanckEinsteinTerm(
        fields.Number("n", N),
        fields.Number("theta", Theta, Quantity.Temperature));
}

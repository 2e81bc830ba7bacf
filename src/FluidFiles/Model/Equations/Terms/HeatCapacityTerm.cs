using FluidFiles.Model;

namespace FluidFiles;

/// <summary>A power of temperature: c (T/K)^t in cp0/R.</summary>
/// <remarks>
/// In α0 it is c ln τ for t = 0, −(c/T) ln τ for t = −1, and otherwise −c T^t/(t (t + 1)); to that,
/// <see cref="IntegratedFrom"/> adds a linear function of τ.
/// </remarks>
/// <param name="C">The coefficient.</param>
/// <param name="T">The exponent.</param>
public sealed record HeatCapacityTerm(double C, double T) : IdealGasTerm
{
    /// <summary>The temperature in K, if any, at which the term adds nothing to enthalpy and entropy.</summary>
    public double? IntegratedFrom { get; init; }

    internal override string Kind => "heatCapacity";

    /// <summary>The constants in the a1 + a2 τ that <see cref="IntegratedFrom"/> adds to α0.</summary>
    /// <remarks>With H and S the term's share of h/R and s/R at T0 before the addition, a1 = S and a2 = −H/Tr.</remarks>
    internal (double A1, double A2) LowerLimit(double reducingTemperature)
    {
        if (IntegratedFrom is not { } from)
        {
            return (0, 0);
        }

        double logTau = Math.Log(reducingTemperature / from);
        (double enthalpy, double entropy) = T switch
        {
            0 => (C * from, C * (1 - logTau)),
            -1 => (-C * (logTau + 1), -C / from),
            _ => (C * Math.Pow(from, T + 1) / (T + 1), C * Math.Pow(from, T) / T),
        };
        return (entropy, -enthalpy / reducingTemperature);
    }

    internal override IdealGasTerm Map(IFieldMapper fields) => new HeatCapacityTerm(
        fields.Number("c", C, Quantity.ReducedHeatCapacity),
        fields.Number("t", T))
    {
        IntegratedFrom = fields.OptionalNumber("integratedFrom", IntegratedFrom, Quantity.Temperature),
    };
}

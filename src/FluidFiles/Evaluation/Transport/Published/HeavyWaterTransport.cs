using FluidFiles.Model;
using static FluidFiles.Model.HeavyWater.Constants;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The formulations of <see cref="HeavyWater"/> at one state.</summary>
internal readonly struct HeavyWaterTransport(PublishedTransport model, TransportContext context, double temperature, double density)
{
    private readonly double x = temperature / (model.ReducingTemperature ?? HeavyWater.Viscosity.ReducingTemperature);
    private readonly double delta = density / (model.ReducingDensity ?? HeavyWater.Viscosity.ReducingMassDensity / context.MolarMass);

    /// <summary>In Pa s.</summary>
    public double Viscosity() => HeavyWater.Viscosity.AtReduced(1 / x, delta);

    /// <summary>In W/(m K).</summary>
    public double Conductivity()
    {
        double dilute = Monomial.Sum(HeavyWater.DiluteConductivity, x);
        double residual = Monomial.Sum(HeavyWater.ResidualConductivity, delta) + (B0 * (1 - Math.Exp(Be * delta)));
        double f1 = Math.Exp(x * (CT1 + (CT2 * x)));
        double liquid = D1 * Math.Pow(f1, 1.2) * (1 - Math.Exp(-Math.Pow(delta / 2.5, 10)));
        return HeavyWater.ConductivityScale * (dilute + residual + liquid + Critical(f1));
    }

    private double Critical(double f1)
    {
        // The two terms in brackets fade as the temperature nears this reduced one.
        const double Limit = 1.1;
        double f2 = Math.Exp(CR1 * Math.Pow(delta - 1, 2)) + (CR2 * Math.Exp(CR3 * Math.Pow(delta - Rho1, 2)));
        double distance = (x / (Math.Abs(x - Limit) + Limit)) - 1;
        double first = C2 * Math.Pow(f1, 4) / (1 + Math.Exp((60 * distance) + 20));
        double second = 3.5 * f2 / (1 + Math.Exp((100 * distance) + 15));
        return C1 * f1 * f2 * (1 + (f2 * f2 * (first + second)));
    }
}

using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The conductivity of Younglove and Ely, J. Phys. Chem. Ref. Data 16, 577 (1987), in W/(m K).</summary>
internal sealed class Younglove(YoungloveConductivity model, TransportContext context)
{
    private readonly YoungloveViscosity viscosity = new()
    {
        Initial = [.. model.Viscosity.Take(YoungloveViscosity.InitialCount)],
        Dense = [.. model.Viscosity.Skip(YoungloveViscosity.InitialCount)],
        ReducingDensity = context.Critical.Density,
    };

    /// <summary>λ0 = (η0 R/M) [15/4 + (G1 + G2 (ε/k)/T)(cp0/R − 5/2)].</summary>
    public double Dilute(double temperature)
    {
        double factor = model.Internal[0] + (model.Internal[1] * model.Potential.EpsilonOverK / temperature);
        return DiluteConductivities.Eucken(DiluteViscosity(temperature), factor, context, temperature);
    }

    public double Background(double temperature, double density)
    {
        ValueList<double> e = model.Dense;
        double litres = density / 1000;
        double linear = e[0] + ((e[1] + (e[2] / temperature)) / temperature);
        double quadratic = e[3] + ((e[4] + (e[5] / temperature)) / temperature);
        return litres * (linear + (litres * quadratic)) / (1 + (litres * (e[6] + (e[7] / temperature))));
    }

    /// <summary>λc = X4 k (T (∂p/∂T) ρc/ρ)² χ^X3 exp(−X1 ΔT⁴ − X2 Δρ⁴)/(6π η Z pc), with the reduced compressibility χ.</summary>
    public double Enhancement(ref TransportState state)
    {
        double temperature = state.Temperature;
        double density = state.Density;
        ValueList<double> x = model.Critical;
        CriticalConstants critical = context.Critical;
        double thermalPressure = critical.Density * context.GasConstant * temperature * state.Point.ThermalPressure;
        double compressibility = critical.Pressure * density / (Math.Pow(critical.Density, 2) * state.PressureSlope);
        double damping = Math.Exp(
            (-x[0] * Math.Pow((temperature / critical.Temperature) - 1, 4)) - (x[1] * Math.Pow((density / critical.Density) - 1, 4)));
        double friction = 6 * Math.PI * x[4] * (DiluteViscosity(temperature) + viscosity.At(temperature, density));
        return x[3] * x[5] * thermalPressure * thermalPressure * Math.Pow(compressibility, x[2]) * damping / (critical.Pressure * friction);
    }

    // In Pa s.
    private double DiluteViscosity(double temperature) => 1e-6 * model.Coefficient * Math.Sqrt(temperature)
        / (model.Potential.SquareNanometres * model.CollisionIntegral.At(temperature / model.Potential.EpsilonOverK));
}

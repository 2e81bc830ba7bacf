using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The conductivity of <see cref="Helium"/>, in W/(m K). Its critical enhancement has the form that CoolProp gives it.</summary>
internal static class HeliumConductivity
{
    // The critical point of the correlation, in K, kg/m³ and Pa.
    private const double CriticalTemperature = 5.18992;
    private const double CriticalMassDensity = 69.158;
    private const double CriticalPressure = 227460;

    // The enhancement is added between these temperatures, in K.
    private const double Coldest = 3.5;
    private const double Warmest = 12;

    // In SI units. It is the product of two factors that CoolProp's authors report from REFPROP and do not find in the paper.
    private const double Amplitude = 3.4685233e-17 * 3.726229668;

    /// <summary>The dilute gas and the background, at a mass density in kg/m³.</summary>
    public static double Regular(double temperature, double massDensity)
    {
        double dilute = Helium.DilutePower.N * Math.Pow(temperature, Helium.DilutePower.T)
            * Math.Exp(Monomial.Sum(Helium.DiluteExponent, temperature));
        if (massDensity == 0)
        {
            return dilute;
        }

        double root = Math.Cbrt(temperature);
        double logarithmic = DensityTerm.Sum(Helium.Logarithmic, root, massDensity) * Math.Log(massDensity / Helium.LogarithmicDensity);
        return dilute + DensityTerm.Sum(Helium.Polynomial, root, massDensity) + logarithmic;
    }

    /// <summary>λc η = A √κ T² (∂p/∂T)²/ρ, damped with the distance from the critical point.</summary>
    public static double EnhancementTimesViscosity(ref TransportState state)
    {
        double temperature = state.Temperature;
        double density = state.Density;
        if (temperature is <= Coldest or >= Warmest || density == 0)
        {
            return 0;
        }

        double massDensity = density * state.Context.MolarMass;
        double thermal = Math.Abs((temperature / CriticalTemperature) - 1);
        double dense = Math.Abs((massDensity / CriticalMassDensity) - 1);
        double compressibility = 1 / (density * state.PressureSlope);

        // Within an ellipse around the critical point, a scaled equation gradually takes over from the equation of state.
        double distance = Math.Pow(thermal / 0.2, 2) + Math.Pow(dense / 0.25, 2);
        if (distance <= 1)
        {
            compressibility = double.Lerp(ScaledCompressibility(thermal, dense, massDensity), compressibility, distance);
        }

        double thermalPressure = density * state.Context.GasConstant * temperature * state.Point.ThermalPressure;
        double damping = Math.Exp((-18.66 * thermal * thermal) - (4.25 * Math.Pow(dense, 4)));
        return Amplitude * Math.Sqrt(compressibility) * thermalPressure * thermalPressure * damping / massDensity;
    }

    // 1/κ = pc (ρ/ρc)² Δρ^(δ−1) (δ h − x h′/β), with h = E1 u (1 + E2 u^(2/β))^((γ−1)/(2β)) and u = 1 + x/x0.
    private static double ScaledCompressibility(double thermal, double dense, double massDensity)
    {
        const double X0 = 0.392, E1 = 2.8461, E2 = 0.27156, Beta = 0.3554, Gamma = 1.1743, Delta = 4.304;
        double x = Math.Pow(thermal / dense, 1 / Beta);
        double u = 1 + (x / X0);
        double power = E2 * Math.Pow(u, 2 / Beta);
        double h = E1 * u * Math.Pow(1 + power, (Gamma - 1) / (2 * Beta));
        double logarithmicSlope = (1 + ((Gamma - 1) / (Beta * Beta) * power / (1 + power))) / (x + X0);
        double stiffness = Math.Pow(dense, Delta - 1) * h * (Delta - (x * logarithmicSlope / Beta));
        return 1 / (CriticalPressure * Math.Pow(massDensity / CriticalMassDensity, 2) * stiffness);
    }
}

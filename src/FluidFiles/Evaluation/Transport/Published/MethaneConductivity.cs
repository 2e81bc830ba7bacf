using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The conductivity of <see cref="Methane"/> at one state, in W/(m K). It uses the viscosity of the same paper.</summary>
internal readonly struct MethaneConductivity(PublishedTransport model, TransportContext context, double temperature, double density)
{
    // Where both 1 − T/Tc and 1 − ρ/ρc are smaller than this, a scaled equation gives the compressibility.
    private const double ScaledRegion = 0.03;

    private static readonly ValueList<DensityTerm> ViscosityNumerator =
    [
        new(0.41250137, 0, 1), new(-0.14390912, -1, 1), new(0.10366993, 0, 2), new(0.40287464, -1, 2), new(-0.24903524, -1.5, 2),
        new(-0.12953131, 0, 3), new(0.06575776, -2, 3), new(0.02566628, 0, 4), new(-0.03716526, -1, 4),
    ];

    private static readonly ValueList<DensityTerm> ViscosityDenominator = [new(1, 0, 0), new(-0.38798341, 0, 1), new(0.03533815, -1, 1)];

    private readonly double x = temperature / (model.ReducingTemperature ?? Methane.Residual.ReducingTemperature);
    private readonly double delta = density / (model.ReducingDensity ?? Methane.Residual.ReducingDensity);

    /// <summary>The dilute gas and the background.</summary>
    public double Regular()
    {
        // R/M in the unit of the result over µPa s, to the paper's digits.
        const double GasConstant = 0.51828e-3;
        double reduced = temperature / Methane.Dilute.ReducingTemperature;
        double internalFactor = Methane.Dilute.Terms[0].N + (Methane.Dilute.Terms[1].N / reduced);
        double dilute = GasConstant * DiluteViscosity() * (3.75 + (internalFactor * (context.IdealHeatCapacity(temperature) - 2.5)));
        double vapor = Methane.VaporTerm * delta * delta / SaturatedVapor();
        return dilute + (Methane.Residual.Scale * (DensityTerm.Sum(Methane.Residual.Terms, x, delta) + vapor));
    }

    /// <summary>λc = Λ (x/η) x (∂p/∂T over ρR)² χ^0.4681 F, with the damping function F.</summary>
    public double Enhancement()
    {
        // As in CoolProp, the derivatives of the equation are scaled by the paper's τ and δ, and not by the equation's own.
        CriticalConstants reducing = context.Reducing;
        double densityRatio = density == 0 ? 1 : delta * reducing.Density / density;
        double temperatureRatio = temperature / (x * reducing.Temperature);
        Jet residual = context.Residual(temperature, density);
        double thermalPressure = 1 + (densityRatio * (residual.A01 - (temperatureRatio * residual.A11)));
        double stiffness = 1 + (densityRatio * ((2 * residual.A01) + (densityRatio * residual.A02)));

        double thermal = 1 - x;
        double dense = 1 - delta;
        bool isScaled = Math.Abs(thermal) < ScaledRegion && Math.Abs(dense) < ScaledRegion;
        double compressibility = isScaled ? ScaledCompressibility(thermal, Math.Abs(dense)) : 0.28631 * delta / (x * stiffness);
        double damping = Math.Exp((-2.646 * Math.Sqrt(Math.Abs(thermal))) - (dense * ((2.678 * dense) - 0.637)));
        double excess = 12.149 * DensityTerm.Sum(ViscosityNumerator, x, delta) / DensityTerm.Sum(ViscosityDenominator, x, delta);
        return 91.855e-3 * Math.Pow(x * thermalPressure, 2) * Math.Pow(compressibility, 0.4681) * damping / (DiluteViscosity() + excess);
    }

    private static double ScaledCompressibility(double thermal, double dense)
    {
        const double Gamma = 1.19, Lambda = 0.0801, Beta = 0.355;
        const double W = -1.401, S = -6.098, E = 0.287, A = 3.352, B = 0.732, R = 0.535, Q = 0.1133;
        if (dense == 0)
        {
            return Lambda * Math.Pow(Math.Abs(thermal), -Gamma);
        }

        double scaled = thermal / Math.Pow(dense, 1 / Beta);
        double theta = 1 + (E * Math.Pow(Math.Max(0, 1 + (S * scaled)), 2 * Beta));
        return Q * Math.Pow(theta, B) / (Math.Pow(dense, A) * (theta + (W * scaled * (theta + R))));
    }

    // In µPa s.
    private double DiluteViscosity()
    {
        double reduced = temperature / Methane.Dilute.ReducingTemperature;
        return 10.5 * Math.Sqrt(reduced) * Monomial.Sum(Hydrocarbons.ReciprocalCollisionIntegral, reduced);
    }

    // The reduced density of the saturated vapour for a vapour below the critical temperature, and 1 for any other state.
    private double SaturatedVapor()
    {
        CriticalConstants critical = context.Critical;
        bool isVapor = temperature < critical.Temperature && density > 0 && density < critical.Density;
        return isVapor ? context.SaturatedVaporDensity(temperature) / critical.Density : 1;
    }
}

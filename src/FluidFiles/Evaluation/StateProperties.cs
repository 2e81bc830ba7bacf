using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Kernels;

namespace FluidFiles.Evaluation;

/// <summary>The formula of each <see cref="StateProperty"/>. Where a property does not exist, the result is not finite.</summary>
internal static class StateProperties
{
    /// <summary>The common properties are here, where a constant <paramref name="property"/> leaves only its own formula.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Compute(Evaluator source, in Point point, StateProperty property)
    {
        double r = point.Phase == Phase.TwoPhase ? double.NaN : source.Surface.GasConstant;
        return property switch
        {
            StateProperty.Enthalpy => point.Enthalpy,
            StateProperty.Entropy => point.Entropy,
            StateProperty.IsochoricHeatCapacity => r * point.ReducedCv,
            StateProperty.IsobaricHeatCapacity => point.Diverges ? double.NaN : r * point.ReducedCp,
            StateProperty.SpeedOfSound => Math.Sqrt(r * point.Temperature / source.Equation.MolarMass * point.IsentropicStiffness),
            _ => OfAnyPhase(source.Surface, point, property),
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double OfAnyPhase(HelmholtzSurface surface, Point point, StateProperty property) => property switch
    {
        StateProperty.Temperature => point.Temperature,
        StateProperty.Pressure => point.Pressure,
        StateProperty.Density => point.Density,
        StateProperty.InternalEnergy => point.Enthalpy - surface.FlowWork(point),
        StateProperty.GibbsEnergy => point.Enthalpy - (point.Temperature * point.Entropy),
        StateProperty.HelmholtzEnergy => point.Enthalpy - surface.FlowWork(point) - (point.Temperature * point.Entropy),
        StateProperty.CompressibilityFactor => surface.FlowWork(point) / (surface.GasConstant * point.Temperature),
        StateProperty.Quality => point.Quality,
        StateProperty.Fugacity => point.Density * surface.GasConstant * point.Temperature * Math.Exp(point.A00 + point.A01),
        StateProperty.SecondVirialCoefficient => surface.Virial(point.Temperature).A01 / surface.ReducingDensity,
        StateProperty.ThirdVirialCoefficient => surface.Virial(point.Temperature).A02 / Math.Pow(surface.ReducingDensity, 2),
        StateProperty.FourthVirialCoefficient => surface.Virial(point.Temperature).A03 / (2 * Math.Pow(surface.ReducingDensity, 3)),
        StateProperty.AcousticVirialCoefficient => AcousticVirial(surface, point.Temperature),

        // Enum.IsDefined would allocate its table anew after each garbage collection.
        < StateProperty.Temperature or > StateProperty.AcousticVirialCoefficient =>
            throw new ArgumentOutOfRangeException(nameof(property), property, "There is no such property."),
        _ => point.Phase == Phase.TwoPhase ? double.NaN : OfOnePhase(surface, point, property),
    };

    private static double OfOnePhase(HelmholtzSurface surface, in Point point, StateProperty property)
    {
        double stiffness = point.Diverges ? double.NaN : point.Stiffness;
        return property switch
        {
            StateProperty.ResidualHelmholtzEnergy => point.A00,
            StateProperty.GruneisenParameter => point.ThermalPressure / point.ReducedCv,
            StateProperty.JouleThomsonCoefficient => JouleThomson(surface, point),
            StateProperty.IsothermalCompressibility => 1 / (point.Density * surface.GasConstant * point.Temperature * stiffness),
            StateProperty.IsobaricExpansivity => point.ThermalPressure / (point.Temperature * stiffness),
            _ when point.IsFromGivenDerivatives => double.NaN,
            StateProperty.PhaseIdentificationParameter => PhaseIdentification(surface, point, stiffness),
            _ => FundamentalDerivative(surface, point),
        };
    }

    /// <summary>βa = 2B + 2 (γ − 1) T B′ + (γ − 1)² T² B″/γ, with γ that of the ideal gas.</summary>
    private static double AcousticVirial(HelmholtzSurface surface, double temperature)
    {
        Jet b = surface.Virial(temperature);
        double excess = 1 / surface.At(temperature, 0).ReducedCv;
        return ((2 * b.A01) - (2 * excess * b.A11) + (excess * excess / (1 + excess) * (b.A21 + (2 * b.A11)))) / surface.ReducingDensity;
    }

    /// <summary>μ = −(A01 + A02 + A11)/(ρ cp ∂p/∂ρ/(RT)), which tends to (T B′ − B)/cp0.</summary>
    private static double JouleThomson(HelmholtzSurface surface, in Point point)
    {
        Jet b = point.Density == 0 ? surface.Virial(point.Temperature) : default;
        double imbalance = point.Density == 0
            ? (b.A01 + b.A11) / surface.ReducingDensity
            : (point.A01 + point.A02 + point.A11) / point.Density;
        return -imbalance / (surface.GasConstant * point.ReducedCv * point.IsentropicStiffness);
    }

    private static double PhaseIdentification(HelmholtzSurface surface, in Point point, double stiffness)
    {
        Jet a = surface.Residual(point.Temperature, point.Density);
        double mixed = stiffness - (2 * a.A11) - a.A12;
        return 2 - ((mixed / point.ThermalPressure) - (HelmholtzSurface.Curvature(a) / stiffness));
    }

    /// <summary>Γ = 1 + ½ d ln w²/d ln ρ along an isentrope, on which d ln T/d ln ρ is the Grüneisen parameter G.</summary>
    private static double FundamentalDerivative(HelmholtzSurface surface, in Point point)
    {
        Jet a = surface.Residual(point.Temperature, point.Density);
        IdealDerivatives ideal = surface.Ideal(surface.Reduce(point.Temperature, point.Density));
        double g = point.ThermalPressure / point.ReducedCv;

        // The changes of the three factors of w², each as δ ∂/∂δ − G τ ∂/∂τ.
        double stiffness = HelmholtzSurface.Curvature(a) - (g * ((2 * a.A11) + a.A12));
        double thermal = a.A01 + a.A02 - a.A11 - a.A12 + (g * a.A21);
        double cv = -a.A21 + (g * (a.A30 + ideal.A30 - (2 * point.ReducedCv)));
        return 1 + (0.5 * (g + ((stiffness + (2 * g * thermal) - (g * g * cv)) / point.IsentropicStiffness)));
    }
}

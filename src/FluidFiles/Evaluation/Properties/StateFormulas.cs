using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Kernels;

namespace FluidFiles.Evaluation.Properties;

/// <summary>A property of a state, in SI molar units. Where the property does not exist, the result is not finite.</summary>
internal delegate double StateFormula(Evaluator source, in Point point);

/// <summary>The formulas that are too long for their row of the <see cref="PropertyTable"/>.</summary>
internal static class StateFormulas
{
    /// <summary>
    /// Computes a property by its row. The five commonest have a shortcut: where <paramref name="property"/> is a constant, the
    /// compiler reduces the call to that one formula.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Compute(Evaluator source, in Point point, StateProperty property) => property switch
    {
        StateProperty.Enthalpy => point.Enthalpy,
        StateProperty.Entropy => point.Entropy,
        StateProperty.IsochoricHeatCapacity when point.Phase != Phase.TwoPhase => IsochoricHeatCapacity(source, point),
        StateProperty.IsobaricHeatCapacity when point.Phase != Phase.TwoPhase => IsobaricHeatCapacity(source, point),
        StateProperty.SpeedOfSound when point.Phase != Phase.TwoPhase => SpeedOfSound(source, point),
        _ => ComputeByRow(source, point, property),
    };

    public static double InternalEnergy(Evaluator source, in Point point) => point.Enthalpy - source.Surface.FlowWork(point);

    public static double GibbsEnergy(Evaluator source, in Point point) => point.Enthalpy - (point.Temperature * point.Entropy);

    public static double HelmholtzEnergy(Evaluator source, in Point point) =>
        InternalEnergy(source, point) - (point.Temperature * point.Entropy);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double IsochoricHeatCapacity(Evaluator source, in Point point) => source.Surface.GasConstant * point.ReducedCv;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double IsobaricHeatCapacity(Evaluator source, in Point point) =>
        point.HasZeroStiffness ? double.NaN : source.Surface.GasConstant * point.ReducedCp;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SpeedOfSound(Evaluator source, in Point point) =>
        Math.Sqrt(source.Surface.GasConstant * point.Temperature / source.Equation.MolarMass * point.IsentropicStiffness);

    public static double CompressibilityFactor(Evaluator source, in Point point) =>
        source.Surface.FlowWork(point) / (source.Surface.GasConstant * point.Temperature);

    public static double Fugacity(Evaluator source, in Point point) =>
        point.Density * source.Surface.GasConstant * point.Temperature * Math.Exp(point.A00 + point.A01);

    public static double IsothermalCompressibility(Evaluator source, in Point point) =>
        1 / (point.Density * source.Surface.GasConstant * point.Temperature * StiffnessAsDivisor(point));

    public static double IsobaricExpansivity(Evaluator source, in Point point) =>
        point.ThermalPressure / (point.Temperature * StiffnessAsDivisor(point));

    public static double SecondVirial(Evaluator source, in Point point) =>
        source.Surface.Virial(point.Temperature).A01 / source.Surface.ReducingDensity;

    public static double ThirdVirial(Evaluator source, in Point point) =>
        source.Surface.Virial(point.Temperature).A02 / Math.Pow(source.Surface.ReducingDensity, 2);

    public static double FourthVirial(Evaluator source, in Point point) =>
        source.Surface.Virial(point.Temperature).A03 / (2 * Math.Pow(source.Surface.ReducingDensity, 3));

    /// <summary>βa = 2B + 2 (γ − 1) T B′ + (γ − 1)² T² B″/γ, with γ that of the ideal gas.</summary>
    public static double AcousticVirial(Evaluator source, in Point point)
    {
        HelmholtzSurface surface = source.Surface;
        Jet b = surface.Virial(point.Temperature);
        double gammaMinusOne = 1 / surface.At(point.Temperature, 0).ReducedCv;
        double slopeTerm = 2 * gammaMinusOne * b.A11;
        double curvatureTerm = gammaMinusOne * gammaMinusOne / (1 + gammaMinusOne) * (b.A21 + (2 * b.A11));
        return ((2 * b.A01) - slopeTerm + curvatureTerm) / surface.ReducingDensity;
    }

    /// <summary>μ = −(A01 + A02 + A11)/(ρ cp ∂p/∂ρ/(RT)), which tends to (T B′ − B)/cp0 at zero density.</summary>
    public static double JouleThomsonCoefficient(Evaluator source, in Point point)
    {
        HelmholtzSurface surface = source.Surface;
        double numerator = (point.A01 + point.A02 + point.A11) / point.Density;
        if (point.Density == 0)
        {
            Jet b = surface.Virial(point.Temperature);
            numerator = (b.A01 + b.A11) / surface.ReducingDensity;
        }

        return -numerator / (surface.GasConstant * point.ReducedCv * point.IsentropicStiffness);
    }

    public static double PhaseIdentificationParameter(Evaluator source, in Point point)
    {
        Jet a = source.Surface.Residual(point.Temperature, point.Density);
        double stiffness = StiffnessAsDivisor(point);
        double mixedDerivative = stiffness - (2 * a.A11) - a.A12;
        return 2 - ((mixedDerivative / point.ThermalPressure) - (HelmholtzSurface.Curvature(a) / stiffness));
    }

    /// <summary>Γ = 1 + ½ d ln w²/d ln ρ along an isentrope, on which d ln T/d ln ρ is the Grüneisen parameter G.</summary>
    public static double FundamentalDerivative(Evaluator source, in Point point)
    {
        HelmholtzSurface surface = source.Surface;
        Jet a = surface.Residual(point.Temperature, point.Density);
        IdealDerivatives ideal = surface.Ideal(surface.Reduce(point.Temperature, point.Density));
        double g = point.ThermalPressure / point.ReducedCv;

        // The changes of the three factors of w², each as δ ∂/∂δ − G τ ∂/∂τ.
        double stiffness = HelmholtzSurface.Curvature(a) - (g * ((2 * a.A11) + a.A12));
        double thermal = a.A01 + a.A02 - a.A11 - a.A12 + (g * a.A21);
        double cv = -a.A21 + (g * (a.A30 + ideal.A30 - (2 * point.ReducedCv)));
        return 1 + (0.5 * (g + ((stiffness + (2 * g * thermal) - (g * g * cv)) / point.IsentropicStiffness)));
    }

    /// <summary>α0, with the integration constants that the reference state fixes.</summary>
    public static double IdealGasHelmholtzEnergy(Evaluator source, in Point point)
    {
        HelmholtzSurface surface = source.Surface;
        double withoutConstants = surface.Ideal(surface.Reduce(point.Temperature, point.Density)).A00;
        double constants = ((source.Offsets.Enthalpy / point.Temperature) - source.Offsets.Entropy) / surface.GasConstant;
        return withoutConstants + constants;
    }

    public static double IdealGasHeatCapacity(Evaluator source, in Point point) =>
        source.Surface.GasConstant * source.Surface.At(point.Temperature, 0).ReducedCp;

    // The point is passed by value so that callers of the shortcuts can keep theirs in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ComputeByRow(Evaluator source, Point point, StateProperty property) =>
        PropertyTable.Of(property).Compute(source, point);

    // A stiffness that is only rounding error would turn an infinite property into a large and plausible number.
    private static double StiffnessAsDivisor(in Point point) => point.HasZeroStiffness ? double.NaN : point.Stiffness;
}

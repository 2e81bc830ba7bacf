using FluidFiles.Evaluation;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Correlations;

/// <summary>
/// Estimates a fluid's viscosity, conductivity and surface tension from its equation of state and its constants, and from no correlation
/// of its file. Values are in SI units, and NaN where the file lacks what they take.
/// </summary>
internal sealed class FluidEstimates
{
    // Pitzer defines the acentric factor by the vapour pressure at this T/Tc.
    private const double PitzerTemperature = 0.7;

    // About the median of the fluids for which equations are published.
    private const double TypicalAcentricFactor = 0.25;

    // Deuterium has −0.14, and neon, the next, −0.04.
    private const double HighestQuantumAcentricFactor = -0.1;

    // Hydrogen bonds give a small molecule the acentric factor of a large one. With Vc in cm³/mol, ω/√Vc is 0.030 for ammonia and about
    // 0.05 for water and the light alcohols, and at most 0.026 for hydrocarbons and refrigerants.
    private const double LowestAssociation = 0.028;

    // The modified Eucken relation is λ0 = (η0 R/M) [15/4 + 1.32 (cp0/R − 5/2)].
    private const double TranslationalWeight = 3.75;
    private const double InternalWeight = 1.32;
    private const double TranslationalCapacity = 2.5;

    // The fit of the dense viscosity turns over beyond this scaled entropy, where liquids are close to a glass.
    private const double HighestScaledEntropy = 9;

    private readonly double criticalEntropy = double.NaN;

    public FluidEstimates(Fluid fluid)
    {
        Critical = CriticalConstants.Stated(fluid);
        double? acentricFactor = fluid.MainEquation?.Stated.AcentricFactor ?? fluid.Stated.AcentricFactor;
        Equation = fluid.MainEquation is null ? null : EquationUnderTest.Of(fluid, 0);
        if (Equation is { Equation: MultiparameterEquation or BenedictWebbRubinEquation, DescribesLiquid: true, Critical.Pressure: > 0 })
        {
            Point own = Equation.Critical;
            Critical = Critical with { Temperature = own.Temperature, Density = own.Density, Pressure = own.Pressure };
            criticalEntropy = ResidualEntropy(own.Temperature, own.Density);
            double pressure = Equation.Saturation(PitzerTemperature * own.Temperature).Pressure;
            acentricFactor = pressure > 0 ? -1 - Math.Log10(pressure / own.Pressure) : acentricFactor;
        }

        AcentricFactor = acentricFactor ?? TypicalAcentricFactor;
        Family = acentricFactor is null ? FluidFamily.Unknown : Classify(AcentricFactor, Critical.Density);
    }

    /// <summary>The main equation, if it can be evaluated.</summary>
    public EquationUnderTest? Equation { get; }

    /// <summary>The equation's own critical point if <see cref="CoversDenseFluid"/>, and else the stated one.</summary>
    public CriticalConstants Critical { get; }

    public double AcentricFactor { get; }

    public FluidFamily Family { get; }

    /// <summary>Whether the equation is of a kind whose residual entropy is accurate in the liquid, as a cubic one's is not.</summary>
    public bool CoversDenseFluid => criticalEntropy > 0;

    /// <summary>The model of Chung et al. (1988) for this fluid, without a dipole moment, which few files give.</summary>
    public ChungViscosity Chung => new()
    {
        Property = CorrelatedProperty.Viscosity,
        CriticalTemperature = Critical.Temperature,
        CriticalDensity = Critical.Density,
        MolarMass = Critical.MolarMass,
        AcentricFactor = AcentricFactor,
    };

    /// <summary>s⁺ = −sr/R, the entropy that the fluid has lost against the ideal gas of its temperature and density.</summary>
    public double ResidualEntropy(double temperature, double density)
    {
        Jet residual = Equation?.Surface.Residual(temperature, density) ?? double.NaN;
        return residual.A00 - residual.A10;
    }

    /// <summary>s⁺/√s⁺c, in which the viscosities of small and large molecules fall closest to one curve.</summary>
    public double ScaledEntropy(double temperature, double density) => ResidualEntropy(temperature, density) / Math.Sqrt(criticalEntropy);

    public double GasViscosity(double temperature) => new Evaluation.Transport.Chung(Chung.Constants).DiluteViscosity(temperature);

    /// <summary>The conductivity of a gas whose molecules have no internal motions, which only add to it.</summary>
    public double MonatomicConductivity(double temperature) => TranslationalWeight * ConductivityScale(temperature);

    public double GasConductivity(double temperature)
    {
        double internalCapacity = (Equation?.IdealHeatCapacity(temperature) ?? double.NaN) - TranslationalCapacity;
        return MonatomicConductivity(temperature) + (InternalWeight * internalCapacity * ConductivityScale(temperature));
    }

    /// <summary>η0 + η⁺ n^(2/3) √(m k T)/s⁺^(2/3), where n is the number density and ln(1 + η⁺) is a cubic in the scaled entropy.</summary>
    /// <remarks>
    /// The coefficients are a robust fit to published models, as docs/validating-correlations.md describes. The term in the critical
    /// compressibility factor allows for chains, which are less viscous than round molecules at the same entropy.
    /// </remarks>
    public double DenseViscosity(double temperature, double density)
    {
        double x = Math.Min(ScaledEntropy(temperature, density), HighestScaledEntropy);
        double compressibility = Critical.Pressure / (Critical.Density * PhysicalConstants.GasConstant * Critical.Temperature);
        double quadratic = 0.1267 + (0.40 * (compressibility - 0.27));
        double reduced = Math.Exp((0.2393 * x) + (quadratic * x * x) - (0.00886 * x * x * x)) - 1;
        double moleculeMass = Critical.MolarMass / PhysicalConstants.Avogadro;
        double momentum = Math.Sqrt(moleculeMass * PhysicalConstants.Boltzmann * temperature);
        return GasViscosity(temperature) + (reduced * momentum * EntropyWeightedArealDensity(temperature, density));
    }

    /// <summary>λ0 + λ⁺ k n^(2/3) √(k T/m)/s⁺^(2/3), with λ⁺ a quadratic in s⁺ that was fitted likewise. It has no enhancement.</summary>
    public double DenseConductivity(double temperature, double density)
    {
        double entropy = ResidualEntropy(temperature, density);
        double reduced = (1.04 * entropy) + (1.19 * entropy * entropy);
        double speed = Math.Sqrt(PhysicalConstants.GasConstant * temperature / Critical.MolarMass);
        double residual = reduced * PhysicalConstants.Boltzmann * speed * EntropyWeightedArealDensity(temperature, density);
        return GasConductivity(temperature) + residual;
    }

    /// <summary>
    /// σ = k Tc nc^(2/3) (4.35 + 4.14 ω) t^1.26 (1 + 0.19 √t − 0.25 t) with t = 1 − T/Tc, the corresponding-states form of Miqueu et al.
    /// </summary>
    public double SurfaceTension(double reducedTemperature)
    {
        double t = 1 - reducedTemperature;
        double perArea = Math.Pow(PhysicalConstants.Avogadro * Critical.Density, 2.0 / 3);
        double scale = PhysicalConstants.Boltzmann * Critical.Temperature * perArea;
        return scale * (4.35 + (4.14 * AcentricFactor)) * Math.Pow(t, 1.26) * (1 + (0.19 * Math.Sqrt(t)) - (0.25 * t));
    }

    private static FluidFamily Classify(double acentricFactor, double criticalDensity)
    {
        if (acentricFactor < HighestQuantumAcentricFactor)
        {
            return FluidFamily.Quantum;
        }

        double cubicCentimetres = 1e6 / criticalDensity;
        return acentricFactor / Math.Sqrt(cubicCentimetres) > LowestAssociation ? FluidFamily.Associating : FluidFamily.Ordinary;
    }

    // η0 R/M.
    private double ConductivityScale(double temperature) => GasViscosity(temperature) * PhysicalConstants.GasConstant / Critical.MolarMass;

    // (n/s⁺)^(2/3).
    private double EntropyWeightedArealDensity(double temperature, double density) =>
        Math.Pow(PhysicalConstants.Avogadro * density / ResidualEntropy(temperature, density), 2.0 / 3);
}

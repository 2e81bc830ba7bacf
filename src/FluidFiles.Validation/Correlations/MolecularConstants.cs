using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>Checks the constants of a transport model that are universal, or that follow roughly from the critical point.</summary>
internal static class MolecularConstants
{
    // σ and ε/k are fitted together and make up for each other, so each may be this factor from the estimate of Chung et al.
    private const double DiameterFactor = 1.4;
    private const double WellDepthFactor = 3.5;

    /// <summary>The first constant that no fluid has. Its subject is a path within the correlation.</summary>
    public static Diagnostic? Check(Correlation model, CriticalConstants critical)
    {
        Bounded? unusual = OfPotential(model, critical).Concat(OfEnhancement(model, critical)).FirstOrDefault(each => each.IsOutside);
        if (unusual is null)
        {
            return null;
        }

        Diagnostic finding = CorrelationFindings.UnusualConstant(unusual.Name, unusual.Value, unusual.Low, unusual.High, unusual.Quantity);
        return finding with { Subject = $".{unusual.Field}" };
    }

    // Where a fitted collision integral goes with them, σ and ε/k are mere scales, and some models set them to 1.
    private static IEnumerable<Bounded> OfPotential(Correlation model, CriticalConstants critical)
    {
        LennardJones? potential = model switch
        {
            CorrespondingStates mapping => mapping.Potential,
            EntropyScaledViscosity scaled => scaled.Potential,
            AdditiveViscosity { Dilute: KineticDiluteViscosity } additive => additive.Potential,
            _ => null,
        };
        if (potential is null)
        {
            return [];
        }

        (double sigma, double depth) = LennardJones.Estimate(critical.Temperature, critical.Density);
        return
        [
            new("potential.sigma", "Lennard-Jones diameter σ",
                potential.Sigma, sigma / DiameterFactor, sigma * DiameterFactor, Quantity.Length),
            new("potential.epsilonOverK", "Lennard-Jones energy ε/k",
                potential.EpsilonOverK, depth / WellDepthFactor, depth * WellDepthFactor, Quantity.Temperature),
        ];
    }

    // ν, γ and R0 are universal, and differ only as the theory has been refined. The others span what has been fitted, from hydrogen to
    // heavy alkanes. Papers print the lengths in nm, and both formats want metres. A value that is not positive is reported as a defect.
    private static IEnumerable<Bounded> OfEnhancement(Correlation model, CriticalConstants critical)
    {
        if (CriticalEnhancement.Of(model) is not CrossoverEnhancement crossover)
        {
            return [];
        }

        double tc = critical.Temperature;
        return
        [
            Of("nu", "exponent ν", crossover.Nu, 0.6, 0.66),
            Of("gamma", "exponent γ", crossover.Gamma, 1.15, 1.3),
            Of("r0", "amplitude R0", crossover.R0, 0.9, 1.3),
            Of("susceptibilityAmplitude", "amplitude Γ", crossover.SusceptibilityAmplitude, 0.025, 0.15),
            Of("lengthAmplitude", "length ξ0", crossover.LengthAmplitude, 7e-11, 6e-10, Quantity.Length),
            Of("cutoffLength", "length 1/qD", crossover.CutoffLength, 1e-10, 3e-9, Quantity.Length),
            Of("referenceTemperature", "reference temperature", crossover.ReferenceTemperature, 1.2 * tc, 3 * tc, Quantity.Temperature),
        ];

        static Bounded Of(string field, string name, double value, double low, double high, Quantity quantity = Quantity.None) =>
            new($"enhancement.{field}", $"{name} of the critical enhancement", value, low, high, quantity);
    }

    private sealed record Bounded(string Field, string Name, double Value, double Low, double High, Quantity Quantity)
    {
        public bool IsOutside => Value < Low || Value > High;
    }
}

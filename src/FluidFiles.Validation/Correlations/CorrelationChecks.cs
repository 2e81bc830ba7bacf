using System.Diagnostics;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>Checks the correlations other than ancillaries against what is true of every fluid.</summary>
/// <remarks>The checks go by the property, so a new formula for a property needs no change here.</remarks>
internal static class CorrelationChecks
{
    // In m. The lengths of a critical enhancement are of the size of a molecule. Papers print them in nm, and both formats want metres.
    private const double ShortestLength = 2e-11;
    private const double LongestLength = 1e-8;

    // These bounds are wide enough for helium and for heavy esters, and narrow enough to catch a wrong power of ten.
    // A dilute gas may differ from kinetic theory by the factor. Viscosity is in Pa s, and conductivity in W/(m K).
    private const double KineticTheoryFactor = 3;
    private const double HighestPermittivity = 200;
    private const double HighestViscosity = 1e4;
    private const double HighestConductivity = 3;

    // A monatomic gas has λ = (15/4) η R/M, and internal motions only add to that.
    private const double MonatomicConductivityFactor = 3.75;

    /// <summary>Gives at most one diagnostic for each correlation.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="referenceFluids">Without it, a recommended corresponding-states model is reported as not checked.</param>
    /// <param name="cancellation">Ends the checks.</param>
    public static IEnumerable<Diagnostic> Check(Fluid fluid, IFluidResolver? referenceFluids, CancellationToken cancellation = default)
    {
        foreach ((int i, Correlation model) in fluid.Correlations.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            if (model.Property.IsTransportOrBoundary() && Check(fluid, model, referenceFluids) is { } finding)
            {
                yield return finding with { Subject = $"correlations[{i}]{finding.Subject}" };
            }
        }
    }

    // The subject of the result is a path within the correlation.
    private static Diagnostic? Check(Fluid fluid, Correlation model, IFluidResolver? referenceFluids)
    {
        if (model is UnknownCorrelation)
        {
            return null;
        }

        if (CriticalEnhancement.Of(model) is CrossoverEnhancement crossover && CheckLengths(model, crossover) is { } wrongLength)
        {
            return wrongLength;
        }

        if (ModelChoice.FindDefect(model) is { } flaw)
        {
            return CorrelationFindings.NotEvaluable(model, flaw);
        }

        // Nearly every FLD file offers corresponding states as a last resort, and few come with their reference fluid.
        if (model is CorrespondingStates && !ReferenceEquals(model, fluid.Recommended(model.Property)))
        {
            return null;
        }

        return (model, model.Property) switch
        {
            (SurfaceTension tension, _) => CurveChecks.CheckSurfaceTension(tension, fluid),
            (SolidBoundary line, CorrelatedProperty.MeltingPressure) => CurveChecks.CheckMelting(line, fluid),
            (SolidBoundary line, CorrelatedProperty.SublimationPressure) => CurveChecks.CheckSublimation(line, fluid),
            (_, CorrelatedProperty.Viscosity or CorrelatedProperty.ThermalConductivity or CorrelatedProperty.DielectricConstant) =>
                CheckStates(fluid, model, referenceFluids),
            _ => throw new UnreachableException($"A correlation of the kind '{model.Kind}' for {model.Property} has no check."),
        };
    }

    private static Diagnostic? CheckLengths(Correlation model, CrossoverEnhancement crossover)
    {
        return CheckLength("lengthAmplitude", crossover.LengthAmplitude) ?? CheckLength("cutoffLength", crossover.CutoffLength);

        Diagnostic? CheckLength(string field, double length) => length is > 0 and (< ShortestLength or > LongestLength)
            ? CorrelationFindings.NoMolecularLength(model, length) with { Subject = $".enhancement.{field}" }
            : null;
    }

    private static Diagnostic? CheckStates(Fluid fluid, Correlation model, IFluidResolver? referenceFluids)
    {
        TransportEvaluator evaluator = SampleStates.EvaluatorOf(fluid, model, referenceFluids);
        foreach ((double temperature, double density) in SampleStates.States(fluid, model))
        {
            try
            {
                double value = evaluator.At(model.Property, temperature, density);
                (double low, double high) = PlausibleRange(fluid, model.Property, temperature, density);
                if (value < low || value > high)
                {
                    return CorrelationFindings.Implausible(model, value, temperature, density, value < low ? low : high);
                }
            }
            catch (EvaluationException error) when (TransportFaults.ConcernsReference(error, out bool isCircular))
            {
                // Another kind of model meets this through the viscosity in its enhancement, which has its own diagnostic.
                return model is CorrespondingStates
                    ? CorrelationFindings.NoReferenceFluid(error.Diagnostic, isCircular) with { Subject = ".referenceFluid" }
                    : null;
            }
            catch (EvaluationException error) when (TransportFaults.IsUndefined(error))
            {
                return CorrelationFindings.NotPositive(model, temperature, density);
            }
            catch (EvaluationException)
            {
                // What the model lacks here, such as a viscosity for its enhancement, says nothing against its coefficients.
            }
        }

        return null;
    }

    private static (double Low, double High) PlausibleRange(Fluid fluid, CorrelatedProperty property, double temperature, double density)
    {
        CriticalConstants critical = CriticalConstants.Stated(fluid);
        LennardJones potential = LennardJones.Estimate(critical.Temperature, critical.Density);
        double gasViscosity = KineticTheory.Viscosity(potential, critical.MolarMass, temperature);
        double gasConductivity = MonatomicConductivityFactor * gasViscosity * PhysicalConstants.GasConstant / critical.MolarMass;
        return property switch
        {
            CorrelatedProperty.DielectricConstant => (1, HighestPermittivity),
            CorrelatedProperty.Viscosity when density == 0 => (gasViscosity / KineticTheoryFactor, KineticTheoryFactor * gasViscosity),
            CorrelatedProperty.Viscosity => (gasViscosity / KineticTheoryFactor, HighestViscosity),
            CorrelatedProperty.ThermalConductivity => (gasConductivity / KineticTheoryFactor, HighestConductivity),
            _ => throw new UnreachableException($"{property} has no plausible range."),
        };
    }
}

using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>Holds the correlations other than ancillaries against what is true of every fluid.</summary>
internal static class CorrelationChecks
{
    /// <summary>Gives at most one finding for each correlation, with its path as the subject.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="referenceFluids">Without it, corresponding-states models are not checked.</param>
    public static IEnumerable<Diagnostic> Check(Fluid fluid, IFluidResolver? referenceFluids)
    {
        foreach ((int i, Correlation model) in fluid.Correlations.Index())
        {
            if (BoundaryAndTransportKinds.Cover(model.Property) && Check(fluid, model, referenceFluids) is { } finding)
            {
                yield return finding with { Subject = $"correlations[{i}]{finding.Subject}" };
            }
        }
    }

    private static Diagnostic? Check(Fluid fluid, Correlation model, IFluidResolver? referenceFluids) => model switch
    {
        _ when CriticalEnhancement.Of(model) is CrossoverEnhancement crossover && CheckLengths(model, crossover) is { } slip => slip,
        UnknownCorrelation => null,
        _ when ModelChoice.Flaw(model) is { } flaw => CorrelationFindings.Flawed(model, flaw),
        SurfaceTension tension => CurveChecks.Check(tension, fluid),
        SolidBoundary { Property: CorrelatedProperty.MeltingPressure } line => CurveChecks.CheckMelting(line, fluid),
        SolidBoundary line => CurveChecks.CheckSublimation(line, fluid),

        // Nearly every FLD file offers corresponding states as a last resort, and few come with their reference fluid.
        CorrespondingStates when referenceFluids is null || !ReferenceEquals(model, fluid.Recommended(model.Property)) => null,
        _ => CheckStates(fluid, model, referenceFluids),
    };

    // Both lengths are of the size of a molecule. Papers print them in nm, and both formats want metres.
    private static Diagnostic? CheckLengths(Correlation model, CrossoverEnhancement crossover)
    {
        const double Shortest = 2e-11, Longest = 1e-8;
        (string Field, double Value)[] lengths = [("lengthAmplitude", crossover.LengthAmplitude), ("cutoffLength", crossover.CutoffLength)];
        return lengths.Where(length => length.Value is > 0 and (< Shortest or > Longest))
            .Select(length => CorrelationFindings.NoMolecularLength(model, length.Value) with { Subject = $".enhancement.{length.Field}" })
            .FirstOrDefault();
    }

    private static Diagnostic? CheckStates(Fluid fluid, Correlation model, IFluidResolver? referenceFluids)
    {
        TransportEvaluator evaluator = Samples.EvaluatorOf(fluid, model, referenceFluids);
        foreach ((double temperature, double density) in Samples.States(fluid, model))
        {
            try
            {
                if (Judge(fluid, model, evaluator.At(model.Property, temperature, density), temperature, density) is { } finding)
                {
                    return finding;
                }
            }
            catch (EvaluationException error) when (TransportFaults.ConcernsReference(error, out bool isCircular))
            {
                return model is CorrespondingStates
                    ? CorrelationFindings.Unresolved(error.Diagnostic, isCircular) with { Subject = ".referenceFluid" }
                    : null;
            }
            catch (EvaluationException error) when (TransportFaults.IsValueless(error))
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

    // The bounds are wide enough for helium and for heavy esters, and narrow enough for a slip by a power of ten.
    private static Diagnostic? Judge(Fluid fluid, Correlation model, double value, double temperature, double density)
    {
        const double HighestPermittivity = 200, HighestViscosity = 1e4, HighestConductivity = 3;
        CriticalConstants critical = CriticalConstants.Stated(fluid);
        double gas =
            KineticTheory.Viscosity(LennardJones.Estimate(critical.Temperature, critical.Density), critical.MolarMass, temperature);
        double monatomic = 3.75 * gas * PhysicalConstants.GasConstant / critical.MolarMass;
        (double low, double high) = model.Property switch
        {
            CorrelatedProperty.DielectricConstant => (1, HighestPermittivity),
            CorrelatedProperty.Viscosity => (gas / 3, density == 0 ? 3 * gas : HighestViscosity),
            _ => (monatomic / 3, HighestConductivity),
        };
        return value < low || value > high
            ? CorrelationFindings.Implausible(model, value, temperature, density, value < low ? low : high)
            : null;
    }
}

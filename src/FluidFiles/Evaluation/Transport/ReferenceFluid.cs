using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The reference fluid of a corresponding-states model, and the mapping of states onto it.</summary>
internal sealed class ReferenceFluid
{
    // A reduced density below which a small background is no accident of terms that cancel.
    private const double DiluteDensity = 1e-3;

    private readonly CorrespondingStates mapping;
    private readonly TransportContext target;

    /// <summary>Finds the fluid, with the equation and the model that <paramref name="mapping"/> names.</summary>
    public ReferenceFluid(CorrespondingStates mapping, TransportContext target)
    {
        this.mapping = mapping;
        this.target = target;
        Fluid fluid = Resolve();
        Model = ChooseModel(fluid);
        TransportContext = new TransportContext(fluid, ChooseEquation(fluid), target.Resolver)
        {
            ReferenceChain = [.. target.ReferenceChain, (target.Fluid, mapping)],
        };
        if (TransportContext.ReferenceChain.Any(earlier => earlier.Model == Model))
        {
            throw TransportFaults.CircularReference(
                TransportContext.ReferenceChain[0].Fluid, TransportContext.ReferenceChain.Select(each => each.Model.ReferenceFluid));
        }
    }

    public TransportContext TransportContext { get; }

    /// <summary>The reference fluid's model of the same property.</summary>
    public Correlation Model { get; }

    /// <summary>
    /// The reference fluid's background at (T0, ρ0 ψ), times √f h^(−2/3) with f = T/T0 and h = ρ0/ρ, times √(M/M0) for the viscosity
    /// or its inverse for the conductivity. <paramref name="dilute"/> is the value to which it will be added.
    /// </summary>
    public double ScaledBackground(Func<double, double, double> background, double temperature, double density, double dilute)
    {
        if (density == 0)
        {
            return 0;
        }

        (double Temperature, double Density)? conformal = ConformalState.Solve(target, TransportContext, temperature, density);
        (double t0, double rho0) = conformal ?? ConformalState.Estimate(target, TransportContext, temperature, density);
        double massRatio = Math.Sqrt(target.MolarMass / TransportContext.MolarMass);
        double scaled = background(t0, rho0 * mapping.ShapeAt(temperature, density))
            * Math.Sqrt(temperature / t0) * Math.Pow(rho0 / density, -2.0 / 3)
            * (mapping.Property == CorrelatedProperty.Viscosity ? massRatio : 1 / massRatio);

        // In a dilute gas the two conditions all but coincide and often have no solution. There it makes no difference.
        bool isNegligible = density < DiluteDensity * target.Critical.Density
            && Math.Abs(scaled) < TransportContext.NegligibleShare * dilute;
        return conformal is not null || isNegligible ? scaled : throw TransportFaults.NoConformalState(mapping, temperature, density);
    }

    private Fluid Resolve()
    {
        try
        {
            return target.Resolver?.Find(mapping.ReferenceFluid)
                ?? throw TransportFaults.MissingReference(target.Fluid, mapping, searched: target.Resolver is not null);
        }
        catch (Exception error) when (error is FluidFileException or IOException or UnauthorizedAccessException)
        {
            throw Unusable(error.Message);
        }
    }

    private Correlation ChooseModel(Fluid fluid)
    {
        Correlation? model = ModelChoice.Find(fluid, mapping.Property, mapping.ReferenceModel);
        if (model is null && mapping.ReferenceModel is not null)
        {
            throw Unusable(ModelChoice.NoSuchCode(fluid, mapping.Property, mapping.ReferenceModel));
        }

        try
        {
            return ModelChoice.Usable(fluid, mapping.Property, model);
        }
        catch (EvaluationException cause)
        {
            throw Unusable(cause.Diagnostic.Message);
        }
    }

    // Only an FLD file gives its equations codes. In any other, the recommended one is meant.
    private int ChooseEquation(Fluid fluid)
    {
        if (mapping.ReferenceEquation is not { } code || fluid.Equations.All(each => each.Code is null))
        {
            return 0;
        }

        int index = fluid.Equations.ToList().FindIndex(each => code.Equals(each.Code, StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? index : throw Unusable($"It has no equation {Wording.Quote(code)}.");
    }

    private EvaluationException Unusable(string cause) => TransportFaults.UnusableReference(target.Fluid, mapping, cause);
}

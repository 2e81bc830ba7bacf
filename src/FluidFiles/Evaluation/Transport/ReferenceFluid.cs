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
    private readonly TransportContext context;
    private readonly Func<double, double, double> background;
    private readonly double massFactor;

    /// <summary>Finds the fluid, with the equation and the model that <paramref name="mapping"/> names.</summary>
    /// <param name="mapping">The model of corresponding states.</param>
    /// <param name="target">The fluid that has it.</param>
    /// <param name="prepare">Gives the background of the reference fluid's model, as a function of temperature and density.</param>
    public ReferenceFluid(
        CorrespondingStates mapping, TransportContext target, Func<Correlation, TransportContext, Func<double, double, double>> prepare)
    {
        this.mapping = mapping;
        this.target = target;
        Fluid fluid = Resolve();
        Correlation model = ChooseModel(fluid);
        context = new TransportContext(fluid, ChooseEquation(fluid), target.Resolver)
        {
            ReferenceChain = [.. target.ReferenceChain, (target.Fluid, mapping)],
        };
        if (context.ReferenceChain.Any(earlier => earlier.Model == model))
        {
            throw TransportFaults.CircularReference(
                context.ReferenceChain[0].Fluid, context.ReferenceChain.Select(each => each.Model.ReferenceFluid));
        }

        background = prepare(model, context);
        double massRatio = Math.Sqrt(target.MolarMass / context.MolarMass);
        massFactor = mapping.Property == CorrelatedProperty.Viscosity ? massRatio : 1 / massRatio;
    }

    /// <summary>
    /// The reference fluid's background at (T0, ρ0 ψ), times √f h^(−2/3) with f = T/T0 and h = ρ0/ρ, times √(M/M0) for the viscosity
    /// or its inverse for the conductivity. <paramref name="dilute"/> is the value to which it will be added.
    /// </summary>
    public double ScaledBackground(ref TransportState state, double dilute)
    {
        double temperature = state.Temperature;
        double density = state.Density;
        if (density == 0)
        {
            return 0;
        }

        (double Temperature, double Density)? conformal = state.Conformal(context);
        (double t0, double rho0) = conformal ?? ConformalState.Estimate(target, context, temperature, density);
        double scaled = background(t0, rho0 * mapping.ShapeAt(temperature, density))
            * Math.Sqrt(temperature / t0) * Math.Pow(rho0 / density, -2.0 / 3) * massFactor;

        // In a dilute gas the two conditions all but coincide and often have no solution. There it makes no difference.
        bool isNegligible = density < DiluteDensity * target.Critical.Density
            && Math.Abs(scaled) < TransportContext.NegligibleShare * dilute;
        return conformal is not null || isNegligible ? scaled : throw TransportFaults.NoConformalState(mapping, temperature, density);
    }

    private Fluid Resolve()
    {
        try
        {
            return target.Resolver?.Find(mapping.ReferenceFluid) ?? throw TransportFaults.MissingReference(target.Fluid, mapping);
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

        return ModelChoice.Check(fluid, mapping.Property, model).TryGet(out Correlation? usable, out Diagnostic? cause)
            ? usable
            : throw Unusable(cause.Message);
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

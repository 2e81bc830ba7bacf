using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>A fluid with one of its equations: all that a transport model needs from outside its own record.</summary>
/// <remarks>The equation is prepared on first use, so a model that needs none works for a fluid that has none.</remarks>
internal sealed class TransportContext(Fluid fluid, int equation, IFluidResolver? resolver)
{
    /// <summary>
    /// The share of a result below which a part that cannot be computed is no reason to refuse it. The best models are uncertain by
    /// ten times as much.
    /// </summary>
    public const double NegligibleShare = 1e-4;

    private readonly Lazy<Evaluator> evaluator = new(() => fluid.CreateEvaluator(equation));

    public Fluid Fluid => fluid;

    public IFluidResolver? Resolver => resolver;

    /// <summary>For a reference fluid, the fluids and models that led to it, outermost first.</summary>
    public ValueList<(Fluid Fluid, CorrespondingStates Model)> ReferenceChain { get; init; } = [];

    /// <summary>In kg/mol.</summary>
    public double MolarMass => Surface.Equation.MolarMass;

    /// <summary>In J/(mol K).</summary>
    public double GasConstant => Surface.GasConstant;

    public CriticalConstants Critical => CriticalConstants.Stated(Surface.Equation, fluid.Stated);

    public CriticalConstants Reducing => CriticalConstants.Reducing(Surface.Equation, fluid.Stated);

    public HelmholtzSurface Surface => evaluator.Value.Surface;

    /// <summary>Whether an equation is the very one that is in use.</summary>
    public bool Has(EquationOfState other) =>
        (uint)equation < (uint)fluid.Equations.Count && ReferenceEquals(fluid.Equations[equation], other);

    /// <summary>In mol/m³, from the file's ancillary if it has one that reaches the temperature, and else from the equation.</summary>
    public double SaturatedVaporDensity(double temperature) =>
        (fluid.Recommended(CorrelatedProperty.SaturatedVaporDensity) as Ancillary)?.At(temperature) is > 0 and var density
            ? density
            : evaluator.Value.SaturationAtTemperature(temperature).VaporDensity;

    /// <summary>The derivatives of αr to the second order.</summary>
    public Jet Residual(double temperature, double density) => density == 0 ? default : Surface.MainResidual(temperature, density);

    /// <summary>(∂p/∂ρ) at constant T, in J/mol.</summary>
    public double PressureSlope(double temperature, double density) =>
        GasConstant * temperature * HelmholtzSurface.Stiffness(Residual(temperature, density));

    /// <summary>cp0/R.</summary>
    public double IdealHeatCapacity(double temperature)
    {
        RequireIdealGas();
        return Surface.At(temperature, 0).ReducedCp;
    }

    /// <exception cref="EvaluationException">The equation gives no heat capacities.</exception>
    public void RequireIdealGas()
    {
        if (Surface.Equation.IdealGas is null)
        {
            throw TransportFaults.NoIdealGas(fluid);
        }
    }
}

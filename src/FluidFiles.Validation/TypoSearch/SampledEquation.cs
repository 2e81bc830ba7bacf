using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>A variant of an equation at the <see cref="FixedStates"/>, which its members take by their position.</summary>
internal sealed class SampledEquation
{
    private readonly FixedStates states;
    private readonly HelmholtzSurface surface;

    // Few checks need the ideal gas, so it is evaluated at a state when one first does.
    private readonly IdealDerivatives?[] idealGas;

    public SampledEquation(FixedStates states, EquationUnderTest withIdealGas, Jet[] residuals)
        : this(states, withIdealGas, residuals, new IdealDerivatives?[states.Count])
    {
    }

    private SampledEquation(FixedStates states, EquationUnderTest withIdealGas, Jet[] residuals, IdealDerivatives?[] idealGas)
    {
        this.states = states;
        this.idealGas = idealGas;
        surface = withIdealGas.Surface;
        WithIdealGas = withIdealGas;
        Residuals = residuals;
    }

    /// <summary>An equation that has the variant's constants and ideal gas. Its residual part may be any other.</summary>
    public EquationUnderTest WithIdealGas { get; }

    /// <summary>The main derivatives of αr at each state.</summary>
    public Jet[] Residuals { get; }

    /// <summary>What the integration constants add. Only those can be relied on: a reference state needs the residual part.</summary>
    public Offsets Offsets => WithIdealGas.Evaluator.Offsets;

    /// <summary>The same constants and ideal gas with another residual part.</summary>
    public SampledEquation WithResiduals(Jet[] residuals) => new(states, WithIdealGas, residuals, idealGas);

    public double Pressure(int state)
    {
        (double temperature, double density) = states[state];
        return surface.Pressure(temperature, density, Residuals[state]);
    }

    /// <summary>The homogeneous fluid. Its enthalpy and entropy lack the reference state.</summary>
    public Point At(int state)
    {
        (double temperature, double density) = states[state];
        IdealDerivatives ideal = idealGas[state] ??= surface.Ideal(surface.Reduce(temperature, density));
        surface.Combine(temperature, density, ideal, Residuals[state], out Point point);
        return point;
    }
}

namespace FluidFiles;

/// <summary>Fluids in given proportions, with the pairs that say how they mix: all that is needed to evaluate a mixture.</summary>
/// <remarks>It is immutable and compares by value. Each component takes part with its first equation.</remarks>
public sealed record Mixture
{
    /// <summary>The most components that a mixture may have. GERG-2008 has 21.</summary>
    public const int MaxComponents = 32;

    internal Mixture(ValueList<Fluid> components, ValueList<double> moleFractions, MixtureData pairs)
    {
        Name = string.Join('+', components.Select(component => component.Identity.Name));
        Components = components;
        MoleFractions = moleFractions;
        Pairs = pairs;
        GasConstant = pairs.GasConstant;
    }

    /// <summary>The name of the blend, or else the components' names joined by <c>+</c>.</summary>
    public string Name { get; init; }

    /// <summary>The components, none of them twice.</summary>
    public ValueList<Fluid> Components { get; internal init; }

    /// <summary>One fraction for each component. None is negative, and they sum to 1.</summary>
    public ValueList<double> MoleFractions { get; internal init; }

    /// <summary>The pairs and departure functions. They may hold more than the components need, and may lack a pair.</summary>
    public MixtureData Pairs { get; init; }

    /// <summary>The convention for the gas constant. At first it is that of <see cref="Pairs"/>.</summary>
    public MixtureGasConstant GasConstant { get; init; }
}

namespace FluidFiles.Conversion;

/// <summary>Knows more about a fluid than a mixture file says.</summary>
internal interface IComponentSource
{
    /// <summary>Adds the identifiers that can be found.</summary>
    ComponentId Identify(ComponentId id);

    /// <summary>The fluid's file, if there is one to be found.</summary>
    Fluid? Find(ComponentId id);

    /// <summary>In kg/mol; null if the fluid is not found.</summary>
    double? MolarMassOf(ComponentId id) => Find(id)?.MainEquation?.MolarMass;

    /// <summary>Null if they take the molar mass of a component that is not found.</summary>
    ValueList<double>? MoleFractionsOf(Blend blend) => blend.MoleFractions(i => MolarMassOf(blend.Components[i]));

    /// <summary>Σ x_i M_i, in kg/mol; null if a component is not found.</summary>
    double? MolarMassOf(Blend blend)
    {
        List<double> masses = [.. blend.Components.Select(MolarMassOf).OfType<double>()];
        return masses.Count == blend.Components.Count ? MoleFractionsOf(blend)?.Zip(masses, (x, mass) => x * mass).Sum() : null;
    }
}

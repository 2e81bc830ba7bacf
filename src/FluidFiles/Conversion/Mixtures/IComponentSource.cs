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
}

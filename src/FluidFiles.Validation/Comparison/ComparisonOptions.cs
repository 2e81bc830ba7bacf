namespace FluidFiles.Validation;

/// <summary>The choices of a <see cref="Comparison"/>.</summary>
public sealed record ComparisonOptions
{
    /// <summary>The zero-based position of the equation of state.</summary>
    public int Equation { get; init; }

    /// <summary>
    /// Whether a row with both p and a density is evaluated at its density, so that p is compared. That suits isochores and the
    /// critical region. By default it is evaluated at its pressure, and the density is compared.
    /// </summary>
    public bool AtDensity { get; init; }

    /// <summary>
    /// Which compound of a ThermoML file is the fluid: one of its names there, its formula or its number. By default it is found from the
    /// fluid's identifiers, names and molar mass.
    /// </summary>
    public string? Compound { get; init; }

    /// <summary>The models of viscosity and conductivity, and their reference fluids. Its equation gives way to the one above.</summary>
    public TransportOptions Transport { get; init; } = new();

    /// <summary>Whether each row of a mixture's table must give its composition, the mixture's own being a placeholder.</summary>
    public bool NeedsComposition { get; init; }

    /// <summary>Stops the comparison between two rows, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}

namespace FluidFiles;

/// <summary>The choices behind a <see cref="TransportEvaluator"/>. The defaults are what the file recommends.</summary>
public sealed record TransportOptions
{
    /// <summary>The zero-based position of the equation of state that supplies heat capacities and derivatives of the pressure.</summary>
    public int Equation { get; init; }

    /// <summary>The <see cref="Correlation.Code"/> of the viscosity model, in any letter case. The conductivity uses it too.</summary>
    public string? ViscosityModel { get; init; }

    /// <summary>The <see cref="Correlation.Code"/> of the conductivity model, in any letter case.</summary>
    public string? ConductivityModel { get; init; }

    /// <summary>Where corresponding-states models find their reference fluids. The default is a <see cref="FluidLibrary"/>.</summary>
    public IFluidResolver? ReferenceFluids { get; init; }
}

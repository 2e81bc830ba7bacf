namespace FluidFiles.Model;

/// <summary>The kinds of correlation for transport properties, interfaces and the solid's boundaries.</summary>
internal static class BoundaryAndTransportKinds
{
    public static IEnumerable<Correlation> Prototypes =>
    [
        new SurfaceTension { Property = default },
        new SolidBoundary { Property = default },
        new DielectricPolarization { Property = default },
        new AdditiveViscosity { Property = default },
        new ProgramViscosity { Property = default },
        new ChungViscosity { Property = default },
        new EntropyScaledViscosity { Property = default },
        new AdditiveConductivity { Property = default },
        new CorrespondingStates { Property = default },
        new WaterTransport { Property = default },
    ];

    /// <summary>Whether the correlations of a property are of these kinds.</summary>
    public static bool Cover(CorrelatedProperty property) => property is CorrelatedProperty.Viscosity
        or CorrelatedProperty.ThermalConductivity or CorrelatedProperty.SurfaceTension or CorrelatedProperty.DielectricConstant
        or CorrelatedProperty.MeltingPressure or CorrelatedProperty.SublimationPressure;

    /// <summary>Whether a correlation's formula can give the property that it claims, which only a native file can get wrong.</summary>
    public static bool Fits(Correlation correlation) => correlation.Property switch
    {
        _ when correlation is UnknownCorrelation => true,
        CorrelatedProperty.Viscosity => correlation is AdditiveViscosity or ProgramViscosity or ChungViscosity or EntropyScaledViscosity
            or CorrespondingStates or WaterTransport { Formulation: not WaterFormulation.Conductivity2011 },
        CorrelatedProperty.ThermalConductivity => correlation is AdditiveConductivity or CorrespondingStates
            or WaterTransport { Formulation: WaterFormulation.Conductivity2011 },
        CorrelatedProperty.SurfaceTension => correlation is SurfaceTension,
        CorrelatedProperty.DielectricConstant => correlation is DielectricPolarization,
        _ => correlation is SolidBoundary,
    };

    /// <summary>The property in the words of a message.</summary>
    public static string Noun(CorrelatedProperty property) => property switch
    {
        CorrelatedProperty.Viscosity => "viscosity",
        CorrelatedProperty.ThermalConductivity => "thermal conductivity",
        CorrelatedProperty.SurfaceTension => "surface tension",
        CorrelatedProperty.DielectricConstant => "dielectric constant",
        CorrelatedProperty.MeltingPressure => "melting line",
        CorrelatedProperty.SublimationPressure => "sublimation line",
        _ => "ancillary",
    };
}

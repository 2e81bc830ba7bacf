namespace FluidFiles.Model;

/// <summary>The viscosity that Chung, Ajlan, Lee and Starling (1988) predict for a fluid that does not associate.</summary>
internal sealed record ChungViscosity : Correlation
{
    /// <summary>In K.</summary>
    public double CriticalTemperature { get; init; }

    /// <summary>In mol/m³.</summary>
    public double CriticalDensity { get; init; }

    /// <summary>In kg/mol.</summary>
    public double MolarMass { get; init; }

    public double AcentricFactor { get; init; }

    /// <summary>In debye.</summary>
    public double DipoleMoment { get; init; }

    internal override string Kind => "chungViscosity";

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.Viscosity;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        CriticalTemperature = fields.Number("criticalTemperature", CriticalTemperature, Quantity.Temperature),
        CriticalDensity = fields.Number("criticalDensity", CriticalDensity, Quantity.Density),
        MolarMass = fields.Number("molarMass", MolarMass, Quantity.MolarMass),
        AcentricFactor = fields.Number("acentricFactor", AcentricFactor),
        DipoleMoment = fields.Number("dipoleMoment", DipoleMoment),
    };
}

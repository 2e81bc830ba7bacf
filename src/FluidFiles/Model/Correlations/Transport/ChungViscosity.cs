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

    public ChungConstants Constants => new(CriticalTemperature, CriticalDensity, MolarMass, AcentricFactor, DipoleMoment);

    internal override string Kind => "chungViscosity";

    public static ChungViscosity Of(ChungConstants constants) =>
        new ChungViscosity { Property = CorrelatedProperty.Viscosity }.With(constants);

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.Viscosity;

    internal override Correlation MapFormula(IFieldMapper fields) => With(Constants.Map(fields));

    private ChungViscosity With(ChungConstants constants) => this with
    {
        CriticalTemperature = constants.CriticalTemperature,
        CriticalDensity = constants.CriticalDensity,
        MolarMass = constants.MolarMass,
        AcentricFactor = constants.AcentricFactor,
        DipoleMoment = constants.DipoleMoment,
    };
}

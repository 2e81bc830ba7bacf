namespace FluidFiles.Model;

/// <summary>All that the method of Chung et al. (1988) needs to know of a fluid.</summary>
/// <param name="CriticalTemperature">In K.</param>
/// <param name="CriticalDensity">In mol/m³.</param>
/// <param name="MolarMass">In kg/mol.</param>
/// <param name="AcentricFactor">ω.</param>
/// <param name="DipoleMoment">In debye.</param>
internal sealed record ChungConstants(
    double CriticalTemperature, double CriticalDensity, double MolarMass, double AcentricFactor, double DipoleMoment)
        : IPart<ChungConstants>
{
    public static IEnumerable<ChungConstants> Prototypes => [new(0, 0, 0, 0, 0)];

    /// <summary>In cm³/mol.</summary>
    public double CriticalVolume => 1e6 / CriticalDensity;

    /// <summary>The dipole moment, in debye, whose reduced value μr is 1.</summary>
    public double ReducingDipoleMoment => Math.Sqrt(CriticalVolume * CriticalTemperature) / 131.3;

    public ChungConstants Map(IFieldMapper fields) => new(
        fields.Number("criticalTemperature", CriticalTemperature, Quantity.Temperature),
        fields.Number("criticalDensity", CriticalDensity, Quantity.Density),
        fields.Number("molarMass", MolarMass, Quantity.MolarMass),
        fields.Number("acentricFactor", AcentricFactor),
        fields.Number("dipoleMoment", DipoleMoment));
}

namespace FluidFiles.Model;

/// <summary>
/// The dielectric constant of water by Fernández et al., J. Phys. Chem. Ref. Data 26, 1125 (1997), whose fitted part is the factor of
/// Harris and Alder, g = 1 + Σ n (Tr/T)^t δ^d + Σ n δ^d (T/t − 1)^−e.
/// </summary>
internal sealed record WaterPermittivity : Correlation
{
    // The molecule's dipole moment in C m and polarizability in C² m²/J, and the constants of 1986 with which g was fitted.
    private const double DipoleMoment = 6.138e-30;
    private const double Polarizability = 1.636e-40;
    private const double Avogadro = 6.0221367e23;
    private const double Boltzmann = 1.380658e-23;
    private const double VacuumPermittivity = 8.854187817e-12;

    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; }

    /// <summary>ρr, in mol/m³.</summary>
    public double ReducingDensity { get; init; }

    /// <summary>The first sum.</summary>
    public ValueList<DensityTerm> Terms { get; init; } = [];

    /// <summary>The second sum, whose terms diverge in the supercooled liquid. Their t is a temperature in K.</summary>
    public ValueList<DensityTerm> DivergentTerms { get; init; } = [];

    internal override string Kind => "waterPermittivity";

    /// <summary>ε at a temperature in K and a density in mol/m³.</summary>
    public double At(double temperature, double density)
    {
        double delta = density / ReducingDensity;
        double g = 1 + DensityTerm.Sum(Terms, ReducingTemperature / temperature, delta)
            + DivergentTerms.Sum(term => term.N * Math.Pow(delta, term.D) / Math.Pow((temperature / term.T) - 1, term.E));
        double molecules = Avogadro * density / VacuumPermittivity;
        double a = molecules * DipoleMoment * DipoleMoment * g / (Boltzmann * temperature);
        double b = molecules * Polarizability / 3;
        double root = Math.Sqrt(9 + (a * (2 + a + (10 * b))) + (b * (18 + (9 * b))));
        return (1 + a + (5 * b) + root) / (4 * (1 - b));
    }

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.DielectricConstant;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        ReducingDensity = fields.Number("reducingDensity", ReducingDensity, Quantity.Density),
        Terms = fields.Parts("terms", Terms),
        DivergentTerms = fields.Parts("divergentTerms", DivergentTerms),
    };
}

namespace FluidFiles.Model;

/// <summary>
/// The viscosity's excess over the dilute gas by Younglove (1982) and Younglove and Ely (1987), in µPa s with D in mol/L:
/// D [F1 + F2 (F3 − ln(T/F4))²] + exp(E1 + E2/T) (exp H − 1), with H = D^0.1 (E3 + E4/T^1.5) + √D (ρ/ρr − 1)(E5 + E6/T + E7/T²).
/// </summary>
internal sealed record YoungloveViscosity : ResidualViscosity
{
    public const int InitialCount = 4;
    public const int DenseCount = 7;

    /// <summary>F1 to F4.</summary>
    public ValueList<double> Initial { get; init; } = [];

    /// <summary>E1 to E7.</summary>
    public ValueList<double> Dense { get; init; } = [];

    /// <summary>ρr, in mol/m³.</summary>
    public double ReducingDensity { get; init; }

    public bool IsComplete => Initial.Count == InitialCount && Dense.Count == DenseCount;

    public override string Kind => "younglove";

    /// <summary>Δη in Pa s.</summary>
    public double At(double temperature, double density)
    {
        double litres = density / 1000;
        double initial = Initial[0] + (Initial[1] * Math.Pow(Initial[2] - Math.Log(temperature / Initial[3]), 2));
        double thin = Math.Pow(litres, 0.1) * (Dense[2] + (Dense[3] / Math.Pow(temperature, 1.5)));
        double packed = Math.Sqrt(litres) * ((density / ReducingDensity) - 1)
            * (Dense[4] + ((Dense[5] + (Dense[6] / temperature)) / temperature));
        return 1e-6 * ((litres * initial) + (Math.Exp(Dense[0] + (Dense[1] / temperature)) * (Math.Exp(thin + packed) - 1)));
    }

    public override ResidualViscosity Map(IFieldMapper fields) => new YoungloveViscosity
    {
        Initial = fields.Numbers("initial", Initial),
        Dense = fields.Numbers("dense", Dense),
        ReducingDensity = fields.Number("reducingDensity", ReducingDensity, Quantity.Density),
    };
}

/// <summary>
/// The conductivity of Younglove and Ely (1987). It holds a viscosity of its own for its dilute gas and its enhancement, and is reduced
/// by the critical point of the equation.
/// </summary>
internal sealed record YoungloveConductivity : Correlation
{
    public const int InternalCount = 2;
    public const int DenseCount = 8;
    public const int CriticalCount = 6;

    public LennardJones Potential { get; init; } = new(0, 0);

    /// <summary>C in η0 = C √T/(σ² Ω), for µPa s and σ in nm.</summary>
    public double Coefficient { get; init; }

    public CollisionIntegral CollisionIntegral { get; init; } = new();

    /// <summary>G1 and G2 of Eucken's factor G1 + G2 (ε/k)/T.</summary>
    public ValueList<double> Internal { get; init; } = [];

    /// <summary>E1 to E8 in Δλ = D [E1 + E2/T + E3/T² + D (E4 + E5/T + E6/T²)]/[1 + D (E7 + E8/T)], for W/(m K) and D in mol/L.</summary>
    public ValueList<double> Dense { get; init; } = [];

    /// <summary>X1 to X4 of the enhancement, its length Z in m, and Boltzmann's constant in J/K.</summary>
    public ValueList<double> Critical { get; init; } = [];

    /// <summary>F1 to F4 and then E1 to E7 of a <see cref="YoungloveViscosity"/>.</summary>
    public ValueList<double> Viscosity { get; init; } = [];

    public bool IsComplete => Internal.Count == InternalCount && Dense.Count == DenseCount && Critical.Count == CriticalCount
        && Viscosity.Count == YoungloveViscosity.InitialCount + YoungloveViscosity.DenseCount;

    internal override string Kind => "youngloveConductivity";

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.ThermalConductivity;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Potential = fields.Part("potential", Potential),
        Coefficient = fields.Number("coefficient", Coefficient),
        CollisionIntegral = fields.Part("collisionIntegral", CollisionIntegral),
        Internal = fields.Numbers("internal", Internal),
        Dense = fields.Numbers("dense", Dense),
        Critical = fields.Numbers("critical", Critical),
        Viscosity = fields.Numbers("viscosity", Viscosity),
    };
}

namespace FluidFiles.Model;

/// <summary>λ = λ0(T) + Δλ(T, ρ) + λc(T, ρ): the dilute gas, the background and the critical enhancement.</summary>
internal sealed record AdditiveConductivity : Correlation
{
    public DiluteConductivity Dilute { get; init; } = new();

    /// <summary>Δλ, in W/(m K).</summary>
    public DensitySeries Residual { get; init; } = new();

    public CriticalEnhancement? Enhancement { get; init; }

    internal override string Kind => "additiveConductivity";

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.ThermalConductivity;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Dilute = fields.Part("dilute", Dilute),
        Residual = fields.Part("residual", Residual),
        Enhancement = fields.OptionalPart("enhancement", Enhancement),
    };
}

/// <summary>λ0 = Scale · S/Σ denominator, in x = T/Tr. The terms build S one after another, from zero. An empty denominator is 1.</summary>
internal sealed record DiluteConductivity : IPart<DiluteConductivity>
{
    public static IEnumerable<DiluteConductivity> Prototypes => [new()];

    /// <summary>In W/(m K).</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; } = 1;

    public ValueList<ConductivityTerm> Terms { get; init; } = [];

    public ValueList<Monomial> Denominator { get; init; } = [];

    public bool NeedsViscosity => Terms.Any(term => term.Role is not (ConductivityRole.Power or ConductivityRole.InternalFactor));

    /// <summary>The dilute gas that any kind of conductivity model spells out.</summary>
    public static DiluteConductivity? Of(Correlation correlation) =>
        (correlation as AdditiveConductivity)?.Dilute ?? (correlation as PublishedTransport)?.Dilute;

    public DiluteConductivity Map(IFieldMapper fields) => new()
    {
        Scale = fields.NumberOr(1, "scale", Scale),
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        Terms = fields.Parts("terms", Terms),
        Denominator = fields.Parts("denominator", Denominator),
    };
}

/// <summary>One step in the numerator of a <see cref="DiluteConductivity"/>. Only a power has an exponent t.</summary>
internal sealed record ConductivityTerm(ConductivityRole Role, double N, double T = 0) : IPart<ConductivityTerm>
{
    public static IEnumerable<ConductivityTerm> Prototypes => [new(default, 0)];

    public ConductivityTerm Map(IFieldMapper fields) => new(fields.Choice("role", Role), fields.Number("n", N), fields.Number("t", T));
}

/// <summary>What a <see cref="ConductivityTerm"/> makes of the sum S so far, with η0 in µPa s, cp0 in J/(mol K) and M in g/mol.</summary>
internal enum ConductivityRole
{
    /// <summary>S + n x^t.</summary>
    Power,

    /// <summary>S [1 + n (cp0 − 2.5 R)].</summary>
    InternalFactor,

    /// <summary>S + n η0 (cp0 − R).</summary>
    ViscosityTimesHeatCapacity,

    /// <summary>S + n η0.</summary>
    Viscosity,

    /// <summary>[S (cp0/R − 2.5) + 3.75] R η0/M.</summary>
    Eucken,

    /// <summary>[S (n cv0/R − 1.5) + 3.75] η0.</summary>
    ScaledEucken,
}

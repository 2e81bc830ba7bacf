namespace FluidFiles.Model;

/// <summary>The rise λc of the thermal conductivity around the critical point.</summary>
internal abstract record CriticalEnhancement : IPart<CriticalEnhancement>
{
    public static IEnumerable<CriticalEnhancement> Prototypes =>
        [new CrossoverEnhancement(), new EmpiricalEnhancement(), new AmmoniaEnhancement()];

    /// <summary>The code of the FLD block that it was read from, by which other blocks point to it.</summary>
    public string? Code { get; init; }

    public Citation Citation { get; init; } = new();

    public ValidityRange Range { get; init; } = new();

    public abstract string Kind { get; }

    /// <summary>The enhancement of any kind of conductivity model.</summary>
    public static CriticalEnhancement? Of(Correlation correlation) => correlation switch
    {
        AdditiveConductivity model => model.Enhancement,
        CorrespondingStates model => model.Enhancement,
        ChungConductivity model => model.Enhancement,
        WaterTransport model => model.Enhancement,
        UnknownCorrelation model => model.Enhancement,
        _ => null,
    };

    /// <summary>Whether the enhancement of a conductivity model depends on the fluid's viscosity model.</summary>
    public static bool NeedsViscosity(Correlation correlation) => Of(correlation) is CrossoverEnhancement
        || correlation is PublishedTransport { Formulation: PublishedFormulation.HeliumConductivity1981 };

    public CriticalEnhancement Map(IFieldMapper fields) => (this with
    {
        Code = fields.OptionalText("code", Code),
        Citation = fields.Part("citation", Citation),
        Range = fields.Part("range", Range),
    }).MapFormula(fields);

    protected abstract CriticalEnhancement MapFormula(IFieldMapper fields);
}

/// <summary>
/// The simplified crossover model of Olchowy and Sengers (1989). The defaults are the constants that serve where none were fitted.
/// </summary>
internal sealed record CrossoverEnhancement : CriticalEnhancement
{
    /// <summary>The universal value of ν.</summary>
    public const double UsualNu = 0.63;

    /// <summary>The pc in Pa that reduces the susceptibility. Both formats take it from the main equation, each in its own way.</summary>
    public double CriticalPressure { get; init; }

    /// <summary>ρc in mol/m³, likewise.</summary>
    public double CriticalDensity { get; init; }

    /// <summary>The temperature in K at which the enhancement has vanished.</summary>
    public double ReferenceTemperature { get; init; }

    /// <summary>The critical exponent ν.</summary>
    public double Nu { get; init; } = UsualNu;

    /// <summary>The critical exponent γ.</summary>
    public double Gamma { get; init; } = 1.239;

    /// <summary>The universal amplitude R0.</summary>
    public double R0 { get; init; } = 1.03;

    /// <summary>The amplitude ξ0 of the correlation length, in m.</summary>
    public double LengthAmplitude { get; init; } = 1.94e-10;

    /// <summary>The amplitude Γ of the susceptibility.</summary>
    public double SusceptibilityAmplitude { get; init; } = 0.0496;

    /// <summary>1/qD, in m.</summary>
    public double CutoffLength { get; init; } = 5e-10;

    /// <summary>The exponent z of the viscosity's enhancement, which an FLD file states and nothing uses.</summary>
    public double Z { get; init; } = 0.063;

    /// <summary>The constant c of the viscosity's enhancement, likewise.</summary>
    public double C { get; init; } = 1;

    public override string Kind => "crossover";

    /// <summary>The enhancement with nothing fitted, which has vanished at 1.5 Tc.</summary>
    public static CrossoverEnhancement Usual(CriticalConstants critical) => new()
    {
        CriticalPressure = critical.Pressure,
        CriticalDensity = critical.Density,
        ReferenceTemperature = 1.5 * critical.Temperature,
    };

    protected override CriticalEnhancement MapFormula(IFieldMapper fields) => this with
    {
        CriticalPressure = fields.Number("criticalPressure", CriticalPressure, Quantity.Pressure),
        CriticalDensity = fields.Number("criticalDensity", CriticalDensity, Quantity.Density),
        ReferenceTemperature = fields.Number("referenceTemperature", ReferenceTemperature, Quantity.Temperature),
        Nu = fields.Number("nu", Nu),
        Gamma = fields.Number("gamma", Gamma),
        R0 = fields.Number("r0", R0),
        LengthAmplitude = fields.Number("lengthAmplitude", LengthAmplitude, Quantity.Length),
        SusceptibilityAmplitude = fields.Number("susceptibilityAmplitude", SusceptibilityAmplitude),
        CutoffLength = fields.Number("cutoffLength", CutoffLength, Quantity.Length),
        Z = fields.Number("z", Z),
        C = fields.Number("c", C),
    };
}

/// <summary>The λc of ammonia by Tufeu et al. (1984), whose constants no file holds.</summary>
internal sealed record AmmoniaEnhancement : CriticalEnhancement
{
    public override string Kind => "ammonia1984";

    protected override CriticalEnhancement MapFormula(IFieldMapper fields) => this;
}

/// <summary>λc = Scale · F · exp E, with two fitted sums F and E.</summary>
internal sealed record EmpiricalEnhancement : CriticalEnhancement
{
    /// <summary>In W/(m K).</summary>
    public double Scale { get; init; } = 1;

    public ShiftedSeries Factor { get; init; } = new();

    public ShiftedSeries Exponent { get; init; } = new();

    public override string Kind => "empirical";

    protected override CriticalEnhancement MapFormula(IFieldMapper fields) => this with
    {
        Scale = fields.NumberOr(1, "scale", Scale),
        Factor = fields.Part("factor", Factor),
        Exponent = fields.Part("exponent", Exponent),
    };
}

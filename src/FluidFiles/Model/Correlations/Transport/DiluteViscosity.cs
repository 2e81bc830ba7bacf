namespace FluidFiles.Model;

/// <summary>The viscosity η0 at zero density.</summary>
internal abstract record DiluteViscosity : IPart<DiluteViscosity>
{
    public static IEnumerable<DiluteViscosity> Prototypes =>
        [new FittedDiluteViscosity(), new KineticDiluteViscosity(), new CrossSectionViscosity(), new CarbonDioxideDiluteViscosity()];

    public abstract string Kind { get; }

    public virtual DiluteViscosity Map(IFieldMapper fields) => this;
}

/// <summary>η0 = Scale [n x^t/(σ² Ω) + Σ n x^t], with x = T/Tr and σ in nm: Chapman and Enskog's term, free terms, or both.</summary>
internal sealed record FittedDiluteViscosity : DiluteViscosity
{
    /// <summary>The scale in Pa s, Tr and the free terms.</summary>
    public TemperatureSeries Series { get; init; } = new();

    public ChapmanEnskogTerm? ChapmanEnskog { get; init; }

    public override string Kind => "fitted";

    public override DiluteViscosity Map(IFieldMapper fields) => new FittedDiluteViscosity
    {
        Series = fields.Part("series", Series),
        ChapmanEnskog = fields.OptionalPart("chapmanEnskog", ChapmanEnskog),
    };
}

/// <summary>n √M x^t/(σ² Ω), with M in g/mol.</summary>
internal sealed record ChapmanEnskogTerm(double N, double T, CollisionIntegral Integral) : IPart<ChapmanEnskogTerm>
{
    public static IEnumerable<ChapmanEnskogTerm> Prototypes => [new(0, 0, new CollisionIntegral())];

    /// <summary>M in kg/mol; null where n includes its root.</summary>
    public double? MolarMass { get; init; }

    /// <summary>n √M.</summary>
    public double Amplitude => MolarMass is { } mass ? N * Math.Sqrt(1000 * mass) : N;

    public ChapmanEnskogTerm Map(IFieldMapper fields) =>
        new(fields.Number("n", N), fields.Number("t", T), fields.Part("collisionIntegral", Integral))
        {
            MolarMass = fields.OptionalNumber("molarMass", MolarMass, Quantity.MolarMass),
        };
}

/// <summary>Chapman and Enskog's η0 for the Lennard-Jones potential, with nothing fitted but σ and ε/k.</summary>
internal sealed record KineticDiluteViscosity : DiluteViscosity
{
    /// <summary>(5/16) √(k u/π), for η in Pa s, M in g/mol and σ in nm, to the digits with which the models were fitted.</summary>
    public const double Factor = 26.692e-9;

    public override string Kind => "kineticTheory";
}

/// <summary>η0 = C √T/S(T), with a fitted effective cross section S.</summary>
internal sealed record CrossSectionViscosity : DiluteViscosity
{
    /// <summary>C, in Pa s/√K.</summary>
    public double Coefficient { get; init; }

    /// <summary>S, a pure number.</summary>
    public TemperatureSeries CrossSection { get; init; } = new();

    /// <summary>Whether the series gives ln S.</summary>
    public bool IsLogarithmic { get; init; }

    public override string Kind => "crossSection";

    /// <summary>η0 in Pa s.</summary>
    public double At(double temperature)
    {
        double series = CrossSection.At(temperature);
        return Coefficient * Math.Sqrt(temperature) / (IsLogarithmic ? Math.Exp(series) : series);
    }

    public override DiluteViscosity Map(IFieldMapper fields) => new CrossSectionViscosity
    {
        Coefficient = fields.Number("coefficient", Coefficient),
        CrossSection = fields.Part("crossSection", CrossSection),
        IsLogarithmic = fields.Flag("logarithmic", IsLogarithmic),
    };
}

/// <summary>The η0 of carbon dioxide by Laesecke and Muzny (2017), whose constants no file holds.</summary>
internal sealed record CarbonDioxideDiluteViscosity : DiluteViscosity
{
    public override string Kind => "carbonDioxide2017";
}

using FluidFiles.Model;

namespace FluidFiles;

/// <summary>A fitted function that stands beside the equations of state, such as a vapour-pressure curve or a viscosity model.</summary>
public abstract record Correlation : IPart<Correlation>
{
    private protected Correlation()
    {
    }

    /// <summary>What the correlation gives.</summary>
    public required CorrelatedProperty Property { get; init; }

    /// <summary>The name by which one chooses among alternatives, such as <c>VS4</c>.</summary>
    public string? Code { get; init; }

    /// <summary>The publication.</summary>
    public Citation Citation { get; init; } = new();

    /// <summary>Where the correlation holds.</summary>
    public ValidityRange Range { get; init; } = new();

    internal ValueList<KeptContent> Kept { get; init; } = [];

    internal abstract string Kind { get; }

    static IEnumerable<Correlation> IPart<Correlation>.Prototypes =>
    [
        new Ancillary { Property = default },
        new FrostKalkwarfPressure { Property = default },
        new ScalingLawDensity { Property = default },
        new DensityPolynomial { Property = default },
        new TaitDensity { Property = default },
        new UnknownCorrelation { Property = default },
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
        new PublishedTransport { Property = default },
        new ChungConductivity { Property = default },
        new YoungloveConductivity { Property = default },
        new WaterPermittivity { Property = default },
    ];

    string IPart<Correlation>.Kind => Kind;

    Correlation IPart<Correlation>.Map(IFieldMapper fields)
    {
        Correlation head = this with
        {
            Property = fields.Choice("property", Property),
            Code = fields.OptionalText("code", Code),
            Citation = fields.Part("citation", Citation),
            Range = fields.Part("range", Range),
        };
        return head.MapFormula(fields) with { Kept = fields.Parts("kept", Kept) };
    }

    /// <summary>Whether this formula can give a property. A native file, or a caller, may claim one that it cannot.</summary>
    internal abstract bool CanGive(CorrelatedProperty property);

    /// <summary>Maps the fields that this kind of correlation adds.</summary>
    internal abstract Correlation MapFormula(IFieldMapper fields);
}

namespace FluidFiles.Model;

/// <summary>η = η0 (1 + B ρ) + Δη, each part being a program in reverse Polish notation, as in an FLD's VS7 block.</summary>
internal sealed record ProgramViscosity : Correlation
{
    /// <summary>η0, in Pa s.</summary>
    public StackProgram Dilute { get; init; } = new();

    /// <summary>B, in m³/mol.</summary>
    public StackProgram? SecondVirial { get; init; }

    /// <summary>Δη, in Pa s.</summary>
    public StackProgram? Residual { get; init; }

    internal override string Kind => "programViscosity";

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.Viscosity;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Dilute = fields.Part("dilute", Dilute),
        SecondVirial = fields.OptionalPart("secondVirial", SecondVirial),
        Residual = fields.OptionalPart("residual", Residual),
    };
}

/// <summary>Scale times the one value that the steps leave on a stack. They are functions of x = T/Tr and δ = ρ/ρr.</summary>
internal sealed record StackProgram : IPart<StackProgram>
{
    public static IEnumerable<StackProgram> Prototypes => [new()];

    /// <summary>In the SI unit of the result.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; } = 1;

    /// <summary>ρr, in mol/m³.</summary>
    public double ReducingDensity { get; init; } = 1;

    public ValueList<ProgramStep> Steps { get; init; } = [];

    /// <summary>Whether every division finds its two operands, and one value is left at the end.</summary>
    public bool IsBalanced
    {
        get
        {
            int depth = 0;
            foreach (ProgramStep step in Steps)
            {
                depth += step.Operation == StackOperation.Divide ? -1 : 1;
                if (depth < 1)
                {
                    return false;
                }
            }

            return depth == 1;
        }
    }

    public StackProgram Map(IFieldMapper fields) => new()
    {
        Scale = fields.NumberOr(1, "scale", Scale),
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        ReducingDensity = fields.Number("reducingDensity", ReducingDensity, Quantity.Density),
        Steps = fields.Parts("steps", Steps),
    };
}

/// <summary>One token of a <see cref="StackProgram"/>, with the terms that it sums.</summary>
internal sealed record ProgramStep(StackOperation Operation, ValueList<DensityTerm> Terms) : IPart<ProgramStep>
{
    public static IEnumerable<ProgramStep> Prototypes => [new(default, [])];

    public ProgramStep Map(IFieldMapper fields) => new(fields.Choice("operation", Operation), fields.Parts("terms", Terms));
}

/// <summary>What a <see cref="ProgramStep"/> does.</summary>
internal enum StackOperation
{
    /// <summary>Pushes Σ n x^t δ^d.</summary>
    Sum,

    /// <summary>Pushes Σ n x^t δ^(d/3).</summary>
    SumOfThirds,

    /// <summary>Pops b, then a, and pushes a/b.</summary>
    Divide,
}

namespace FluidFiles.Model;

/// <summary>The pressure on the melting or the sublimation line.</summary>
internal sealed record SolidBoundary : Correlation
{
    /// <summary>One piece for each solid phase, in the order of rising pressure.</summary>
    public ValueList<BoundarySegment> Segments { get; init; } = [];

    internal override string Kind => "solidBoundary";

    /// <summary>Where a sublimation line ends, in K: at its upper limit, which may be a dummy, or at the triple point.</summary>
    public double WarmEnd(Fluid fluid)
    {
        double limit = Segments[^1].EndTemperature ?? Range.MaxTemperature ?? double.MaxValue;
        return Math.Min(limit, Math.Max(fluid.Stated.TripleLiquid?.Temperature ?? limit, Segments[^1].ReducingTemperature));
    }

    internal override bool CanGive(CorrelatedProperty property) =>
        property is CorrelatedProperty.MeltingPressure or CorrelatedProperty.SublimationPressure;

    internal override Correlation MapFormula(IFieldMapper fields) => this with { Segments = fields.Parts("segments", Segments) };
}

/// <summary>One smooth piece of a <see cref="SolidBoundary"/>: p/pr as a function of a sum S of terms in x = T/Tr.</summary>
internal sealed record BoundarySegment : IPart<BoundarySegment>
{
    public static IEnumerable<BoundarySegment> Prototypes => [new()];

    public BoundaryForm Form { get; init; }

    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; }

    /// <summary>pr, in Pa.</summary>
    public double ReducingPressure { get; init; }

    /// <summary>The temperature at the end of lower pressure, in K; for ice Ih the warmer end. Null leaves it to the range.</summary>
    public double? StartTemperature { get; init; }

    /// <summary>The temperature at the end of higher pressure, in K. Null leaves it to the range.</summary>
    public double? EndTemperature { get; init; }

    public ValueList<BoundaryTerm> Terms { get; init; } = [];

    /// <summary>Whether this is Simon's equation p0 + a (x^c − 1), with both coefficients in Pa.</summary>
    public bool IsSimon => ReducingPressure == 1 && Terms is [{ Basis: BoundaryBasis.Power, T: 0 }, { Basis: BoundaryBasis.Simon }];

    /// <summary>The pressure in Pa at a temperature in K, whether or not that lies between the ends.</summary>
    public double At(double temperature)
    {
        double x = temperature / ReducingTemperature;
        double sum = 0;
        for (int i = 0; i < Terms.Count; i++)
        {
            sum += Terms[i].At(x);
        }

        return ReducingPressure * Form switch
        {
            BoundaryForm.Sum => sum,
            BoundaryForm.Exponential => Math.Exp(sum),
            BoundaryForm.Wagner => Math.Exp(sum / x),
        };
    }

    public BoundarySegment Map(IFieldMapper fields) => new()
    {
        Form = fields.Choice("form", Form),
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        ReducingPressure = fields.Number("reducingPressure", ReducingPressure, Quantity.Pressure),
        StartTemperature = fields.OptionalNumber("startTemperature", StartTemperature, Quantity.Temperature),
        EndTemperature = fields.OptionalNumber("endTemperature", EndTemperature, Quantity.Temperature),
        Terms = fields.Parts("terms", Terms),
    };
}

/// <summary>How a <see cref="BoundarySegment"/> turns its sum S into p/pr.</summary>
internal enum BoundaryForm
{
    /// <summary>S.</summary>
    Sum,

    /// <summary>exp S.</summary>
    Exponential,

    /// <summary>exp(S/x).</summary>
    Wagner,
}

/// <summary>n times a function of x with the exponent t.</summary>
internal sealed record BoundaryTerm(BoundaryBasis Basis, double N, double T) : IPart<BoundaryTerm>
{
    /// <summary>The 1 with which a sum starts when pr is the pressure at Tr.</summary>
    public static BoundaryTerm One { get; } = new(BoundaryBasis.Power, 1, 0);

    public static IEnumerable<BoundaryTerm> Prototypes => [One];

    public double At(double x) => N * Basis switch
    {
        BoundaryBasis.Power => Math.Pow(x, T),
        BoundaryBasis.Simon => Math.Pow(x, T) - 1,
        BoundaryBasis.Excess => Math.Pow(x - 1, T),
        BoundaryBasis.Deficit => Math.Pow(1 - x, T),
        BoundaryBasis.Logarithm => Math.Pow(Math.Log(x), T),
    };

    public BoundaryTerm Map(IFieldMapper fields) => new(fields.Choice("basis", Basis), fields.Number("n", N), fields.Number("t", T));
}

/// <summary>The function of x in a <see cref="BoundaryTerm"/>.</summary>
internal enum BoundaryBasis
{
    /// <summary>x^t.</summary>
    Power,

    /// <summary>x^t − 1.</summary>
    Simon,

    /// <summary>(x − 1)^t.</summary>
    Excess,

    /// <summary>(1 − x)^t.</summary>
    Deficit,

    /// <summary>(ln x)^t.</summary>
    Logarithm,
}

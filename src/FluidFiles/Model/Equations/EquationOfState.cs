using FluidFiles.Model;

namespace FluidFiles;

/// <summary>
/// An equation of state: a reduced Helmholtz energy α = α0 + αr as a function of τ = <see cref="ReducingTemperature"/>/T and
/// δ = ρ/<see cref="ReducingDensity"/>. Each kind of equation supplies its own αr.
/// </summary>
public abstract record EquationOfState : IPart<EquationOfState>
{
    private protected EquationOfState()
    {
    }

    /// <summary>The three characters that name the equation in an FLD file, such as <c>FEQ</c>.</summary>
    public string? Code { get; init; }

    /// <summary>The publication.</summary>
    public Citation Citation { get; init; } = new();

    /// <summary>In kg/mol.</summary>
    public required double MolarMass { get; init; }

    /// <summary>The molar gas constant that the equation was fitted with, in J/(mol K).</summary>
    public required double GasConstant { get; init; }

    /// <summary>In K.</summary>
    public required double ReducingTemperature { get; init; }

    /// <summary>In mol/m³.</summary>
    public required double ReducingDensity { get; init; }

    /// <summary>The ideal-gas part α0. Without it there is a pressure, but no caloric property.</summary>
    public IdealGas? IdealGas { get; init; }

    /// <summary>Where the equation holds.</summary>
    public ValidityRange Range { get; init; } = new();

    /// <summary>The constants that the file states beside the equation.</summary>
    public StatedValues Stated { get; init; } = new();

    /// <summary>Whether this is a mixture treated as one fluid, whose phase boundary is given by bubble and dew curves.</summary>
    public bool IsPseudoPure { get; init; }

    /// <summary>The ideal-gas part a second time, as an FLD's PX0 or PH0 block gives it. It is checked, and never evaluated.</summary>
    internal IdealGas? RestatedIdealGas { get; init; }

    internal ValueList<KeptContent> Kept { get; init; } = [];

    internal abstract string Kind { get; }

    static IEnumerable<EquationOfState> IPart<EquationOfState>.Prototypes =>
    [
        new MultiparameterEquation { MolarMass = 0, GasConstant = 0, ReducingTemperature = 0, ReducingDensity = 0 },
        new PengRobinsonEquation { MolarMass = 0, GasConstant = 0, ReducingTemperature = 0, ReducingDensity = 0 },
        new MartinHouEquation { MolarMass = 0, GasConstant = 0, ReducingTemperature = 0, ReducingDensity = 0 },
        new BenedictWebbRubinEquation { MolarMass = 0, GasConstant = 0, ReducingTemperature = 0, ReducingDensity = 0 },
        new SaftVrEquation { MolarMass = 0, GasConstant = 0, ReducingTemperature = 0, ReducingDensity = 0 },
        new UnknownEquation { MolarMass = 0, GasConstant = 0, ReducingTemperature = 0, ReducingDensity = 0 },
    ];

    string IPart<EquationOfState>.Kind => Kind;

    EquationOfState IPart<EquationOfState>.Map(IFieldMapper fields)
    {
        EquationOfState head = this with
        {
            Code = fields.OptionalText("code", Code),
            Citation = fields.Part("citation", Citation),
            MolarMass = fields.Number("molarMass", MolarMass, Quantity.MolarMass),
            GasConstant = fields.Number("gasConstant", GasConstant, Quantity.Entropy),
            ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
            ReducingDensity = fields.Number("reducingDensity", ReducingDensity, Quantity.Density),
            IsPseudoPure = fields.Flag("pseudoPure", IsPseudoPure),
            Range = fields.Part("range", Range),
            Stated = fields.Part("stated", Stated),
        };
        return head.MapResidual(fields) with
        {
            IdealGas = fields.OptionalPart("idealGas", IdealGas),
            RestatedIdealGas = fields.OptionalPart("restatedIdealGas", RestatedIdealGas),
            Kept = fields.Parts("kept", Kept),
        };
    }

    /// <summary>Maps the fields that this kind of equation adds.</summary>
    internal abstract EquationOfState MapResidual(IFieldMapper fields);
}

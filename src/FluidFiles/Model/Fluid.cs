using FluidFiles.Model;

namespace FluidFiles;

/// <summary>All that a fluid file says about one fluid, whichever format it came from.</summary>
/// <remarks>
/// The model is immutable and compares by value: edit it with <c>with</c>. Units are SI molar, and what is unknown is null.
/// </remarks>
public sealed record Fluid : IPart<Fluid>
{
    /// <summary>The names and identifiers.</summary>
    public required FluidIdentity Identity { get; init; }

    /// <summary>The equations of state. The first is the recommended one. Empty for a file of correlations alone.</summary>
    public ValueList<EquationOfState> Equations { get; init; } = [];

    /// <summary>
    /// The state that fixes the zero of enthalpy and entropy for every equation. Where it is null, each equation's
    /// <see cref="IdealGas.Constants"/> do.
    /// </summary>
    public ReferenceState? ReferenceState { get; init; }

    /// <summary>The constants stated for the fluid as a whole. They inform; evaluation uses the equation's own.</summary>
    public StatedValues Stated { get; init; } = new();

    /// <summary>
    /// The correlations, in the order of <see cref="CorrelatedProperty"/>. The first for a property is the recommended one.
    /// </summary>
    public ValueList<Correlation> Correlations { get; init; } = [];

    /// <summary>Content that belongs to no equation or correlation and was not understood.</summary>
    internal ValueList<KeptContent> Kept { get; init; } = [];

    static IEnumerable<Fluid> IPart<Fluid>.Prototypes => [new() { Identity = new() { Name = "" } }];

    /// <summary>The recommended equation, if the fluid has any.</summary>
    internal EquationOfState? MainEquation => Equations.Count > 0 ? Equations[0] : null;

    /// <summary>
    /// The liquid at the triple point. Its temperature is the one that the equation states, or else the fluid's. Its pressure and
    /// density are taken in the same order, but only from a state of that temperature.
    /// </summary>
    internal StatedState? TriplePoint(EquationOfState? equation)
    {
        StatedState? own = equation?.Stated.TripleLiquid;
        StatedState? shared = Stated.TripleLiquid;
        if (own?.Temperature is null)
        {
            return shared;
        }

        // CoolProp's files have such pairs as 14.008 and 14.008000000000001.
        const double Rounding = 1e-12;
        if (shared?.Temperature is not { } temperature || Math.Abs(temperature - own.Temperature.Value) > Rounding * temperature)
        {
            return own;
        }

        return own with { Pressure = own.Pressure ?? shared.Pressure, Density = own.Density ?? shared.Density };
    }

    /// <summary>The recommended correlation of a property, if the fluid has any.</summary>
    internal Correlation? Recommended(CorrelatedProperty property) => Correlations.FirstOrDefault(each => each.Property == property);

    Fluid IPart<Fluid>.Map(IFieldMapper fields) => new()
    {
        Identity = fields.Part("identity", Identity),
        Stated = fields.Part("stated", Stated),
        ReferenceState = fields.OptionalPart("referenceState", ReferenceState),
        Equations = fields.Parts("equations", Equations),
        Correlations = fields.Parts("correlations", Correlations),
        Kept = fields.Parts("kept", Kept),
    };
}

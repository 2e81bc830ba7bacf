namespace FluidFiles.Model;

/// <summary>
/// The cubic of Peng and Robinson (1976), with a volume translation: p = RT/(u − b) − a α(T)/(u² + 2ub − b²), u = v + c.
/// The reducing temperature is its critical temperature.
/// </summary>
internal sealed record PengRobinsonEquation : EquationOfState
{
    /// <summary>In Pa.</summary>
    public double CriticalPressure { get; init; }

    /// <summary>The acentric factor from which α(T) follows, unless <see cref="MathiasCopeman"/> gives it.</summary>
    public double AcentricFactor { get; init; }

    /// <summary>The coefficients of √α = 1 + Σ cᵢ (1 − √(T/Tc))ⁱ. Empty for the original function.</summary>
    public ValueList<double> MathiasCopeman { get; init; } = [];

    /// <summary>The translation c, in m³/mol.</summary>
    public double VolumeTranslation { get; init; }

    internal override string Kind => "pengRobinson";

    internal override EquationOfState MapResidual(IFieldMapper fields) => this with
    {
        CriticalPressure = fields.Number("criticalPressure", CriticalPressure, Quantity.Pressure),
        AcentricFactor = fields.Number("acentricFactor", AcentricFactor),
        MathiasCopeman = fields.Numbers("mathiasCopeman", MathiasCopeman),
        VolumeTranslation = fields.NumberOr(0, "volumeTranslation", VolumeTranslation, Quantity.Volume),
    };
}

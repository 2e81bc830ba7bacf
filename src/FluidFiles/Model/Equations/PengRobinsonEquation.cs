namespace FluidFiles.Model;

/// <summary>
/// The cubic of Peng and Robinson (1976), with a volume translation: p = RT/(u − b) − a α(T)/(u² + 2ub − b²), u = v + c.
/// The reducing temperature is its critical temperature.
/// </summary>
internal sealed record PengRobinsonEquation : EquationOfState
{
    private const double Kappa0 = 0.37464;
    private const double Kappa1 = 1.54226;
    private const double Kappa2 = -0.26992;

    /// <summary>In Pa.</summary>
    public double CriticalPressure { get; init; }

    /// <summary>The acentric factor from which α(T) follows, unless <see cref="MathiasCopeman"/> gives it.</summary>
    public double AcentricFactor { get; init; }

    /// <summary>The coefficients of √α = 1 + Σ cᵢ (1 − √(T/Tc))ⁱ. Empty for the original function.</summary>
    public ValueList<double> MathiasCopeman { get; init; } = [];

    /// <summary>The translation c, in m³/mol.</summary>
    public double VolumeTranslation { get; init; }

    internal override string Kind => "pengRobinson";

    /// <summary>The one coefficient c₁ of the original α(T).</summary>
    public static double Kappa(double acentricFactor) => Kappa0 + (acentricFactor * (Kappa1 + (Kappa2 * acentricFactor)));

    /// <summary>The same equation with the original α(T), if there is an acentric factor for which that is exact.</summary>
    public PengRobinsonEquation? WithOriginalAlpha()
    {
        if (MathiasCopeman.Count == 0)
        {
            return this;
        }

        double excess = MathiasCopeman[0] - Kappa0;
        double omega = 2 * excess / (Kappa1 + Math.Sqrt((Kappa1 * Kappa1) + (4 * Kappa2 * excess)));
        return double.IsNaN(omega) || MathiasCopeman.Skip(1).Any(c => c != 0)
            ? null
            : this with { AcentricFactor = omega, MathiasCopeman = [] };
    }

    internal override EquationOfState MapResidual(IFieldMapper fields) => this with
    {
        CriticalPressure = fields.Number("criticalPressure", CriticalPressure, Quantity.Pressure),
        AcentricFactor = fields.Number("acentricFactor", AcentricFactor),
        MathiasCopeman = fields.Numbers("mathiasCopeman", MathiasCopeman),
        VolumeTranslation = fields.NumberOr(0, "volumeTranslation", VolumeTranslation, Quantity.Volume),
    };
}

using FluidFiles.Model;

namespace FluidFiles;

/// <summary>
/// What one pair of fluids i and j adds to the multi-fluid model: a share of the reducing temperature and volume, and the term
/// x_i x_j F αr_ij(τ, δ) of the residual Helmholtz energy.
/// </summary>
public abstract record MixingRule : IPart<MixingRule>
{
    private protected MixingRule()
    {
    }

    /// <summary>F, the weight of the departure function.</summary>
    public double Weight { get; init; }

    /// <summary>The name or an alias of the departure function αr_ij. It may be null where <see cref="Weight"/> is 0.</summary>
    public string? Function { get; init; }

    /// <summary>Whether these are the original values of GERG-2008, kept beside a later fit.</summary>
    internal bool IsGerg2008 { get; init; }

    internal abstract string Kind { get; }

    static IEnumerable<MixingRule> IPart<MixingRule>.Prototypes =>
        [new KunzWagnerRule(0, 0, 0, 0), new LemmonRule(0, 0), new LinearRule(0, 0), new UnknownRule("", [])];

    string IPart<MixingRule>.Kind => Kind;

    /// <summary>The rule without its labels, and without the name of a function that has no weight.</summary>
    internal MixingRule Essence() => this with { Function = Weight == 0 ? null : Function, IsGerg2008 = false };

    /// <summary>The same rule with i and j exchanged.</summary>
    internal virtual MixingRule Swapped() => this;

    /// <summary>The same rule as β and γ, which hold only for the two equations given. Null for a rule that is not understood.</summary>
    internal abstract KunzWagnerRule? AsKunzWagner(EquationOfState first, EquationOfState second);

    /// <summary>Maps the fields that this kind of rule adds.</summary>
    internal abstract MixingRule MapReducing(IFieldMapper fields);

    MixingRule IPart<MixingRule>.Map(IFieldMapper fields) => MapReducing(fields) with
    {
        Weight = fields.NumberOr(0, "F", Weight),
        Function = fields.OptionalText("function", Function),
        IsGerg2008 = fields.Flag("gerg2008", IsGerg2008),
    };
}

/// <summary>
/// The reducing functions of GERG-2008. For Y = T or v, the pair adds 2 β γ Y_ij x_i x_j (x_i + x_j)/(β² x_i + x_j) to Σ x_i² Y_i,
/// with T_ij = √(T_i T_j) and v_ij = (∛v_i + ∛v_j)³/8.
/// </summary>
/// <param name="BetaT">β of the temperature. It turns into 1/β when i and j are exchanged.</param>
/// <param name="GammaT">γ of the temperature.</param>
/// <param name="BetaV">β of the volume. It turns into 1/β when i and j are exchanged.</param>
/// <param name="GammaV">γ of the volume.</param>
public sealed record KunzWagnerRule(double BetaT, double GammaT, double BetaV, double GammaV) : MixingRule
{
    internal override string Kind => "kunzWagner";

    internal override MixingRule Swapped() => this with { BetaT = 1 / BetaT, BetaV = 1 / BetaV };

    internal override KunzWagnerRule AsKunzWagner(EquationOfState first, EquationOfState second) => this;

    internal override MixingRule MapReducing(IFieldMapper fields) => new KunzWagnerRule(
        fields.Number("betaT", BetaT),
        fields.Number("gammaT", GammaT),
        fields.Number("betaV", BetaV),
        fields.Number("gammaV", GammaV));
}

/// <summary>Lemmon's reducing functions: the pair adds x_i x_j ξ to Σ x_i T_i, and x_i x_j ζ to Σ x_i v_i.</summary>
/// <param name="Xi">ξ, in K.</param>
/// <param name="Zeta">ζ, in m³/mol.</param>
public sealed record LemmonRule(double Xi, double Zeta) : MixingRule
{
    internal override string Kind => "lemmon";

    internal override KunzWagnerRule AsKunzWagner(EquationOfState first, EquationOfState second)
    {
        double firstVolume = 1 / first.ReducingDensity;
        double secondVolume = 1 / second.ReducingDensity;
        double meanTemperature = Math.Sqrt(first.ReducingTemperature * second.ReducingTemperature);
        double meanVolume = Math.Pow(Math.Cbrt(firstVolume) + Math.Cbrt(secondVolume), 3) / 8;
        double gammaT = (first.ReducingTemperature + second.ReducingTemperature + Xi) / (2 * meanTemperature);
        double gammaV = (firstVolume + secondVolume + Zeta) / (2 * meanVolume);
        return new KunzWagnerRule(1, gammaT, 1, gammaV) { Weight = Weight, Function = Function };
    }

    internal override MixingRule MapReducing(IFieldMapper fields) =>
        new LemmonRule(fields.Number("xi", Xi, Quantity.Temperature), fields.Number("zeta", Zeta, Quantity.Volume));
}

/// <summary>REFPROP's <c>LIN</c>: Lemmon's form with ξ = (Kt − 1)(T_i + T_j)/2 and ζ = (Kv − 1)(v_i + v_j)/2.</summary>
/// <remarks>No published value confirms this reading, so whoever evaluates the rule says so.</remarks>
internal sealed record LinearRule(double Kt, double Kv) : MixingRule
{
    internal override string Kind => "linear";

    internal override KunzWagnerRule AsKunzWagner(EquationOfState first, EquationOfState second)
    {
        double xi = (Kt - 1) * (first.ReducingTemperature + second.ReducingTemperature) / 2;
        double zeta = (Kv - 1) * ((1 / first.ReducingDensity) + (1 / second.ReducingDensity)) / 2;
        return new LemmonRule(xi, zeta) { Weight = Weight, Function = Function }.AsKunzWagner(first, second);
    }

    internal override MixingRule MapReducing(IFieldMapper fields) => new LinearRule(fields.Number("kt", Kt), fields.Number("kv", Kv));
}

/// <summary>A row of an HMX.BNC in a form that is not evaluated, such as <c>TR1</c>. It holds its place among the alternatives.</summary>
internal sealed record UnknownRule(string Code, ValueList<double> Numbers) : MixingRule
{
    internal override string Kind => "unknown";

    internal override KunzWagnerRule? AsKunzWagner(EquationOfState first, EquationOfState second) => null;

    internal override MixingRule MapReducing(IFieldMapper fields) =>
        new UnknownRule(fields.Text("code", Code), fields.Numbers("numbers", Numbers));
}

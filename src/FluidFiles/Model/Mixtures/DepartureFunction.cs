using FluidFiles.Model;

namespace FluidFiles;

/// <summary>A function αr_ij(τ, δ) that one or several pairs add to the residual Helmholtz energy: the sum of all its terms.</summary>
public sealed record DepartureFunction : IPart<DepartureFunction>
{
    /// <summary>The name by which the rules of the same file refer to it. In an HMX.BNC it is a code of three characters.</summary>
    public required string Name { get; init; }

    /// <summary>Other names that a rule may use.</summary>
    public ValueList<string> Aliases { get; init; } = [];

    /// <summary>The publication.</summary>
    public Citation Citation { get; init; } = new();

    /// <summary>The terms of the kinds that pure fluids have too: usually <see cref="PowerTerm"/> and <see cref="GaussianTerm"/>.</summary>
    public ValueList<ResidualTerm> Terms { get; init; } = [];

    /// <summary>The terms of the kind that GERG-2008 introduced for mixtures.</summary>
    public ValueList<KunzWagnerTerm> KunzWagnerTerms { get; init; } = [];

    /// <summary>Whether it lies after the <c>@END</c> of an HMX.BNC, where REFPROP does not read it.</summary>
    internal bool IsAfterEnd { get; init; }

    /// <summary>Why it cannot be evaluated, as a clause. Its text is then in <see cref="Kept"/>, and it has no terms.</summary>
    internal string? WhyUnknown { get; init; }

    internal ValueList<KeptContent> Kept { get; init; } = [];

    /// <summary>Whether it is zero everywhere, as the model XR0 is.</summary>
    internal bool IsEmpty => WhyUnknown is null && Terms.Count == 0 && KunzWagnerTerms.Count == 0;

    static IEnumerable<DepartureFunction> IPart<DepartureFunction>.Prototypes => [new() { Name = "" }];

    /// <summary>Whether both have the same terms. Names say nothing, since each file has its own.</summary>
    internal bool HasSameTerms(DepartureFunction other) =>
        Terms.Equals(other.Terms)
        && KunzWagnerTerms.Equals(other.KunzWagnerTerms)
        && WhyUnknown == other.WhyUnknown
        && (WhyUnknown is null || Kept.Equals(other.Kept));

    DepartureFunction IPart<DepartureFunction>.Map(IFieldMapper fields) => new()
    {
        Name = fields.Text("name", Name),
        Aliases = fields.Texts("aliases", Aliases),
        Citation = fields.Part("citation", Citation),
        Terms = fields.Parts("terms", Terms),
        KunzWagnerTerms = fields.Parts("kunzWagnerTerms", KunzWagnerTerms),
        IsAfterEnd = fields.Flag("afterEnd", IsAfterEnd),
        WhyUnknown = fields.OptionalText("whyUnknown", WhyUnknown),
        Kept = fields.Parts("kept", Kept),
    };
}

/// <summary>n τ^t δ^d exp(−η (δ − ε)² − β (δ − γ)). The last bracket holds δ, and is not squared.</summary>
/// <param name="N">The coefficient.</param>
/// <param name="T">The exponent of τ.</param>
/// <param name="D">The exponent of δ.</param>
/// <param name="Eta">η, the sharpness of the bell.</param>
/// <param name="Epsilon">ε, the centre of the bell.</param>
/// <param name="Beta">β, the rate of the decay.</param>
/// <param name="Gamma">γ, the δ at which the decay is 1.</param>
public sealed record KunzWagnerTerm(double N, double T, double D, double Eta, double Epsilon, double Beta, double Gamma)
    : IPart<KunzWagnerTerm>
{
    static IEnumerable<KunzWagnerTerm> IPart<KunzWagnerTerm>.Prototypes => [new(0, 0, 0, 0, 0, 0, 0)];

    KunzWagnerTerm IPart<KunzWagnerTerm>.Map(IFieldMapper fields) => new(
        fields.Number("n", N),
        fields.Number("t", T),
        fields.Number("d", D),
        fields.Number("eta", Eta),
        fields.Number("epsilon", Epsilon),
        fields.Number("beta", Beta),
        fields.Number("gamma", Gamma));
}

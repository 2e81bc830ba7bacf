namespace FluidFiles.Model;

/// <summary>
/// A correlation that is built into another program or is not understood. It holds its place among the alternatives, its text is in
/// <see cref="Correlation.Kept"/>, and evaluating it is an error that names it.
/// </summary>
internal sealed record UnknownCorrelation : Correlation
{
    /// <summary>Why it cannot be evaluated, as a clause: "it is built into REFPROP as 'NEO'".</summary>
    public string? Reason { get; init; }

    /// <summary>The collision integral that its text points to, which it may share with a model that is understood.</summary>
    public CollisionIntegral? CollisionIntegral { get; init; }

    /// <summary>The critical enhancement that its text points to, which it may share likewise.</summary>
    public CriticalEnhancement? Enhancement { get; init; }

    internal override string Kind => "unknown";

    internal override bool CanGive(CorrelatedProperty property) => true;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Reason = fields.OptionalText("reason", Reason),
        CollisionIntegral = fields.OptionalPart("collisionIntegral", CollisionIntegral),
        Enhancement = fields.OptionalPart("enhancement", Enhancement),
    };
}

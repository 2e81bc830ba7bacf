namespace FluidFiles.Model;

/// <summary>What the model needs for two fluids, in the order in which they were asked for.</summary>
/// <param name="Pair">The pair as its file has it, perhaps in the other order.</param>
/// <param name="Rule">The rule in use, with each β inverted if the file has the other order.</param>
/// <param name="Function">The function that the rule names, if the file has it.</param>
internal sealed record Interaction(BinaryPair Pair, MixingRule Rule, DepartureFunction? Function)
{
    /// <summary>Why the pair cannot be evaluated, as a clause; null if it can.</summary>
    public string? WhyUnusable => (Rule, Function) switch
    {
        (UnknownRule unknown, _) => $"its model {unknown.Code} has a form that is kept but not evaluated",
        ({ Weight: 0 }, _) => null,
        ({ Function: null }, _) => "its F is not 0, but it names no departure function",
        (_, null) => $"its departure function '{Rule.Function}' is missing",
        (_, { WhyUnknown: { } why }) => $"its departure function '{Rule.Function}' is not understood: {why}",
        (_, { WhyUnknown: null }) => null,
    };
}

namespace FluidFiles.Validation.TypoSearch;

/// <summary>The misfits of a fluid for other values of one token at a time.</summary>
/// <remarks>Each is kept, because the search for two typos tries the thousands of values that the search for one has tried.</remarks>
internal sealed class TokenTrials(ValidationContext context, Func<Fluid, double[]> misfitsOf)
{
    private readonly Dictionary<TextSpan, Dictionary<double, double[]>> ofTokens = [];

    /// <summary>The misfits of any variant of the fluid. These are not kept.</summary>
    public double[] MisfitsOf(Fluid variant) => misfitsOf(variant);

    /// <summary>The misfits as a function of the value of a token. They are shared between callers, and must not be changed.</summary>
    public Func<double, double[]> Of(CandidateToken candidate)
    {
        ofTokens.TryAdd(candidate.Span, []);
        Dictionary<double, double[]> known = ofTokens[candidate.Span];
        return value =>
        {
            context.Checkpoint();
            if (!known.TryGetValue(value, out double[]? misfits))
            {
                misfits = misfitsOf(candidate.WithValue(context.Fluid, value));
                known.Add(value, misfits);
            }

            return misfits;
        };
    }
}

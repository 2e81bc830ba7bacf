namespace FluidFiles.Evaluation.Mixtures;

/// <summary>The one bubble point and the one dew point of an isotherm or an isobar.</summary>
internal readonly record struct BoilingRange(Crossing Bubble, Crossing Dew)
{
    // An empirical bound on |ln K|. Blends of refrigerants stay below it, and a gas with heavy traces is far above.
    private const double NarrowLogK = 4;

    /// <summary>Whether the components are so alike that the phases change steadily from one end to the other.</summary>
    public bool IsNarrow => Math.Max(LinearSystem.Largest(Bubble.Point.LogK), LinearSystem.Largest(Dew.Point.LogK)) <= NarrowLogK;

    /// <summary>Null unless the crossings are one of each kind.</summary>
    public static BoilingRange? Of(List<Crossing> crossings)
    {
        if (crossings is not [var one, var other] || one.IsLiquidFirst == other.IsLiquidFirst)
        {
            return null;
        }

        return one.IsLiquidFirst ? new BoilingRange(one, other) : new BoilingRange(other, one);
    }

    /// <summary>A guess of the split that has a quality, with the liquid first.</summary>
    public Split Guess(double quality) => Split.Between(Bubble.Point, Dew.Point.Swapped(), quality);

    /// <summary>Whether the envelope and its survey show that no further phase forms anywhere in the range.</summary>
    public bool IsKnownStable(Feed feed) => IsNarrow && Bubble.IsStable(feed) && Dew.IsStable(feed)
        && feed.Envelope.IsSurveyedAsMiscible(Bubble.Point.Temperature, Bubble.Point.Pressure);
}

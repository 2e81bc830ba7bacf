namespace FluidFiles.Fitting;

/// <summary>What a residual r costs: c² ln(1 + r²/c²), which is r² near zero and hardly grows for a point that is far off.</summary>
/// <param name="Reach">The c of Cauchy's loss. Infinite for plain least squares, and zero for a residual that does not count.</param>
/// <param name="IsOneSided">Whether only a positive residual costs anything, as for an inequality.</param>
internal readonly record struct Loss(double Reach, bool IsOneSided = false)
{
    // A residual that cannot be computed costs as much as one of this size, so that no step gains by losing a point.
    private const double Failure = 1000;

    /// <summary>Whether the cost is 2c (√(1 + r²/c²) − 1) instead, which beyond the reach c grows as 2|r|.</summary>
    public bool IsAbsolute { get; init; }

    public static Loss Ignored => new(0);

    public static Loss Square => new(double.PositiveInfinity);

    public bool IsIgnored => Reach == 0;

    public double Cost(double residual)
    {
        if (IsIgnored || (IsOneSided && residual <= 0))
        {
            return 0;
        }

        double square = double.IsFinite(residual) ? residual * residual : Failure * Failure;
        if (double.IsInfinity(Reach))
        {
            return square;
        }

        double growth = 1 + (square / (Reach * Reach));
        return IsAbsolute ? 2 * Reach * (Math.Sqrt(growth) - 1) : Reach * Reach * Math.Log(growth);
    }

    /// <summary>The slope of the cost with r², by which a row counts in the normal equations.</summary>
    public double Weight(double residual)
    {
        if (IsIgnored || !double.IsFinite(residual) || (IsOneSided && residual <= 0))
        {
            return 0;
        }

        double growth = 1 + (residual * residual / (Reach * Reach));
        return 1 / (IsAbsolute ? Reach * Math.Sqrt(growth) : growth);
    }
}

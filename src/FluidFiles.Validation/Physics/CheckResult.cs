using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>How one value of a file compares with its equation, from best to worst.</summary>
internal enum CheckStatus
{
    Passed,

    /// <summary>Off by too little to report, unless a typo explains it.</summary>
    Marginal,
    Failed,
}

/// <summary>The outcome of checking one value of a file against its equation.</summary>
/// <param name="Path">The field that holds the value.</param>
/// <param name="Misfit">The deviation, in units of what the value's digits resolve. NaN if the equation gives no value.</param>
/// <param name="Status">What the deviation amounts to.</param>
/// <param name="Describe">Makes the diagnostic of a failure. Null where another check reports the cause.</param>
internal sealed record CheckResult(string Path, double Misfit, CheckStatus Status, Func<Diagnostic>? Describe)
{
    // The fraction of the tolerance from which a deviation is marginal.
    private const double MarginalFraction = 0.1;

    // A value whose last digit is a smaller part of it than this comes from a program, and not from a publication.
    private const double FinestPrinted = 1e-7;

    /// <summary>Whether the value was computed from the equation and stored with all its digits, so that no sound file misses it.</summary>
    public bool IsExact { get; init; }

    /// <summary>Whether sound files are often off in this way, so that a failure is only a remark if the equation is intact.</summary>
    public bool IsCommonDiscrepancy { get; init; }

    /// <summary>What the equation is held against. Null for a check that can show no typo in it, and for a check value.</summary>
    public CheckBasis? Basis { get; init; }

    /// <summary>The equation's value less the file's, over the scale of the quantity.</summary>
    public double Deviation { get; private init; } = double.NaN;

    /// <summary>What the value measures, if it is one number of the file.</summary>
    public Quantity Quantity { get; private init; }

    /// <summary>Whether a program computed the value from the equation, so that it goes stale when the equation is corrected.</summary>
    public bool IsDerived { get; init; }

    public bool IsPassed => Status == CheckStatus.Passed;

    public bool IsFailed => Status == CheckStatus.Failed;

    /// <summary>Classifies a deviation.</summary>
    /// <param name="path">The field.</param>
    /// <param name="deviation">The equation's value less the file's, over the scale of the quantity.</param>
    /// <param name="resolution">One unit in the file's last digit, over the same scale.</param>
    /// <param name="tolerance">The deviation that is accepted however many digits the file gives.</param>
    /// <param name="describe">Makes the diagnostic of a failure.</param>
    public static CheckResult Of(string path, double deviation, double resolution, double tolerance, Func<Diagnostic>? describe)
    {
        double misfit = deviation / Math.Max(resolution, Tolerances.FinestResolution);
        return new CheckResult(path, misfit, Classify(Math.Abs(deviation), resolution, tolerance), describe) { Deviation = deviation };
    }

    /// <summary>Checks a number of the file against the nearest of the computed values that it may stand for.</summary>
    public static CheckResult Of(StatedNumber number, params ReadOnlySpan<double> computed)
    {
        double nearest = Nearest(number.Value, computed);
        double scale = number.Scale ?? Math.Abs(number.Value);
        double unit = StatedDigits.Unit(number.Value, fewestDigits: number.Quantity == Quantity.Temperature ? 4 : 3);

        // Where the equation gives no value, that is the fault, and the check of its phases reports it once.
        Func<Diagnostic>? describe = double.IsNaN(nearest) ? null : () => StatedFaults.Missed(number, nearest);
        return Of(number.Path, (nearest - number.Value) / scale, unit / scale, number.Tolerance, describe) with
        {
            Quantity = number.Quantity,
            IsDerived = unit < FinestPrinted * Math.Abs(number.Value),
        };
    }

    /// <summary>The result of a check that has no measure: it fails if there is a fault.</summary>
    public static CheckResult FromFault(string path, Diagnostic? fault) => fault is null
        ? new CheckResult(path, 0, CheckStatus.Passed, null)
        : new CheckResult(path, double.NaN, CheckStatus.Failed, () => fault);

    // NaN meets neither bound, and fails.
    private static CheckStatus Classify(double size, double resolution, double tolerance)
    {
        if (size <= Math.Max(resolution, MarginalFraction * tolerance))
        {
            return CheckStatus.Passed;
        }

        return size <= tolerance ? CheckStatus.Marginal : CheckStatus.Failed;
    }

    private static double Nearest(double target, ReadOnlySpan<double> values)
    {
        double nearest = double.NaN;
        foreach (double value in values)
        {
            if (double.IsNaN(nearest) || Math.Abs(value - target) < Math.Abs(nearest - target))
            {
                nearest = value;
            }
        }

        return nearest;
    }
}

using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>How one thing that a file says compares with its equation.</summary>
internal enum Verdict
{
    Holds,

    /// <summary>Off by too little to trouble anyone with, unless a slip explains it.</summary>
    Doubtful,
    Fails,
}

/// <summary>The outcome of holding one statement of a file against its equation.</summary>
/// <param name="Subject">The path of the field that makes the statement.</param>
/// <param name="Misfit">The deviation, in units of what the statement's digits resolve. NaN if the equation gives no value.</param>
/// <param name="Verdict">What the deviation amounts to.</param>
/// <param name="Describe">Words the failure. Null where another witness speaks for this one.</param>
internal sealed record Witness(string Subject, double Misfit, Verdict Verdict, Func<Diagnostic>? Describe)
{
    // Nothing is resolved more finely than this share of its scale: solvers and sums of terms have lost the digits beyond.
    private const double FinestResolution = 1e-11;

    private const double DoubtfulShare = 0.1;

    /// <summary>Whether the value was computed from the equation and stored with all its digits, so that no sound file misses it.</summary>
    public bool IsSharp { get; init; }

    /// <summary>
    /// Whether sound files are often off in this way, so that a failure is only a remark if the equation is known to be intact.
    /// </summary>
    public bool IsExcusable { get; init; }

    /// <summary>Judges a deviation.</summary>
    /// <param name="subject">The path of the field.</param>
    /// <param name="deviation">Computed less stated, over the scale of the quantity.</param>
    /// <param name="resolution">One unit in the last stated digit, over the same scale.</param>
    /// <param name="floor">The deviation below which no one is troubled, however many digits are stated.</param>
    /// <param name="describe">Words the failure.</param>
    public static Witness Of(string subject, double deviation, double resolution, double floor, Func<Diagnostic>? describe)
    {
        double size = Math.Abs(deviation);
        Verdict verdict = size <= Math.Max(resolution, DoubtfulShare * floor) ? Verdict.Holds : size <= floor ? Verdict.Doubtful
            : Verdict.Fails;
        return new Witness(subject, deviation / Math.Max(resolution, FinestResolution), verdict, describe);
    }

    /// <summary>Judges a stated number against the nearest of the values that it may stand for.</summary>
    public static Witness Of(Claim claim, params ReadOnlySpan<double> computed)
    {
        double nearest = double.NaN;
        foreach (double value in computed)
        {
            nearest = double.IsNaN(nearest) || Math.Abs(value - claim.Stated) < Math.Abs(nearest - claim.Stated) ? value : nearest;
        }

        // Where the equation gives no value, that is the fault, and it is reported once.
        double scale = claim.Scale ?? Math.Abs(claim.Stated);
        double unit = StatedDigits.Unit(claim.Stated, claim.Quantity == Quantity.Temperature ? 4 : 3);
        return Of(
            claim.Path,
            (nearest - claim.Stated) / scale,
            unit / scale,
            claim.Floor,
            double.IsNaN(nearest) ? null : () => claim.Missed(nearest));
    }

    /// <summary>A statement that is simply true or false.</summary>
    public static Witness Unless(string subject, Diagnostic? fault) =>
        fault is null ? new Witness(subject, 0, Verdict.Holds, null) : new Witness(subject, double.NaN, Verdict.Fails, () => fault);
}

using FluidFiles.Conversion;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>A kind of term with some numbers left open. The first is its coefficient, and the others are its shape.</summary>
/// <param name="List">The path, within the equation, of the part that the term belongs to.</param>
/// <param name="Start">The shape from which a fit starts.</param>
/// <param name="Add">Gives the fluid with such a term added.</param>
internal sealed record TermForm(string List, double[] Start, Func<double[], Fluid> Add)
{
    public required Func<double[], FormattableString> Describe { get; init; }

    /// <summary>Whether the equation has a term of this shape already, so that it is only a coefficient that is wrong.</summary>
    public required Func<double[], bool> RepeatsShape { get; init; }
}

/// <summary>The numbers of an added term, and what it adds to each misfit.</summary>
internal sealed record FittedTerm(TermForm Form, double[] Numbers, double[] Contributions);

/// <summary>Fits one added term to the misfits of an equation, by the method of Levenberg and Marquardt.</summary>
/// <remarks>
/// The misfits differ by ten decades, so the fit compares their inverse hyperbolic sines: a logarithm that keeps the sign, and in which
/// an exponent is nearly linear. Some misfits are old faults of the file, so those that stay behind the others lose their weight.
/// </remarks>
internal sealed class TermFit
{
    // These settings are empirical.
    private const int MostDampings = 5;
    private const double FirstDamping = 1e-3;
    private const double DampingFactor = 10;
    private const double DifferenceStep = 1e-5;
    private const double LeastProgress = 1e-3;

    // A misfit tells the size of the term if it is larger than this.
    private const double ClearMisfit = 10;

    private readonly ValidationContext context;
    private readonly Func<Fluid, double[]> misfitsOf;

    // The positions of the checks that have a value, and their misfits. All other arrays follow these.
    private readonly int[] usable;
    private readonly double[] current;
    private readonly int[] clear;

    public TermFit(ValidationContext context, Func<Fluid, double[]> misfitsOf)
    {
        this.context = context;
        this.misfitsOf = misfitsOf;
        double[] misfits = misfitsOf(context.Fluid);
        usable = [.. Enumerable.Range(0, misfits.Length).Where(i => double.IsFinite(misfits[i]))];
        current = Array.ConvertAll(usable, i => misfits[i]);
        clear = [.. Enumerable.Range(0, current.Length).Where(i => Math.Abs(current[i]) > ClearMisfit)];
    }

    /// <summary>The term at its starting shape, with the median of the coefficients that the checks ask for.</summary>
    public FittedTerm Start(TermForm form)
    {
        double[] perUnit = Evaluate(form, [1, .. form.Start]).Contributions;
        double coefficient = Median(clear.Select(i => -current[i] / perUnit[i]).Where(double.IsFinite));
        return new FittedTerm(form, [coefficient, .. form.Start], Array.ConvertAll(perUnit, each => coefficient * each));
    }

    /// <summary>The median of what a term leaves of the clear misfits: about their relative part, once that is small.</summary>
    public double Remainder(FittedTerm term)
    {
        double[] errors = Errors(term);
        return Median(clear.Select(i => double.IsFinite(errors[i]) ? Math.Abs(errors[i]) : double.MaxValue));
    }

    /// <summary>See <see cref="RepairScore.Loss(double[])"/>.</summary>
    public double Loss(FittedTerm term) => RepairScore.Loss([.. current.Zip(term.Contributions, (before, added) => before + added)]);

    /// <summary>Fits the term to the majority of the checks.</summary>
    public FittedTerm Improve(FittedTerm term, int steps) => Improve(term, steps, Remainder);

    /// <summary>Goes on to the last digits of the checks that the term meets best, however many others have old faults.</summary>
    public FittedTerm Polish(FittedTerm term, int steps) => Improve(term, steps, _ => 0);

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted.Length == 0 ? 0 : sorted[sorted.Length / 2];
    }

    private static double[] Weighted(double[] values, double[] weights) => [.. values.Zip(weights, (value, weight) => value * weight)];

    private static double Cost(double[] errors, double[] weights) => Weighted(errors, weights).Sum(each => each * each);

    // The coefficient is fitted by its logarithm.
    private static double[] Moved(double[] numbers, double[] change) =>
        [numbers[0] * Math.Exp(change[0]), .. numbers.Zip(change, (number, by) => number + by).Skip(1)];

    // Marquardt's damping is one more row for each number, which holds it back in proportion to its own column.
    private static double[] DampedStep(double[][] slopes, double[] errors, double damping)
    {
        List<double[]> columns = [];
        foreach ((int i, double[] slope) in slopes.Index())
        {
            double[] rows = new double[slopes.Length];
            rows[i] = Math.Sqrt(damping * slope.Sum(each => each * each));
            columns.Add([.. slope, .. rows]);
        }

        return LeastSquares.Solve(columns, [.. errors, .. new double[slopes.Length]]).Solution;
    }

    private FittedTerm Improve(FittedTerm term, int steps, Func<FittedTerm, double> acceptedError)
    {
        double damping = FirstDamping;
        for (int step = 0; step < steps; step++)
        {
            double[] errors = Errors(term);
            double accepted = acceptedError(term);

            // An error cannot be known more finely than one unit of its misfit.
            double[] weights =
                [.. errors.Zip(current, (error, misfit) => 1 / (Math.Abs(error) + accepted + (1 / double.Hypot(1, misfit))))];
            double[][] slopes = [.. Enumerable.Range(0, term.Numbers.Length).Select(i => Weighted(Slope(term, errors, i), weights))];
            FittedTerm? better = null;
            for (int attempt = 0; attempt < MostDampings && better is null; attempt++)
            {
                double[] change = DampedStep(slopes, Weighted(errors, weights), damping);
                FittedTerm trial = Evaluate(term.Form, Moved(term.Numbers, Array.ConvertAll(change, each => -each)));
                better = Cost(Errors(trial), weights) < (1 - LeastProgress) * Cost(errors, weights) ? trial : null;
                damping = better is null ? damping * DampingFactor : damping / DampingFactor;
            }

            if (better is null)
            {
                break;
            }

            term = better;
        }

        return term;
    }

    private double[] Errors(FittedTerm term) =>
        [.. current.Zip(term.Contributions, (before, added) => Math.Asinh(before) + Math.Asinh(added))];

    private double[] Slope(FittedTerm term, double[] errors, int position)
    {
        double[] change = new double[term.Numbers.Length];
        change[position] = DifferenceStep * (position == 0 ? 1 : 1 + Math.Abs(term.Numbers[position]));

        // The term is proportional to its coefficient, so that slope needs no evaluation.
        FittedTerm moved = position == 0
            ? term with { Contributions = Array.ConvertAll(term.Contributions, each => each * Math.Exp(change[0])) }
            : Evaluate(term.Form, Moved(term.Numbers, change));
        return [.. Errors(moved).Zip(errors, (after, before) => (after - before) / change[position])];
    }

    private FittedTerm Evaluate(TermForm form, double[] numbers)
    {
        context.Checkpoint();
        double[] misfits = misfitsOf(form.Add(numbers));
        return new FittedTerm(form, numbers, [.. usable.Zip(current, (position, before) => misfits[position] - before)]);
    }
}

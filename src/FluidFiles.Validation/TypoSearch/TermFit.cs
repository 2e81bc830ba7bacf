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

/// <summary>The numbers of an added term, what it adds to each misfit, and the errors that the fit sees in that.</summary>
internal sealed record FittedTerm(TermForm Form, double[] Numbers, double[] Contributions, double[] Errors);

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
    private readonly double[] compressed;
    private readonly int[] clear;

    public TermFit(ValidationContext context, Func<Fluid, double[]> misfitsOf)
    {
        this.context = context;
        this.misfitsOf = misfitsOf;
        double[] misfits = misfitsOf(context.Fluid);
        usable = [.. Enumerable.Range(0, misfits.Length).Where(i => double.IsFinite(misfits[i]))];
        current = Array.ConvertAll(usable, i => misfits[i]);
        compressed = Array.ConvertAll(current, Math.Asinh);
        clear = [.. Enumerable.Range(0, current.Length).Where(i => Math.Abs(current[i]) > ClearMisfit)];
    }

    /// <summary>The term at its starting shape, with the median of the coefficients that the checks ask for.</summary>
    public FittedTerm Start(TermForm form)
    {
        double[] perUnit = Evaluate(form, [1, .. form.Start]).Contributions;
        double coefficient = Median([.. clear.Select(i => -current[i] / perUnit[i]).Where(double.IsFinite)]);
        return Term(form, [coefficient, .. form.Start], Scaled(perUnit, coefficient));
    }

    /// <summary>The median of what a term leaves of the clear misfits: about their relative part, once that is small.</summary>
    public double Remainder(FittedTerm term)
    {
        double[] sizes = new double[clear.Length];
        for (int i = 0; i < sizes.Length; i++)
        {
            double error = term.Errors[clear[i]];
            sizes[i] = double.IsFinite(error) ? Math.Abs(error) : double.MaxValue;
        }

        return Median(sizes);
    }

    /// <summary>See <see cref="RepairScore.Loss(double[])"/>.</summary>
    public double Loss(FittedTerm term) => RepairScore.Loss([.. current.Zip(term.Contributions, (before, added) => before + added)]);

    /// <summary>Fits the term to the majority of the checks.</summary>
    public FittedTerm Improve(FittedTerm term, int steps) => Improve(term, steps, Remainder);

    /// <summary>Goes on to the last digits of the checks that the term meets best, however many others have old faults.</summary>
    public FittedTerm Polish(FittedTerm term, int steps) => Improve(term, steps, _ => 0);

    // It sorts the values in place.
    private static double Median(double[] values)
    {
        Array.Sort(values);
        return values.Length == 0 ? 0 : values[values.Length / 2];
    }

    private static double[] Scaled(double[] values, double factor)
    {
        double[] scaled = new double[values.Length];
        for (int i = 0; i < scaled.Length; i++)
        {
            scaled[i] = factor * values[i];
        }

        return scaled;
    }

    private static double[] Weighted(double[] values, double[] weights)
    {
        double[] weighted = new double[values.Length];
        for (int i = 0; i < weighted.Length; i++)
        {
            weighted[i] = values[i] * weights[i];
        }

        return weighted;
    }

    private static double SumOfSquares(double[] values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value * value;
        }

        return sum;
    }

    // The coefficient is fitted by its logarithm.
    private static double[] Moved(double[] numbers, double[] change)
    {
        double[] moved = new double[numbers.Length];
        moved[0] = numbers[0] * Math.Exp(change[0]);
        for (int i = 1; i < moved.Length; i++)
        {
            moved[i] = numbers[i] + change[i];
        }

        return moved;
    }

    // Marquardt's damping is one more row for each number, which holds it back in proportion to its own column.
    private static double[] DampedStep(double[][] slopes, double[] errors, double damping)
    {
        double[][] columns = new double[slopes.Length][];
        for (int i = 0; i < columns.Length; i++)
        {
            double[] rows = new double[slopes.Length];
            rows[i] = Math.Sqrt(damping * SumOfSquares(slopes[i]));
            columns[i] = [.. slopes[i], .. rows];
        }

        return Scaled(LeastSquares.Solve(columns, [.. errors, .. new double[slopes.Length]]).Solution, -1);
    }

    private FittedTerm Improve(FittedTerm term, int steps, Func<FittedTerm, double> acceptedError)
    {
        double damping = FirstDamping;
        for (int step = 0; step < steps; step++)
        {
            double[] weights = Weights(term, acceptedError(term));
            double[] errors = Weighted(term.Errors, weights);
            double costToBeat = (1 - LeastProgress) * SumOfSquares(errors);
            double[][] slopes = [.. Enumerable.Range(0, term.Numbers.Length).Select(i => Weighted(Slope(term, i), weights))];
            FittedTerm? better = null;
            for (int attempt = 0; attempt < MostDampings && better is null; attempt++)
            {
                FittedTerm trial = Evaluate(term.Form, Moved(term.Numbers, DampedStep(slopes, errors, damping)));
                better = SumOfSquares(Weighted(trial.Errors, weights)) < costToBeat ? trial : null;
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

    // An error cannot be known more finely than one unit of its misfit.
    private double[] Weights(FittedTerm term, double acceptedError)
    {
        double[] weights = new double[current.Length];
        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] = 1 / (Math.Abs(term.Errors[i]) + acceptedError + (1 / double.Hypot(1, current[i])));
        }

        return weights;
    }

    private double[] Slope(FittedTerm term, int position)
    {
        double[] change = new double[term.Numbers.Length];
        change[position] = DifferenceStep * (position == 0 ? 1 : 1 + Math.Abs(term.Numbers[position]));
        double[] numbers = Moved(term.Numbers, change);

        // The term is proportional to its coefficient, so that slope needs no evaluation.
        FittedTerm moved =
            position == 0 ? Term(term.Form, numbers, Scaled(term.Contributions, Math.Exp(change[0]))) : Evaluate(term.Form, numbers);
        double[] slope = new double[current.Length];
        for (int i = 0; i < slope.Length; i++)
        {
            slope[i] = (moved.Errors[i] - term.Errors[i]) / change[position];
        }

        return slope;
    }

    private FittedTerm Evaluate(TermForm form, double[] numbers)
    {
        context.Checkpoint();
        double[] misfits = misfitsOf(form.Add(numbers));
        double[] contributions = new double[current.Length];
        for (int i = 0; i < contributions.Length; i++)
        {
            contributions[i] = misfits[usable[i]] - current[i];
        }

        return Term(form, numbers, contributions);
    }

    private FittedTerm Term(TermForm form, double[] numbers, double[] contributions)
    {
        double[] errors = new double[current.Length];
        for (int i = 0; i < errors.Length; i++)
        {
            errors[i] = compressed[i] + Math.Asinh(contributions[i]);
        }

        return new FittedTerm(form, numbers, contributions, errors);
    }
}

using System.Runtime.CompilerServices;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>The misfits of a set of checks as straight lines in the value of one token.</summary>
/// <remarks>The residual energy is linear in each coefficient, so for those the lines are exact, and a guess costs no evaluation.</remarks>
/// <param name="origin">The value of the token at which the misfits are known.</param>
/// <param name="misfits">The misfit of each check there.</param>
/// <param name="slopes">The derivative of each misfit with respect to the token's value.</param>
internal sealed class LinearizedMisfits(double origin, double[] misfits, double[] slopes)
{
    // Newton's method doubles the correct digits with each step, so four steps take one correct digit to those of a double.
    private const int NewtonSteps = 4;

    // The relative step of a forward difference. It is above the usual 1e-8, because misfits hold the noise of solvers.
    private const double DifferenceStep = 1e-6;
    private const double Converged = DifferenceStep * DifferenceStep;

    // A misfit counts as linear if the line predicts its change to this fraction.
    private const double LinearityTolerance = 1e-6;

    /// <summary>The lines through the misfits at two values.</summary>
    public static LinearizedMisfits Through(double first, double[] atFirst, double second, double[] atSecond)
    {
        double[] slopes = new double[atFirst.Length];
        for (int i = 0; i < slopes.Length; i++)
        {
            slopes[i] = i < atSecond.Length ? (atSecond[i] - atFirst[i]) / (second - first) : double.NaN;
        }

        return new LinearizedMisfits(first, atFirst, slopes);
    }

    /// <summary>The lines through two distant values, if they also meet a third. They then spare an evaluation for each typo.</summary>
    public static LinearizedMisfits? IfExact(Func<double, double[]> misfitsAt, double value, double[] misfits)
    {
        double step = value == 0 ? 1 : value / 2;
        double[] further = misfitsAt(value + step);
        LinearizedMisfits secants = Through(value, misfits, value + step, further);

        // An exponent that has made its term vanish leaves the misfits flat, which shows nothing about values at which it does not.
        bool hasEffect = further.Zip(misfits).Any(pair => Math.Abs(pair.First - pair.Second) > 1);
        return hasEffect && secants.Predicts(value - step, misfitsAt(value - step)) ? secants : null;
    }

    /// <summary>The tangents at a value whose misfits are known.</summary>
    public static LinearizedMisfits At(Func<double, double[]> misfitsAt, double value, double[] misfits)
    {
        double nearby = value == 0 ? DifferenceStep : value * (1 + DifferenceStep);
        return Through(value, misfits, nearby, misfitsAt(nearby));
    }

    /// <summary>Goes by Newton's method to the value that most checks agree on, and returns the tangents there.</summary>
    public static LinearizedMisfits AtBestFit(Func<double, double[]> misfitsAt, double start)
    {
        double value = start;
        LinearizedMisfits lines = At(misfitsAt, value, misfitsAt(value));
        for (int step = 0; step < NewtonSteps; step++)
        {
            double next = lines.BestValue();
            bool hasMoved = Math.Abs(next - value) > Converged * Math.Abs(value);
            if (!hasMoved)
            {
                break;
            }

            value = next;
            lines = At(misfitsAt, value, misfitsAt(value));
        }

        return lines;
    }

    /// <summary>Whether the lines give the misfits that were really found at a value.</summary>
    public bool Predicts(double value, double[] actual)
    {
        return actual.Length == misfits.Length && Enumerable.Range(0, actual.Length).All(IsPredicted);

        bool IsPredicted(int check)
        {
            double change = Math.Abs(actual[check] - misfits[check]);
            return Math.Abs(MisfitAt(check, value) - actual[check]) <= LinearityTolerance * (1 + change);
        }
    }

    public double[] MisfitsAt(double value)
    {
        double[] predicted = new double[misfits.Length];
        for (int i = 0; i < predicted.Length; i++)
        {
            predicted[i] = MisfitAt(i, value);
        }

        return predicted;
    }

    public double LossAt(double value)
    {
        double loss = 0;
        for (int i = 0; i < misfits.Length; i++)
        {
            loss += RepairScore.Loss(MisfitAt(i, value));
        }

        return loss;
    }

    /// <summary>Among the values at which one check is met exactly, and the origin, that which leaves the least loss.</summary>
    public double BestValue()
    {
        IEnumerable<double> roots = misfits.Select((misfit, i) => origin - (misfit / slopes[i])).Where(double.IsFinite);
        return roots.Append(origin).MinBy(LossAt);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MisfitAt(int check, double value) => misfits[check] + (slopes[check] * (value - origin));
}

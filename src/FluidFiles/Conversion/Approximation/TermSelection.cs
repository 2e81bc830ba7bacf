using System.Numerics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>
/// One equation of a fit: at x and δ the terms are to add up to <paramref name="Target"/>, within <paramref name="Unit"/>.
/// </summary>
internal readonly record struct FitRow(double X, double Delta, double Target, double Unit);

/// <summary>Chooses a few terms from a bank of many, and fits their coefficients by least squares.</summary>
internal static class TermSelection
{
    // A term that the chosen ones reproduce to this share of its size adds nothing but coefficients that cancel.
    private const double Independence = 1e-6;

    // The bank is first narrowed to this many times the terms that are wanted.
    private const double Surplus = 1.6;

    /// <summary>
    /// Adds the term that gains most until there are more than enough, and then drops those that are missed least.
    /// It stops early where the root mean square of the residuals, each in its row's unit, is down to <paramref name="enough"/>.
    /// </summary>
    public static ValueList<DensityTerm> Fit(IReadOnlyList<DensityTerm> bank, IReadOnlyList<FitRow> rows, int count, double enough)
    {
        double[][] columns = [.. bank.Select(term => Column(term, rows))];
        double[] target = [.. rows.Select(row => row.Target / row.Unit)];
        double smallMisfit = enough * enough * rows.Count;
        List<int> chosen = Choose(columns, target, (int)(Surplus * count), smallMisfit);
        while (chosen.Count > count)
        {
            chosen.RemoveAt(LeastMissed([.. chosen.Select(i => columns[i])], target));
        }

        double[] coefficients = LeastSquares.Solve(chosen.Select(i => columns[i]), target).Solution;
        return [.. chosen.Select((index, i) => bank[index] with { N = coefficients[i] }).OrderBy(term => (term.L, term.D, term.T))];
    }

    private static double[] Column(DensityTerm term, IReadOnlyList<FitRow> rows)
    {
        ValueList<DensityTerm> alone = [term with { N = 1 }];
        return [.. rows.Select(row => DensityTerm.Sum(alone, row.X, row.Delta) / row.Unit)];
    }

    // Orthogonal least squares: each chosen column is taken out of all the others, and out of the target.
    private static List<int> Choose(double[][] columns, double[] target, int count, double smallMisfit)
    {
        double[][] left = [.. columns.Select(Normalized)];
        double[] residual = [.. target];
        List<int> chosen = [];
        while (chosen.Count < count && Dot(residual, residual) > smallMisfit)
        {
            double[] gains = [.. left.Select(column => Gain(column, residual))];
            int best = Array.IndexOf(gains, gains.Max());
            if (gains[best] <= 0)
            {
                break;
            }

            double[] direction = Normalized(left[best]);
            foreach (double[] column in left.Append(residual))
            {
                Remove(direction, column);
            }

            chosen.Add(best);
        }

        return chosen;
    }

    private static double Gain(double[] column, double[] residual)
    {
        double square = Dot(column, column);
        return square > Independence * Independence ? Math.Pow(Dot(column, residual), 2) / square : 0;
    }

    // With the columns as Q R, dropping column j adds xⱼ²/|row j of R⁻¹|² to the misfit, where x = R⁻¹ Qᵀ target.
    private static int LeastMissed(double[][] columns, double[] target)
    {
        int count = columns.Length;
        double[][] q = [.. columns.Select(Normalized)];

        // The operations that turn the columns into Q turn the unit matrix into R⁻¹. Each array here is one of its columns.
        double[][] inverse =
            [.. Enumerable.Range(0, count).Select(j => Enumerable.Range(0, count).Select(i => i == j ? 1.0 : 0).ToArray())];
        for (int j = 0; j < count; j++)
        {
            double length = Math.Sqrt(Dot(q[j], q[j]));
            q[j] = Scaled(q[j], 1 / length);
            inverse[j] = Scaled(inverse[j], 1 / length);
            for (int k = j + 1; k < count; k++)
            {
                Subtract(Remove(q[j], q[k]), inverse[j], inverse[k]);
            }
        }

        double[] projections = [.. q.Select(direction => Dot(direction, target))];
        return Enumerable.Range(0, count).MinBy(j => Loss([.. inverse.Select(column => column[j])]));

        double Loss(double[] row) => Math.Pow(Dot(row, projections), 2) / Dot(row, row);
    }

    private static double[] Normalized(double[] vector) => Scaled(vector, 1 / Math.Sqrt(Dot(vector, vector)));

    private static double[] Scaled(double[] vector, double factor) => Array.ConvertAll(vector, value => value * factor);

    // Takes a unit vector's direction out of another vector, and returns how much of it there was.
    private static double Remove(double[] direction, double[] vector)
    {
        double share = Dot(direction, vector);
        Subtract(share, direction, vector);
        return share;
    }

    private static void Subtract(double factor, double[] vector, double[] from)
    {
        int i = 0;
        for (; i <= from.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(from, i) - (factor * new Vector<double>(vector, i))).CopyTo(from, i);
        }

        for (; i < from.Length; i++)
        {
            from[i] -= factor * vector[i];
        }
    }

    // Four sums do not wait for each other. Unlike a vector's lanes, they give the same digits, and so the same terms, on every processor.
    private static double Dot(double[] left, double[] right)
    {
        double a = 0, b = 0, c = 0, d = 0;
        int i = 0;
        for (; i + 3 < left.Length; i += 4)
        {
            a += left[i] * right[i];
            b += left[i + 1] * right[i + 1];
            c += left[i + 2] * right[i + 2];
            d += left[i + 3] * right[i + 3];
        }

        for (; i < left.Length; i++)
        {
            a += left[i] * right[i];
        }

        return a + b + (c + d);
    }
}

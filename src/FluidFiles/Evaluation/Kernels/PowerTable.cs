using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>The powers of one variable that an equation needs. Each is the product of two lower ones where it can be.</summary>
internal sealed class PowerTable
{
    /// <summary>Public equations need up to 30 powers.</summary>
    public const int Capacity = 40;

    // The powers 0 and 1 come first.
    private const int Trivial = 2;

    private readonly double[] exponents;

    private readonly (int Index, double Exponent)[] exponentials;
    private readonly (int Index, int Left, int Right)[] products;

    public PowerTable(IEnumerable<double> needed)
    {
        exponents = [0, 1, .. needed.Where(exponent => exponent is not (0 or 1)).Distinct().Order()];
        List<(int, double)> direct = [];
        List<(int, int, int)> factored = [];
        for (int i = Trivial; i < exponents.Length && Fits; i++)
        {
            if (FindFactors(i) is (int left, int right))
            {
                factored.Add((i, left, right));
            }
            else
            {
                direct.Add((i, exponents[i]));
            }
        }

        exponentials = [.. direct];
        products = [.. factored];
    }

    public bool Fits => exponents.Length <= Capacity;

    public int IndexOf(double exponent) => Array.IndexOf(exponents, exponent);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Fill<T>(in T value, in T logarithm, ref Powers<T> table)
        where T : struct, ILanes<T>
    {
        Span<T> powers = table;
        powers[0] = 1;
        powers[1] = value;
        T log = logarithm;
        foreach ((int index, double exponent) in exponentials)
        {
            powers[index] = T.Exp(log * exponent);
        }

        foreach ((int index, int left, int right) in products)
        {
            powers[index] = powers[left] * powers[right];
        }
    }

    // The two that are nearest to each other, which keeps the chains of products short. Whole powers are made of whole powers.
    private (int Left, int Right)? FindFactors(int index)
    {
        (int, int)? best = null;
        for (int left = 1; left < index; left++)
        {
            int right = IndexOf(exponents[index] - exponents[left]);
            bool keepsWhole = double.IsInteger(exponents[left]) || !double.IsInteger(exponents[index]) || best is null;
            if (right > 0 && right < index && exponents[left] <= exponents[right] && keepsWhole)
            {
                best = (left, right);
            }
        }

        return best;
    }
}

/// <summary>The values of a <see cref="PowerTable"/>.</summary>
[InlineArray(PowerTable.Capacity)]
internal struct Powers<T>
{
    private T first;
}

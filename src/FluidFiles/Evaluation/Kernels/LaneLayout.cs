using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>What the lanes of a kernel's coefficients hold. The kernels themselves do not know.</summary>
internal enum LaneLayout
{
    /// <summary>A different term in each lane, to be summed for one state.</summary>
    AcrossTerms,

    /// <summary>The same term in every lane, for as many different states.</summary>
    AcrossStates,
}

/// <summary>Lays coefficients out in lanes.</summary>
internal static class LanePacker
{
    /// <summary>Makes a block of each group of terms that is computed at once.</summary>
    public static TBlock[] Pack<TTerm, TBlock>(List<TTerm> terms, int lanes, LaneLayout layout, Func<TTerm[], TBlock> block)
        where TTerm : class
    {
        int size = layout == LaneLayout.AcrossTerms ? lanes : 1;
        TBlock[] blocks = new TBlock[(terms.Count + size - 1) / size];
        for (int i = 0; i < blocks.Length; i++)
        {
            blocks[i] = block(terms.GetRange(i * size, Math.Min(size, terms.Count - (i * size))).ToArray());
        }

        return blocks;
    }

    /// <summary>One coefficient of a group. Spare lanes repeat the last term, so that they stay finite.</summary>
    public static T Column<T, TTerm>(TTerm[] group, Func<TTerm, double> coefficient)
        where T : struct, ILanes<T>
    {
        double[] lanes = new double[T.Count];
        for (int i = 0; i < lanes.Length; i++)
        {
            lanes[i] = coefficient(group[Math.Min(i, group.Length - 1)]);
        }

        return T.Load(lanes);
    }

    /// <summary>The factors n of a group. Across terms they are zero in the spare lanes, which then add nothing.</summary>
    public static T Amplitudes<T, TTerm>(TTerm[] group, LaneLayout layout, Func<TTerm, double> amplitude)
        where T : struct, ILanes<T>
    {
        double[] lanes = new double[T.Count];
        for (int i = 0; i < group.Length; i++)
        {
            lanes[i] = amplitude(group[i]);
        }

        return layout == LaneLayout.AcrossTerms ? T.Load(lanes) : lanes[0];
    }
}

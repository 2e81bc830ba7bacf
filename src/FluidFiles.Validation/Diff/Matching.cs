namespace FluidFiles.Validation.Diff;

/// <summary>Pairs the items of two lists.</summary>
internal static class Matching
{
    /// <summary>Pairs the nearest items first. The result is in the order of the first list, with null for a missing partner.</summary>
    /// <param name="leftCount">The length of the first list.</param>
    /// <param name="rightCount">The length of the second.</param>
    /// <param name="distance">How unlike two items are; null if they cannot be a pair.</param>
    /// <param name="cancellation">Ends the work, which grows with the product of the lengths.</param>
    public static IEnumerable<(int? Left, int? Right)> Pairs(
        int leftCount, int rightCount, Func<int, int, double?> distance, CancellationToken cancellation)
    {
        List<(int Left, int Right, double Distance)> possible = [];
        for (int i = 0; i < leftCount; i++)
        {
            for (int j = 0; j < rightCount; j++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (distance(i, j) is { } apart)
                {
                    possible.Add((i, j, apart));
                }
            }
        }

        int?[] partners = new int?[leftCount];
        bool[] isTaken = new bool[rightCount];
        foreach ((int i, int j, _) in possible.OrderBy(pair => pair.Distance).ThenBy(pair => Math.Abs(pair.Left - pair.Right)))
        {
            if (partners[i] is null && !isTaken[j])
            {
                partners[i] = j;
                isTaken[j] = true;
            }
        }

        List<(int? Left, int? Right)> pairs = [];
        for (int i = 0; i < leftCount; i++)
        {
            pairs.Add((i, partners[i]));
        }

        foreach (int j in Enumerable.Range(0, rightCount).Where(j => !isTaken[j]))
        {
            pairs.Add((null, j));
        }

        return pairs;
    }
}

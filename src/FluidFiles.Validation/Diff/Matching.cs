namespace FluidFiles.Validation.Diff;

/// <summary>Pairs the items of two lists.</summary>
internal static class Matching
{
    /// <summary>Pairs the nearest items first, and lists those that are left over with null for a partner.</summary>
    /// <param name="leftCount">The length of the first list.</param>
    /// <param name="rightCount">The length of the second.</param>
    /// <param name="distance">How unlike two items are; null if they cannot be a pair.</param>
    public static IEnumerable<(int? Left, int? Right)> Pairs(int leftCount, int rightCount, Func<int, int, double?> distance)
    {
        (List<int> left, List<int> right) = ([.. Enumerable.Range(0, leftCount)], [.. Enumerable.Range(0, rightCount)]);
        List<(int? Left, int? Right)> pairs = [];
        IEnumerable<(int I, int J)> nearestFirst =
            from i in left
            from j in right
            let apart = distance(i, j)
            where apart is not null
            orderby apart, Math.Abs(i - j)
            select (i, j);
        foreach ((int i, int j) in nearestFirst.ToList())
        {
            if (left.Contains(i) && right.Remove(j))
            {
                left.Remove(i);
                pairs.Add((i, j));
            }
        }

        pairs.AddRange(left.Select(i => ((int?)i, (int?)null)));
        return [.. pairs.OrderBy(pair => pair.Left), .. right.Select(j => ((int?)null, (int?)j))];
    }
}

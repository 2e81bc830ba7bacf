namespace FluidFiles.Conversion;

/// <summary>Gives departure functions their names in a target. A name holds only within its file, so terms are compared.</summary>
internal sealed class FunctionNames(MixtureJob job)
{
    private readonly ValueList<DepartureFunction> existing = job.Existing?.Functions ?? [];
    private readonly List<(DepartureFunction Source, DepartureFunction Named)> added = [];
    private readonly HashSet<string?> taken = NamesIn(job.Existing ?? new MixtureData());
    private readonly HashSet<string?> sourceNames = NamesIn(job.Source);

    /// <summary>The functions that the target has to gain, in the order of the source.</summary>
    public IEnumerable<DepartureFunction> Added
    {
        get
        {
            List<DepartureFunction> order = [.. job.Source.Functions];
            return added.OrderBy(each => order.FindIndex(function => ReferenceEquals(function, each.Source))).Select(each => each.Named);
        }
    }

    public bool Has(DepartureFunction function) => added.Exists(each => ReferenceEquals(each.Source, function));

    /// <summary>The name that a function has in the target. It is added unless the target has its terms under a name that suits.</summary>
    /// <param name="function">A function of the source.</param>
    /// <param name="suits">Whether a name will do.</param>
    /// <param name="preferred">The names to try first.</param>
    /// <param name="spare">The names to try next. One that another function of the source has is left for that.</param>
    /// <returns>Null if no name is free.</returns>
    public string? NameOf(DepartureFunction function, Func<string, bool> suits, IEnumerable<string> preferred, IEnumerable<string> spare)
    {
        IEnumerable<DepartureFunction> known = added.Where(each => ReferenceEquals(each.Source, function))
            .Select(each => each.Named)
            .Concat(existing.Where(each => !each.IsAfterEnd && each.HasSameTerms(function)));
        if (known.Select(each => each.Name).FirstOrDefault(suits) is { } found)
        {
            return found;
        }

        IEnumerable<string> candidates = preferred.Concat(spare.Where(each => !sourceNames.Contains(each)));
        if (candidates.FirstOrDefault(each => suits(each) && !taken.Contains(each)) is not { } name)
        {
            return null;
        }

        taken.Add(name);
        DepartureFunction named = function with
        {
            Name = name,
            Aliases = [.. function.Aliases.Where(alias => !taken.Contains(alias))],
            IsAfterEnd = function.IsAfterEnd && job is { IsSelection: false, Existing: null },
        };
        added.Add((function, named));
        return name;
    }

    /// <summary>A name with a number after it, from 2 on.</summary>
    public static IEnumerable<string> Numbered(string name) => Enumerable.Range(2, short.MaxValue).Select(number => $"{name}-{number}");

    // A name that a rule uses is not free even if its function is missing, or the rule would get a function that is not its own.
    private static HashSet<string?> NamesIn(MixtureData data) =>
    [
        .. data.Functions.SelectMany(function => function.Aliases.Append(function.Name)),
        .. data.Pairs.SelectMany(pair => pair.Rules).Select(rule => rule.Function),
    ];
}

using FluidFiles.Model;

namespace FluidFiles.Validation.Mixtures;

/// <summary>Compares departure functions by their terms: those of the same pair first, and then those that no pair led to.</summary>
internal sealed class FunctionDiff(MixtureDiffLog log)
{
    private readonly HashSet<(DepartureFunction Left, DepartureFunction Right)> compared = [];

    /// <summary>The numbers that differ between two records of one kind. One that a record lacks counts as 0.</summary>
    public static IEnumerable<(string Name, double Left, double Right)> DifferingNumbers<T>(T left, T right) where T : class, IPart<T>
    {
        Dictionary<string, double> lefts = NumbersOf(left);
        Dictionary<string, double> rights = NumbersOf(right);
        return lefts.Keys.Union(rights.Keys)
            .Select(name => (Name: name, Left: lefts.GetValueOrDefault(name), Right: rights.GetValueOrDefault(name)))
            .Where(each => !MixtureDiffLog.AreClose(each.Left, each.Right));
    }

    /// <summary>Compares the functions that two rules name. Those that serve several pairs are reported under the first.</summary>
    public void CompareNamed(string pair, Said leftName, Said rightName)
    {
        DepartureFunction? left = log.Left.Data.FindFunction(leftName.Text);
        DepartureFunction? right = log.Right.Data.FindFunction(rightName.Text);
        if (left is not null && right is not null)
        {
            Compare($"{pair}, departure function", left, right);
        }
        else if (left is not null || right is not null || leftName.Text != rightName.Text)
        {
            log.Add($"{pair}, departure function", left is null ? null : leftName, right is null ? null : rightName);
        }
        else
        {
            log.Add($"{pair}, departure function that neither file has", leftName, rightName, isRemark: true);
        }
    }

    /// <summary>Beside pairs, a function that no shared pair uses changes no result, so what differs in it is a remark.</summary>
    public void CompareTheRest()
    {
        bool isRemark = log.Left.Data.Pairs.Count > 0 && log.Right.Data.Pairs.Count > 0;
        List<DepartureFunction> lefts = Unmatched(log.Left, log.Right, compared.Select(each => each.Left));
        List<DepartureFunction> rights = Unmatched(log.Right, log.Left, compared.Select(each => each.Right));
        foreach ((DepartureFunction? left, DepartureFunction? right) in MixtureDiffLog.Match(lefts, rights, function => function.Name))
        {
            string subject = $"departure function {(left ?? right)?.Name}";
            if (left is not null && right is not null && !isRemark)
            {
                Compare(subject, left, right);
            }
            else
            {
                string wording = isRemark ? $"{subject}, which no shared pair uses" : subject;
                log.Add(wording, Size(left), Size(right), isRemark || log.Options.CommonOnly);
            }
        }
    }

    private static Dictionary<string, double> NumbersOf<T>(T record) where T : class, IPart<T> =>
        FieldWalker.Flatten(record).Where(field => field.Value is double).ToDictionary(field => field.Path, field => (double)field.Value);

    private static List<DepartureFunction> Unmatched(MixtureDocument own, MixtureDocument other, IEnumerable<DepartureFunction> done) =>
        [.. own.Data.Functions.Except(done).Where(function => !function.IsEmpty && !other.Data.Functions.Any(function.HasSameTerms))];

    private static Said? Size(DepartureFunction? function)
    {
        if (function is null)
        {
            return null;
        }

        int count = function.Terms.Count + function.KunzWagnerTerms.Count;
        return new Said(function.WhyUnknown is null ? $"{function.Name} with {count} terms" : $"{function.Name} as text", function);
    }

    // The terms that the other list does not have too, with their positions. A sum does not depend on the order of its terms.
    private static List<(int Index, T Item)> Without<T>(ValueList<T> terms, ValueList<T> others)
    {
        List<(int Index, T Item)> rest = [.. terms.Index()];
        foreach (T other in others)
        {
            if (rest.FindIndex(each => Equals(each.Item, other)) is >= 0 and int at)
            {
                rest.RemoveAt(at);
            }
        }

        return rest;
    }

    private void Compare(string subject, DepartureFunction left, DepartureFunction right)
    {
        if (!compared.Add((left, right)))
        {
            return;
        }

        if (left.IsAfterEnd != right.IsAfterEnd)
        {
            Said Position(DepartureFunction function) => new(function.IsAfterEnd ? "after @END" : "in use", function);
            log.Add(subject, Position(left), Position(right), isRemark: !log.BothKeepAllRows);
        }

        // Two functions that are not of the same shape are two fits, and a list of all their numbers would help nobody.
        bool haveOneShape = left.WhyUnknown is null
            && right.WhyUnknown is null
            && left.KunzWagnerTerms.Count == right.KunzWagnerTerms.Count
            && left.Terms.Select(term => term.Kind).Order().SequenceEqual(right.Terms.Select(term => term.Kind).Order());
        if (haveOneShape)
        {
            CompareTerms(subject, "terms", left, right, function => function.Terms);
            CompareTerms(subject, "kunzWagnerTerms", left, right, function => function.KunzWagnerTerms);
        }
        else if (!left.HasSameTerms(right))
        {
            log.Add(subject, Size(left), Size(right));
        }
    }

    private void CompareTerms<T>(
        string subject, string list, DepartureFunction left, DepartureFunction right, Func<DepartureFunction, ValueList<T>> termsOf)
        where T : class, IPart<T>
    {
        IEnumerable<(int Index, T Item)> lefts = Without(termsOf(left), termsOf(right)).OrderBy(each => each.Item.Kind);
        IEnumerable<(int Index, T Item)> rights = Without(termsOf(right), termsOf(left)).OrderBy(each => each.Item.Kind);
        foreach (((int i, T first), (int j, T second)) in lefts.Zip(rights))
        {
            foreach ((string name, double leftValue, double rightValue) in DifferingNumbers(first, second))
            {
                string field = $"{list}[{i}].{name}";
                log.Add($"{subject}, {field}", new Said(leftValue, left, field), new Said(rightValue, right, $"{list}[{j}].{name}"));
            }
        }
    }
}

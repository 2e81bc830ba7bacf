using FluidFiles.Model;

namespace FluidFiles.Validation.Diff;

/// <summary>Compares two sums of terms. A term is known by its exponents, not by its position.</summary>
internal static class TermDiff
{
    private const int ShapeDigits = 12;

    // A term whose coefficient is unchanged is still the same term with this many exponents changed, as when two are swapped.
    private const int MostChanges = 2;

    public static void Compare<T>(DiffLog log, string subject, Both<ValueList<T>> sums) where T : class, IPart<T>
    {
        (List<Term> left, List<Term> right) = (Terms(sums.Left, sums.LeftPath), Terms(sums.Right, sums.RightPath));

        // Terms with the same exponents may have been merged into one.
        Dictionary<string, double> totals = Totals(right);
        HashSet<string> equal =
            [.. Totals(left).Where(each => DiffLog.Same(each.Value, totals.GetValueOrDefault(each.Key))).Select(each => each.Key)];
        left.RemoveAll(term => equal.Contains(term.Shape));
        right.RemoveAll(term => equal.Contains(term.Shape));
        Pair((a, b) => a.Changes(b) == 0 && a.HasCoefficientOf(b));
        Pair((a, b) => a.Changes(b) <= MostChanges && a.HasCoefficientOf(b) && !right.Exists(other => a.Changes(other) == 0));
        Pair((a, b) => a.Changes(b) == 0);
        left.ForEach(term => log.Add(Weight.Meaning, $"{subject} {term.Name}", term.SideOf(0), null));
        right.ForEach(term => log.Add(Weight.Meaning, $"{subject} {term.Name}", null, term.SideOf(0)));

        void Pair(Func<Term, Term, bool> matches)
        {
            foreach (Term term in left.ToList())
            {
                if (right.Find(other => matches(term, other)) is { } match)
                {
                    left.Remove(term);
                    right.Remove(match);
                    Report(log, subject, term, match);
                }
            }
        }
    }

    private static void Report(DiffLog log, string subject, Term left, Term right)
    {
        foreach (int i in Enumerable.Range(0, left.Numbers.Count).Where(i => !DiffLog.Same(left.Numbers[i].Value, right.Numbers[i].Value)))
        {
            log.Add(Weight.Meaning, $"{subject} {left.Name}: {left.Numbers[i].Path}", left.SideOf(i), right.SideOf(i));
        }
    }

    private static Dictionary<string, double> Totals(List<Term> terms) =>
        terms.GroupBy(term => term.Shape).ToDictionary(group => group.Key, group => group.Sum(term => (double)term.Numbers[0].Value));

    // Where a term of cp0 is integrated from moves only the zero of enthalpy and entropy, which is compared by value.
    private static bool IsCompared(Field field) => field is { Value: double, Path: not "integratedFrom" };

    private static List<Term> Terms<T>(ValueList<T> terms, string path) where T : class, IPart<T> =>
    [
        .. terms
            .Select((term, i) => new Term($"{path}[{i}]", term.Kind, FieldWalker.Flatten(term).FindAll(IsCompared)))
            .Where(term => term.Numbers[0].Value is not 0.0),
    ];

    /// <summary>A term, whose first number is its coefficient.</summary>
    private sealed record Term(string Path, string? Kind, List<Field> Numbers)
    {
        public string Shape { get; } = Describe(Kind, Numbers.Skip(1));

        // Most power terms have no exponential, or one without a factor.
        public string Name =>
            Describe(Kind, Numbers.Skip(1).Where(each => each is not ({ Path: "l", Value: 0.0 } or { Path: "g", Value: 1.0 })));

        public Side SideOf(int number) => new($"{Path}.{Numbers[number].Path}", DiffLog.Spell(Numbers[number]));

        public bool HasCoefficientOf(Term other) => DiffLog.Same(Numbers[0].Value, other.Numbers[0].Value);

        public int Changes(Term other) =>
            Kind == other.Kind
                ? Numbers.Zip(other.Numbers).Skip(1).Count(pair => !DiffLog.Same(pair.First.Value, pair.Second.Value))
                : int.MaxValue;

        private static string Describe(string? kind, IEnumerable<Field> exponents) =>
            $"{kind} term ({string.Join(", ", exponents.Select(Spell))})".TrimStart();

        private static string Spell(Field field) => $"{field.Path} = {Phrases.Value((double)field.Value, Quantity.None, ShapeDigits)}";
    }
}

using FluidFiles.Model;

namespace FluidFiles.Validation.Diff;

/// <summary>Compares two sums of terms. A term is known by its exponents, not by its position.</summary>
/// <remarks>It goes by a term's fields, whatever its kind: the first number is the coefficient, and all others make its shape.</remarks>
internal static class TermDiff
{
    // Exponents that agree to this many digits are the same.
    private const int ShapeDigits = 12;

    // A term whose coefficient is unchanged is still the same term with this many exponents changed, as when two are swapped.
    private const int MostChanges = 2;

    public static void Compare<T>(DiffLog log, string subject, RecordPair<ValueList<T>> sums) where T : class, IPart<T>
    {
        List<Term> left = TermsOf(sums.Left, sums.LeftPath);
        List<Term> right = TermsOf(sums.Right, sums.RightPath);
        RemoveEqualShapes(left, right);

        // The surest matches come first: equal terms, then those with edited exponents, then those with an edited coefficient.
        ReportMatches((a, b) => a.CountChanges(b) == 0 && a.HasCoefficientOf(b));
        ReportMatches((a, b) => a.CountChanges(b) <= MostChanges && a.HasCoefficientOf(b) && !right.Exists(c => a.CountChanges(c) == 0));
        ReportMatches((a, b) => a.CountChanges(b) == 0);
        foreach (Term term in left)
        {
            log.Add(Significance.Always, $"{subject} {term.Name}", term.ValueOf(term.Coefficient), null);
        }

        foreach (Term term in right)
        {
            log.Add(Significance.Always, $"{subject} {term.Name}", null, term.ValueOf(term.Coefficient));
        }

        void ReportMatches(Func<Term, Term, bool> isMatch)
        {
            foreach (Term term in left.ToList())
            {
                log.Cancellation.ThrowIfCancellationRequested();
                if (right.Find(other => isMatch(term, other)) is { } match)
                {
                    left.Remove(term);
                    right.Remove(match);
                    ReportFields(log, subject, term, match);
                }
            }
        }
    }

    // Terms of one shape may have been merged or split, so their coefficients are compared as sums.
    private static void RemoveEqualShapes(List<Term> left, List<Term> right)
    {
        Dictionary<string, double> rightSums = SumsByShape(right);
        HashSet<string> equal =
            [.. SumsByShape(left).Where(sum => DiffLog.AreSame(sum.Value, rightSums.GetValueOrDefault(sum.Key))).Select(sum => sum.Key)];
        left.RemoveAll(term => equal.Contains(term.Shape));
        right.RemoveAll(term => equal.Contains(term.Shape));
    }

    private static Dictionary<string, double> SumsByShape(List<Term> terms) =>
        terms.GroupBy(term => term.Shape).ToDictionary(group => group.Key, group => group.Sum(term => (double)term.Coefficient.Value));

    private static void ReportFields(DiffLog log, string subject, Term left, Term right)
    {
        foreach ((Field first, Field second) in left.Exponents.Zip(right.Exponents).Prepend((left.Coefficient, right.Coefficient)))
        {
            if (!DiffLog.AreSame(first.Value, second.Value))
            {
                log.Add(Significance.Always, $"{subject} {left.Name}: {first.Path}", left.ValueOf(first), right.ValueOf(second));
            }
        }
    }

    // A term whose coefficient is zero is as good as absent.
    private static List<Term> TermsOf<T>(ValueList<T> records, string path) where T : class, IPart<T>
    {
        List<Term> terms = [];
        foreach ((int i, T record) in records.Index())
        {
            // Where a term of cp0 is integrated from moves only the zero of enthalpy and entropy, which is compared by value.
            List<Field> fields = FieldWalker.Flatten(record).FindAll(field => field.Path is not ("kind" or "integratedFrom"));
            Field coefficient = fields.First(field => field.Value is double);
            if (coefficient.Value is not 0.0)
            {
                terms.Add(new Term($"{path}[{i}]", record.Kind, coefficient, fields.FindAll(field => field.Path != coefficient.Path)));
            }
        }

        return terms;
    }

    /// <summary>A term as a coefficient and all its other fields, which are mostly exponents.</summary>
    private sealed record Term(string Path, string? Kind, Field Coefficient, List<Field> Exponents)
    {
        public string Shape { get; } = Describe(Kind, Exponents);

        // Most power terms have no exponential, or one without a factor, so the name leaves those values out.
        public string Name => Describe(Kind, Exponents.Where(each => each is not ({ Path: "l", Value: 0.0 } or { Path: "g", Value: 1.0 })));

        public DiffValue ValueOf(Field field) => new($"{Path}.{field.Path}", DiffLog.Format(field));

        public bool HasCoefficientOf(Term other) => DiffLog.AreSame(Coefficient.Value, other.Coefficient.Value);

        /// <summary>The number of exponents that differ; more than any limit if the terms do not have the same fields.</summary>
        public int CountChanges(Term other)
        {
            if (Kind != other.Kind || !Exponents.Select(field => field.Path).SequenceEqual(other.Exponents.Select(field => field.Path)))
            {
                return int.MaxValue;
            }

            return Exponents.Zip(other.Exponents).Count(pair => !DiffLog.AreSame(pair.First.Value, pair.Second.Value));
        }

        private static string Describe(string? kind, IEnumerable<Field> exponents) =>
            $"{kind} term ({string.Join(", ", exponents.Select(Format))})".TrimStart();

        private static string Format(Field field) => field.Value is double number
            ? $"{field.Path} = {NumberWording.Value(number, Quantity.None, ShapeDigits)}"
            : $"{field.Path} = {field.Value}";
    }
}

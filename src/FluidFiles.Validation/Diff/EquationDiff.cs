using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Diff;

/// <summary>Pairs the equations of two fluids, and compares their constants and residual parts.</summary>
internal static class EquationDiff
{
    // These fields have comparisons of their own, or no effect on any result.
    private static readonly string[] NotComparedByField = ["code", "citation", "stated", "terms", "idealGas", "restatedIdealGas", "kept"];

    // These fields say something that the pressure does not show.
    private static readonly string[] BeyondPressure = ["molarMass", "gasConstant", "pseudoPure", "range"];

    public static void Compare(DiffLog log)
    {
        ValueList<EquationOfState> left = log.Left.Equations;
        ValueList<EquationOfState> right = log.Right.Equations;
        foreach ((int? i, int? j) in Matching.Pairs(left.Count, right.Count, Distance, log.Cancellation))
        {
            string subject = (i ?? j) == 0 ? "equation" : $"equation {i ?? j}";
            if (i is { } first && j is { } second)
            {
                EquationUnderTest? one = EquationUnderTest.Of(log.Left, first);
                EquationUnderTest? other = EquationUnderTest.Of(log.Right, second);
                RecordPair<EquationOfState> pair = new(left[first], $"equations[{first}]", right[second], $"equations[{second}]");
                CompareResidual(log, subject, pair, ResidualDeviation.Between(one, other));
                IdentityDiff.CompareStated(log, $"{subject}, stated", pair.Part("stated", equation => equation.Stated));
                IdealGasDiff.Compare(log, subject, one, other);
            }
            else
            {
                log.Add(Significance.UnlessCommonOnly, subject, NameOf(left, i), NameOf(right, j));
            }
        }

        // The recommended equations are a pair whatever they are, and never pair with an alternative.
        double? Distance(int i, int j)
        {
            if (i == 0 || j == 0)
            {
                return i == j ? 0 : null;
            }

            bool haveSameValues = ResidualDeviation.Between(EquationUnderTest.Of(log.Left, i), EquationUnderTest.Of(log.Right, j)) == 0;
            return haveSameValues ? 0 : DistanceOfAlternatives(left[i], right[j]);
        }
    }

    private static DiffValue? NameOf(ValueList<EquationOfState> equations, int? index) =>
        index is { } i ? NameOf(equations[i], $"equations[{i}]") : null;

    private static DiffValue NameOf(EquationOfState equation, string path) =>
        new(path, equation.Code ?? equation.Citation.BibTeXKey ?? equation.Kind);

    // Null for an equation that is no sum of Helmholtz terms.
    private static ValueList<ResidualTerm>? TermsOf(EquationOfState equation) =>
        equation is BenedictWebbRubinEquation bwr ? bwr.ToTerms() : (equation as MultiparameterEquation)?.Terms;

    // The fraction of terms that two equations do not have in common; null if they have nothing in common.
    private static double? DistanceOfAlternatives(EquationOfState left, EquationOfState right)
    {
        if (TermsOf(left) is not { } first || TermsOf(right) is not { } second)
        {
            bool areAlike = left.Kind == right.Kind && (left is not UnknownEquation || left.Code == right.Code);
            return areAlike ? 1 : null;
        }

        int shared = first.Intersect(second).Count();
        return shared == 0 ? null : 1 - (shared / (double)Math.Max(first.Count, second.Count));
    }

    private static void CompareResidual(DiffLog log, string subject, RecordPair<EquationOfState> pair, double? deviation)
    {
        // Between sums of one form the terms are the finer test, since a narrow one can act between any two states that are sampled.
        if (deviation == 0 && !AreSumsOfOneForm(pair.Left, pair.Right))
        {
            log.AddFields(subject, pair, change => BeyondPressure.Contains(change.Head) ? Classify(pair, change) : null);
            return;
        }

        int listed = log.Differences.Count;
        log.AddFields(subject, pair, change => Classify(pair, change));
        if (TermsOf(pair.Left) is { } first && TermsOf(pair.Right) is { } second)
        {
            RecordPair<ValueList<ResidualTerm>> sums = new(first, $"{pair.LeftPath}.terms", second, $"{pair.RightPath}.terms");
            TermDiff.Compare(log, $"{subject}:", sums);
        }

        if (log.Differences.Count == listed && deviation is > 0 and double size)
        {
            string extent = $"{subject}, up to {NumberWording.Percent(size)} apart";
            log.Add(Significance.Always, extent, NameOf(pair.Left, pair.LeftPath), NameOf(pair.Right, pair.RightPath));
        }
    }

    private static bool AreSumsOfOneForm(EquationOfState left, EquationOfState right) =>
        left is MultiparameterEquation first
        && right is MultiparameterEquation second
        && DiffLog.AreSame(left.ReducingTemperature, right.ReducingTemperature)
        && DiffLog.AreSame(left.ReducingDensity, right.ReducingDensity)
        && first.Terms.Select(term => term.Kind).ToHashSet().SetEquals(second.Terms.Select(term => term.Kind));

    // Any field that is not named here counts, so a new one cannot go unnoticed.
    private static Significance? Classify(RecordPair<EquationOfState> pair, FieldChange change)
    {
        bool areAlike = pair.Left.Kind == pair.Right.Kind;
        bool isTextOfUnknown = change.Head == "kept" && pair.Left is UnknownEquation;
        bool isTermOfOlderModel = change.Head == "terms" && TermsOf(pair.Left) is null;
        if (areAlike && (isTextOfUnknown || isTermOfOlderModel))
        {
            return Significance.Always;
        }

        if (NotComparedByField.Contains(change.Head) || (change.Head == "range" && change.IsOneSided))
        {
            return null;
        }

        // Between two kinds of equation, the field "kind" says all that the fields of only one of them would.
        return areAlike || !change.IsOneSided ? Significance.Always : null;
    }
}

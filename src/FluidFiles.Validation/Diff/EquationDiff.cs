using FluidFiles.Conversion;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Diff;

/// <summary>Pairs the equations of two fluids, and compares their constants and residual parts.</summary>
internal static class EquationDiff
{
    // These fields have comparisons of their own, or no effect on any result.
    private static readonly string[] NotComparedByField = ["code", "citation", "stated", "terms", "idealGas", "restatedIdealGas", "kept"];

    public static void Compare(DiffLog log)
    {
        ValueList<EquationOfState> left = log.Left.Equations;
        ValueList<EquationOfState> right = log.Right.Equations;
        foreach ((int? i, int? j) in Matching.Pairs(left.Count, right.Count, Distance, log.Cancellation))
        {
            bool isMain = (i ?? j) == 0;
            string subject = isMain ? "equation" : $"equation {i ?? j}";
            if (i is { } first && j is { } second)
            {
                RecordPair<EquationOfState> pair =
                    new(AsTerms(left[first]), $"equations[{first}]", AsTerms(right[second]), $"equations[{second}]");
                CompareResidual(log, subject, pair);
                IdealGasDiff.Compare(log, subject, EquationUnderTest.Of(log.Left, first), EquationUnderTest.Of(log.Right, second));
            }
            else
            {
                log.Add(isMain ? Significance.Always : Significance.WithinOneFormat, subject, NameOf(left, i), NameOf(right, j));
            }
        }

        // The recommended equations are a pair whatever they are, and never pair with an alternative.
        double? Distance(int i, int j)
        {
            if (i == 0 || j == 0)
            {
                return i == j ? 0 : null;
            }

            return DistanceOfAlternatives(left[i], right[j]);
        }
    }

    private static DiffValue? NameOf(ValueList<EquationOfState> equations, int? index) =>
        index is { } i ? new DiffValue($"equations[{i}]", equations[i].Code ?? equations[i].Citation.BibTeXKey ?? equations[i].Kind) : null;

    // An older equation is compared in the form in which it would be converted, if it has one.
    private static EquationOfState AsTerms(EquationOfState equation) => ExactForms.ToMultiparameter(equation) ?? equation;

    // The fraction of terms that two equations do not have in common; null if they have nothing in common.
    private static double? DistanceOfAlternatives(EquationOfState left, EquationOfState right)
    {
        if (AsTerms(left) is not MultiparameterEquation first || AsTerms(right) is not MultiparameterEquation second)
        {
            bool areAlike = left.Kind == right.Kind && (left is not UnknownEquation || left.Code == right.Code);
            return areAlike ? 0 : null;
        }

        int shared = first.Terms.Intersect(second.Terms).Count();
        return shared == 0 ? null : 1 - (shared / (double)Math.Max(first.Terms.Count, second.Terms.Count));
    }

    private static void CompareResidual(DiffLog log, string subject, RecordPair<EquationOfState> pair)
    {
        log.AddFields(subject, pair, change => Classify(pair, change));
        if (pair is { Left: MultiparameterEquation first, Right: MultiparameterEquation second })
        {
            RecordPair<MultiparameterEquation> sums = new(first, pair.LeftPath, second, pair.RightPath);
            TermDiff.Compare(log, $"{subject}:", sums.Part("terms", equation => equation.Terms));
        }

        IdentityDiff.CompareStated(log, $"{subject}, stated", pair.Part("stated", equation => equation.Stated));
    }

    // Any field that is not named here counts, so a new one cannot go unnoticed.
    private static Significance? Classify(RecordPair<EquationOfState> pair, FieldChange change)
    {
        bool areAlike = pair.Left.Kind == pair.Right.Kind;
        bool isTextOfUnknown = change.Head == "kept" && pair.Left is UnknownEquation;
        bool isTermOfOlderModel = change.Head == "terms" && pair.Left is not MultiparameterEquation;
        if (areAlike && (isTextOfUnknown || isTermOfOlderModel))
        {
            return Significance.Always;
        }

        if (NotComparedByField.Contains(change.Head) || (change.Head == "range" && change.IsOneSided))
        {
            return null;
        }

        // No result of a cubic equation depends on the density by which it is reduced, so a conversion may choose that.
        if (change.Head == "pseudoPure" || (change.Head == "reducingDensity" && pair.Left is PengRobinsonEquation))
        {
            return Significance.WithinOneFormat;
        }

        // Between two kinds of equation, the field "kind" says all that the fields of only one of them would.
        return areAlike || !change.IsOneSided ? Significance.Always : null;
    }
}

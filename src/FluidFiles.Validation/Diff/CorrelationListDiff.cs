using FluidFiles.Conversion;
using FluidFiles.Model;
using FluidFiles.Validation.Correlations;

namespace FluidFiles.Validation.Diff;

/// <summary>Compares the correlations of two fluids, by their values where they can be evaluated.</summary>
internal static class CorrelationListDiff
{
    public static void Compare(DiffLog log)
    {
        (ValueList<Correlation> left, ValueList<Correlation> right) = (Restated(log.Left), Restated(log.Right));
        foreach ((int? i, int? j) in Matching.Pairs(left.Count, right.Count, (i, j) => Distance(log, new(left[i], "", right[j], ""), i, j)))
        {
            if ((i, j) is (int first, int second))
            {
                Compare(log, new(left[first], $"correlations[{first}]", right[second], $"correlations[{second}]"), Deviation(log, first, second));
            }
            else
            {
                log.Add(Weight.Convertible, Name(i is { } own ? left[own] : right[j ?? 0]), SideOf(left, i), SideOf(right, j));
            }
        }
    }

    private static ValueList<Correlation> Restated(Fluid fluid) => ExactForms.Restate(fluid, []).Correlations;

    private static string Name(Correlation correlation) =>
        string.Concat(correlation.Property.ToString().Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}")).TrimStart();

    private static Side? SideOf(ValueList<Correlation> correlations, int? index) =>
        index is { } i ? new Side($"correlations[{i}]", correlations[i].Code ?? correlations[i].Kind) : null;

    private static double? Deviation(DiffLog log, int left, int right) =>
        BoundaryAndTransportKinds.Cover(log.Left.Correlations[left].Property) ? CorrelationDiff.Deviation(log.Left, left, log.Right, right) : null;

    // A correlation is paired with its equal if the other file has one, and otherwise with the first that is left.
    private static double? Distance(DiffLog log, Both<Correlation> both, int left, int right) =>
        both.Left.Property != both.Right.Property ? null
        : Deviation(log, left, right) is { } deviation ? Math.Min(deviation, 1)
        : both.Left.Kind != both.Right.Kind ? 3
        : both.Left.Code == both.Right.Code ? 1 : 2;

    private static void Compare(DiffLog log, Both<Correlation> both, double? deviation)
    {
        string subject = Name(both.Left);
        if (deviation == 0)
        {
            return;
        }

        if (both.Left.Kind != both.Right.Kind || deviation is not null)
        {
            string gap = deviation is { } size ? $", up to {Phrases.Percent(size)} apart" : "";
            log.Add(
                deviation is null ? Weight.Convertible : Weight.Meaning,
                subject + gap,
                new Side(both.LeftPath, both.Left.Code ?? both.Left.Kind),
                new Side(both.RightPath, both.Right.Code ?? both.Right.Kind));
        }

        if (both.Left.Kind == both.Right.Kind)
        {
            CompareFields(log, subject, both);
        }
    }

    private static void CompareFields(DiffLog log, string subject, Both<Correlation> both)
    {
        bool areCurves = both.Left is Ancillary;
        log.AddFields(subject, both, (path, left, right) => path.Split('.', '[')[0] switch
        {
            "kept" => both.Left is UnknownCorrelation && path.EndsWith(".text", StringComparison.Ordinal) ? Weight.Convertible : null,
            "code" or "citation" => null,
            "range" => left is null || right is null ? null : Weight.Convertible,
            "terms" when areCurves => null,
            _ => areCurves ? Weight.Meaning : Weight.Convertible,
        });
        if ((both.Left, both.Right) is (Ancillary first, Ancillary second))
        {
            TermDiff.Compare(log, $"{subject}:", new Both<Ancillary>(first, both.LeftPath, second, both.RightPath).Part("terms", curve => curve.Terms));
        }
    }
}

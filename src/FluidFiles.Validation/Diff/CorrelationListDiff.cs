using FluidFiles.Conversion;
using FluidFiles.Model;
using FluidFiles.Validation.Correlations;

namespace FluidFiles.Validation.Diff;

/// <summary>Compares the correlations of two fluids, by their values where they can be evaluated.</summary>
internal static class CorrelationListDiff
{
    // Where two ancillaries are compared, as shares of the critical temperature.
    private static readonly double[] CurveShares = [0.6, 0.7, 0.8, 0.9, 0.97];

    public static void Compare(DiffLog log)
    {
        (ValueList<Correlation> left, ValueList<Correlation> right) = (Restated(log.Left), Restated(log.Right));
        foreach ((int? i, int? j) in Matching.Pairs(left.Count, right.Count, (i, j) => Distance(log, (i, left[i]), (j, right[j]))))
        {
            if ((i, j) is (int first, int second))
            {
                Compare(
                    log,
                    new(left[first], $"correlations[{first}]", right[second], $"correlations[{second}]"),
                    Deviation(log, first, second));
            }
            else
            {
                log.Add(Weight.Convertible, Name(i is { } own ? left[own] : right[j ?? 0]), SideOf(left, i), SideOf(right, j));
            }
        }
    }

    private static ValueList<Correlation> Restated(Fluid fluid) => ExactForms.Restate(fluid, []).Correlations;

    private static string Name(Correlation correlation) =>
        string.Concat(correlation.Property.ToString().Select(letter => char.IsUpper(letter) ? $" {letter}" : $"{letter}"))
            .TrimStart()
            .ToLowerInvariant();

    private static Side? SideOf(ValueList<Correlation> correlations, int? index) =>
        index is { } i ? SideOf(correlations[i], $"correlations[{i}]") : null;

    private static Side SideOf(Correlation correlation, string path) => new(path, correlation.Code ?? correlation.Kind);

    private static double? Deviation(DiffLog log, int left, int right) =>
        BoundaryAndTransportKinds.Cover(log.Left.Correlations[left].Property)
            ? CorrelationDiff.Deviation(log.Left, left, log.Right, right)
            : null;

    // A correlation is paired with its equal if the other file has one, and otherwise with the first that is left.
    private static double? Distance(DiffLog log, (int Index, Correlation Item) left, (int Index, Correlation Item) right) =>
        left.Item.Property != right.Item.Property ? null
        : left.Item == right.Item ? 0
        : Deviation(log, left.Index, right.Index) is { } deviation ? Math.Min(deviation, 1)
        : left.Item.Kind != right.Item.Kind ? 3
        : left.Item.Code == right.Item.Code ? 1 : 2;

    private static void Compare(DiffLog log, Both<Correlation> both, double? deviation)
    {
        if (deviation == 0 || both.Left == both.Right)
        {
            return;
        }

        if ((both.Left, both.Right) is (Ancillary first, Ancillary second))
        {
            CompareCurves(log, new Both<Ancillary>(first, both.LeftPath, second, both.RightPath));
            return;
        }

        // Another format rescales the coefficients, so only within one do the fields show where a difference comes from.
        bool areAlike = log.IsOneFormat && both.Left.Kind == both.Right.Kind;
        if (deviation is not null || !areAlike)
        {
            string subject = Name(both.Left) + (deviation is { } size ? Apart(size) : ", which cannot be compared by value");
            log.Add(
                deviation is null ? Weight.Convertible : Weight.Meaning,
                subject,
                SideOf(both.Left, both.LeftPath),
                SideOf(both.Right, both.RightPath));
        }

        if (areAlike)
        {
            CompareFields(log, both, "");
        }
    }

    // Two independent fits have no term in common, and listing all of both would say less than their distance does.
    private static void CompareCurves(DiffLog log, Both<Ancillary> both)
    {
        (Ancillary left, Ancillary right) = (both.Left, both.Right);
        int shared = left.Terms.Count(term => right.Terms.Any(other => DiffLog.Same(term.N, other.N)));
        if (2 * shared < left.Terms.Count)
        {
            double top = Math.Min(left.ReducingTemperature, right.ReducingTemperature);
            double deviation = CurveShares.Max(share => Math.Abs((right.At(share * top) / left.At(share * top)) - 1));
            log.Add(Weight.Meaning, Name(left) + Apart(deviation), SideOf(left, both.LeftPath), SideOf(right, both.RightPath));
            return;
        }

        CompareFields(log, new Both<Correlation>(left, both.LeftPath, right, both.RightPath), "terms");
        TermDiff.Compare(log, $"{Name(left)}:", both.Part("terms", curve => curve.Terms));
    }

    private static void CompareFields(DiffLog log, Both<Correlation> both, string comparedApart) =>
        log.AddFields(Name(both.Left), both, (path, left, right) => path.Split('.', '[')[0] switch
        {
            "kept" => both.Left is UnknownCorrelation && path.EndsWith(".text", StringComparison.Ordinal) ? Weight.Meaning : null,
            "range" => left is null || right is null ? null : Weight.Convertible,
            string head => head is "code" or "citation" || head == comparedApart ? null : Weight.Meaning,
        });

    private static string Apart(double deviation) => $", up to {Phrases.Percent(deviation)} apart";
}

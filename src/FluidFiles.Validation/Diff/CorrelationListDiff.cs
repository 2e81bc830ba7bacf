using FluidFiles.Conversion;
using FluidFiles.Model;
using FluidFiles.Validation.Correlations;

namespace FluidFiles.Validation.Diff;

/// <summary>Pairs the correlations of two fluids, and compares them by their values where they can be evaluated.</summary>
internal static class CorrelationListDiff
{
    // The order in which correlations of one property are paired. Those compared by value have their deviation, up to the first of these.
    private const double SameKindAndCode = 1;
    private const double SameKind = 2;
    private const double OtherKind = 3;

    // Where two ancillaries are compared, as T/Tc.
    private static readonly double[] ReducedTemperatures = [0.6, 0.7, 0.8, 0.9, 0.97];

    public static void Compare(DiffLog log)
    {
        ValueList<Correlation> left = AsConverted(log.Left);
        ValueList<Correlation> right = AsConverted(log.Right);
        foreach ((int? i, int? j) in Matching.Pairs(left.Count, right.Count, Distance, log.Cancellation))
        {
            if (i is { } first && j is { } second)
            {
                RecordPair<Correlation> pair = new(left[first], PathOf(first), right[second], PathOf(second));
                ComparePair(log, pair, Deviation(log, first, second));
            }
            else if (i is { } onlyLeft)
            {
                log.Add(Significance.WithinOneFormat, PropertyOf(left[onlyLeft]), NameOf(left[onlyLeft], PathOf(onlyLeft)), null);
            }
            else if (j is { } onlyRight)
            {
                log.Add(Significance.WithinOneFormat, PropertyOf(right[onlyRight]), null, NameOf(right[onlyRight], PathOf(onlyRight)));
            }
        }

        double? Distance(int i, int j)
        {
            if (left[i].Property != right[j].Property)
            {
                return null;
            }

            if (left[i] == right[j])
            {
                return 0;
            }

            if (Deviation(log, i, j) is { } deviation)
            {
                return Math.Min(deviation, SameKindAndCode);
            }

            if (left[i].Kind != right[j].Kind)
            {
                return OtherKind;
            }

            return left[i].Code == right[j].Code ? SameKindAndCode : SameKind;
        }
    }

    // A curve that is an ancillary in another notation is compared as that ancillary. Positions stay the same.
    private static ValueList<Correlation> AsConverted(Fluid fluid) => ExactForms.Restate(fluid, []).Correlations;

    private static string PathOf(int index) => $"correlations[{index}]";

    // Turns SaturatedVaporDensity into "saturated vapor density".
    private static string PropertyOf(Correlation correlation)
    {
        string spaced = string.Concat(correlation.Property.ToString().Select(letter => char.IsUpper(letter) ? $" {letter}" : $"{letter}"));
        return spaced.TrimStart().ToLowerInvariant();
    }

    private static DiffValue NameOf(Correlation correlation, string path) => new(path, correlation.Code ?? correlation.Kind);

    private static double? Deviation(DiffLog log, int left, int right) =>
        log.Left.Correlations[left].Property.IsTransportOrBoundary()
            ? CorrelationDiff.Deviation(log.Left, left, log.Right, right)
            : null;

    private static void ComparePair(DiffLog log, RecordPair<Correlation> pair, double? deviation)
    {
        if (deviation == 0 || pair.Left == pair.Right)
        {
            return;
        }

        if (pair is { Left: Ancillary first, Right: Ancillary second })
        {
            CompareAncillaries(log, pair, first, second);
            return;
        }

        // Another format rescales the coefficients, so only within one do the fields show where a difference comes from.
        bool areFieldsComparable = log.IsOneFormat && pair.Left.Kind == pair.Right.Kind;
        if (deviation is { } size)
        {
            AddDeviation(log, pair, size);
        }
        else if (!areFieldsComparable)
        {
            string subject = $"{PropertyOf(pair.Left)}, which cannot be compared by value";
            log.Add(Significance.WithinOneFormat, subject, NameOf(pair.Left, pair.LeftPath), NameOf(pair.Right, pair.RightPath));
        }

        if (areFieldsComparable)
        {
            log.AddFields(PropertyOf(pair.Left), pair, change => Classify(pair.Left, change));
        }
    }

    private static void CompareAncillaries(DiffLog log, RecordPair<Correlation> pair, Ancillary left, Ancillary right)
    {
        // Two independent fits have no term in common, and listing all of both would say less than their distance does.
        int sharedCoefficients = left.Terms.Count(term => right.Terms.Any(other => DiffLog.AreSame(term.N, other.N)));
        if (2 * sharedCoefficients < left.Terms.Count)
        {
            double top = Math.Min(left.ReducingTemperature, right.ReducingTemperature);
            AddDeviation(log, pair, ReducedTemperatures.Max(reduced => Math.Abs((right.At(reduced * top) / left.At(reduced * top)) - 1)));
            return;
        }

        log.AddFields(PropertyOf(left), pair, change => change.Head == "terms" ? null : Classify(left, change));
        RecordPair<Ancillary> curves = new(left, pair.LeftPath, right, pair.RightPath);
        TermDiff.Compare(log, $"{PropertyOf(left)}:", curves.Part("terms", curve => curve.Terms));
    }

    private static void AddDeviation(DiffLog log, RecordPair<Correlation> pair, double deviation)
    {
        string subject = $"{PropertyOf(pair.Left)}, up to {NumberWording.Percent(deviation)} apart";
        log.Add(Significance.Always, subject, NameOf(pair.Left, pair.LeftPath), NameOf(pair.Right, pair.RightPath));
    }

    // Any field that is not named here counts, so a new one cannot go unnoticed.
    private static Significance? Classify(Correlation left, FieldChange change)
    {
        if (change.Head == "kept")
        {
            bool isFormula = left is UnknownCorrelation && change.Path.EndsWith(".text", StringComparison.Ordinal);
            return isFormula ? Significance.Always : null;
        }

        if (change.Head == "range")
        {
            return change.IsOneSided ? null : Significance.WithinOneFormat;
        }

        return change.Head is "code" or "citation" ? null : Significance.Always;
    }
}

using FluidFiles.Model;
using FluidFiles.Validation.Correlations;

namespace FluidFiles.Validation.Diff;

/// <summary>Pairs the correlations of two fluids, and compares them by their values where they can be evaluated.</summary>
internal sealed class CorrelationListDiff
{
    // The order in which alternatives of one property are paired. Those compared by value have their deviation, up to the first of these.
    private const double SameKindAndCode = 1;
    private const double SameKind = 2;
    private const double OtherKind = 3;

    private readonly DiffLog log;
    private readonly ValueList<Correlation> left;
    private readonly ValueList<Correlation> right;
    private readonly CorrelationDiff values;
    private readonly Dictionary<(int Left, int Right), double?> deviations = [];

    // Equal models give other values only through something else that differs, which is then listed already.
    private readonly bool trustsEqualModels;

    private CorrelationListDiff(DiffLog log)
    {
        this.log = log;
        left = log.Left.Correlations;
        right = log.Right.Correlations;
        values = new CorrelationDiff(log.Left, log.Right, log.Options) { Neighbours = log.Neighbours };
        trustsEqualModels = log.Differences.Count > 0;
    }

    public static void Compare(DiffLog log) => new CorrelationListDiff(log).Compare();

    private static string PathOf(int index) => $"correlations[{index}]";

    // Turns SaturatedVaporDensity into "saturated vapor density".
    private static string PropertyOf(Correlation correlation)
    {
        string spaced = string.Concat(correlation.Property.ToString().Select(letter => char.IsUpper(letter) ? $" {letter}" : $"{letter}"));
        return spaced.TrimStart().ToLowerInvariant();
    }

    private static DiffValue NameOf(Correlation correlation, string path) => new(path, correlation.Code ?? correlation.Kind);

    private static bool IsRecommended(ValueList<Correlation> all, int index) =>
        all.Take(index).All(each => each.Property != all[index].Property);

    // Any field that is not named here counts, so a new one cannot go unnoticed.
    private static Significance? Classify(Correlation left, FieldChange change)
    {
        if (change.Head == "kept")
        {
            bool isFormula = left is UnknownCorrelation && change.Path.EndsWith(".text", StringComparison.Ordinal);
            return isFormula ? Significance.Always : null;
        }

        return change.Head is "code" or "citation" or "range" ? null : Significance.Always;
    }

    private void Compare()
    {
        foreach ((int? i, int? j) in Matching.Pairs(left.Count, right.Count, Distance, log.Cancellation))
        {
            if (i is { } first && j is { } second)
            {
                RecordPair<Correlation> pair = new(left[first], PathOf(first), right[second], PathOf(second));
                ComparePair(SubjectOf(left, first), pair, Deviation(first, second));
            }
            else if (i is { } onlyLeft)
            {
                log.Add(OneSided(left[onlyLeft], log.Right), SubjectOf(left, onlyLeft), NameOf(left[onlyLeft], PathOf(onlyLeft)), null);
            }
            else if (j is { } onlyRight)
            {
                DiffValue name = NameOf(right[onlyRight], PathOf(onlyRight));
                log.Add(OneSided(right[onlyRight], log.Left), SubjectOf(right, onlyRight), null, name);
            }
        }

        static string SubjectOf(ValueList<Correlation> all, int index) =>
            IsRecommended(all, index) ? PropertyOf(all[index]) : $"alternative {PropertyOf(all[index])}";
    }

    // A curve of saturation beside an equation only starts a solver, so a fluid without one still gives that property.
    private Significance OneSided(Correlation model, Fluid other)
    {
        bool followsFromEquation = model.Property is CorrelatedProperty.VaporPressure || model.Property.IsSaturatedDensity();
        bool otherGivesIt = followsFromEquation
            && other.Recommended(model.Property) is null
            && Effects.MainEquationOf(other)?.Evaluator.Diagram.Trace is not null;
        if (!otherGivesIt)
        {
            return Significance.UnlessCommonOnly;
        }

        return log.Options.CommonOnly ? Significance.Never : Significance.WithinOneFormat;
    }

    // The recommended models of a property are a pair whatever they are, since they give the fluid's values.
    private double? Distance(int i, int j)
    {
        if (left[i].Property != right[j].Property || IsRecommended(left, i) != IsRecommended(right, j))
        {
            return null;
        }

        if (IsRecommended(left, i) || left[i] == right[j])
        {
            return 0;
        }

        if (Deviation(i, j) is { } deviation)
        {
            return Math.Min(deviation, SameKindAndCode);
        }

        if (left[i].Kind != right[j].Kind)
        {
            return OtherKind;
        }

        return left[i].Code == right[j].Code ? SameKindAndCode : SameKind;
    }

    private double? Deviation(int i, int j)
    {
        if (trustsEqualModels && left[i] == right[j])
        {
            return 0;
        }

        if (!deviations.TryGetValue((i, j), out double? deviation))
        {
            deviation = values.Deviation(i, j);
            deviations[(i, j)] = deviation;
        }

        return deviation;
    }

    private void ComparePair(string subject, RecordPair<Correlation> pair, double? deviation)
    {
        log.AddFields(subject, pair, change => change is { Head: "range", IsOneSided: false } ? Significance.WithinOneFormat : null);
        if (deviation == 0)
        {
            CompareReferenceModels(subject, pair);
            return;
        }

        // Two independent fits have no term in common, and listing all of both would say less than their distance does.
        int listed = log.Differences.Count;
        if (pair is { Left: Ancillary first, Right: Ancillary second } && ShareTerms(first, second))
        {
            log.AddFields(subject, pair, change => change.Head == "terms" ? null : Classify(first, change));
            RecordPair<Ancillary> curves = new(first, pair.LeftPath, second, pair.RightPath);
            TermDiff.Compare(log, $"{subject}:", curves.Part("terms", curve => curve.Terms));
        }

        if (log.Differences.Count == listed)
        {
            CompareModels(subject, pair, deviation);
        }

        static bool ShareTerms(Ancillary first, Ancillary second) =>
            2 * first.Terms.Count(term => second.Terms.Any(other => DiffLog.AreSame(term.N, other.N))) >= first.Terms.Count;
    }

    private void CompareModels(string subject, RecordPair<Correlation> pair, double? deviation)
    {
        DiffValue first = NameOf(pair.Left, pair.LeftPath);
        DiffValue second = NameOf(pair.Right, pair.RightPath);
        if (deviation is { } size)
        {
            string part = pair.Left is CorrespondingStates ? " in one of its parts or through its reference fluid" : "";
            string extent = size == 1 ? "at some states given by only one file" : $"up to {NumberWording.Percent(size)} apart{part}";
            log.Add(Significance.Always, $"{subject}, {extent}", first, second);
        }
        else if (pair.Left.Kind != pair.Right.Kind || !HaveSameFormula(pair))
        {
            log.Add(Significance.Always, $"{subject}, which is written differently and could not be compared by value", first, second);
        }

        // Another format rescales the coefficients, so only within one do the fields show where a difference comes from.
        if (log.IsOneFormat && pair.Left.Kind == pair.Right.Kind && pair.Left is not Ancillary)
        {
            log.AddFields(subject, pair, change => Classify(pair.Left, change));
        }
    }

    private bool HaveSameFormula(RecordPair<Correlation> pair)
    {
        DiffLog trial = log.Blank();
        trial.AddFields("", pair, change => Classify(pair.Left, change));
        return trial.Differences.Count == 0;
    }

    // Whether a model or an equation that one file names is the reference fluid's recommended one cannot be told from these two files.
    private void CompareReferenceModels(string subject, RecordPair<Correlation> pair)
    {
        if (pair is not { Left: CorrespondingStates first, Right: CorrespondingStates second })
        {
            return;
        }

        if (first.ReferenceModel != second.ReferenceModel)
        {
            Add("model", first.ReferenceModel, second.ReferenceModel);
        }
        else if (first.ReferenceEquation != second.ReferenceEquation)
        {
            Add("equation", first.ReferenceEquation, second.ReferenceEquation);
        }

        void Add(string part, string? leftCode, string? rightCode) => log.Add(
            Significance.UnlessCommonOnly,
            $"{subject}: the {part} of the reference fluid, which could not be compared by value",
            new DiffValue(pair.LeftPath, $"{leftCode ?? $"the recommended {part}"} of {first.ReferenceFluid}"),
            new DiffValue(pair.RightPath, $"{rightCode ?? $"the recommended {part}"} of {second.ReferenceFluid}"));
    }
}

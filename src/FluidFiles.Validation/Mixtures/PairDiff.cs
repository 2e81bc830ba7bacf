using FluidFiles.Documents;
using FluidFiles.Model;

namespace FluidFiles.Validation.Mixtures;

/// <summary>Compares the pairs of two documents, each in the order of fluids that the left one has.</summary>
internal sealed class PairDiff(MixtureDiffLog log, FunctionDiff functions)
{
    public void Compare()
    {
        MixtureData left = log.Left.Data;
        MixtureData right = log.Right.Data;
        if (!log.Compares(MixtureParts.Pairs, "pairs", left.Pairs.Count, right.Pairs.Count))
        {
            return;
        }

        if (left.Pairs.Count > 0 && right.Pairs.Count > 0 && left.GasConstant != right.GasConstant)
        {
            // Only a native file states it. In any other it follows from the program, and no conversion can keep it.
            bool isRemark = log.Left.Files.Concat(log.Right.Files).Any(file => file.Format.Family != FluidFormat.Native);
            log.Add("gas constant of a mixture", new Said($"{left.GasConstant}"), new Said($"{right.GasConstant}"), isRemark);
        }

        // The pairs that only one file has come last, since there may be hundreds.
        IEnumerable<(BinaryPair? Left, BinaryPair? Right)> matches =
            MixtureDiffLog.Match(left.Pairs, right.Pairs, pair => Identified(pair).Key);
        foreach ((BinaryPair? first, BinaryPair? second) in matches.OrderBy(match => match.Left is null || match.Right is null))
        {
            log.Options.Cancellation.ThrowIfCancellationRequested();
            if (first is not null && second is not null)
            {
                Compare(first, second);
            }
            else
            {
                log.Add($"pair {(first ?? second)?.Label}", Present(first), Present(second), isRemark: log.Options.CommonOnly);
            }
        }

        if (!log.BothKeepAllRows && OtherRows(left) + OtherRows(right) > 0)
        {
            const string Subject = "superseded and auxiliary rows, which only one file can hold";
            log.Add(Subject, MixtureDiffLog.Count(OtherRows(left)), MixtureDiffLog.Count(OtherRows(right)), isRemark: true);
        }
    }

    private static Said? Present(BinaryPair? pair) => pair is null ? null : new Said("present", pair);

    private static int OtherRows(MixtureData data) => data.Pairs.Sum(pair => pair.Rules.Skip(1).Count() + FilledRows(pair).Count());

    private static IEnumerable<AuxiliaryRow> FilledRows(BinaryPair pair) => pair.Auxiliary.Where(row => row.Numbers.Count > 0);

    private static Said? Describe(AuxiliaryRow? row, BinaryPair pair) =>
        row is null ? null : new Said(string.Join(' ', row.Numbers.Select(number => Decimals.Format(number))), pair);

    private static Said? KindOf(MixingRule? rule, BinaryPair pair, string path) =>
        rule is null ? null : new Said(rule is UnknownRule unknown ? unknown.Code : rule.Kind, pair, path);

    // A weight before a function without terms has no effect.
    private static MixingRule Effective(MixingRule rule, MixtureDocument document) =>
        document.Data.FindFunction(rule.Function) is { IsEmpty: true } ? rule with { Weight = 0 } : rule;

    private BinaryPair Identified(BinaryPair pair)
    {
        ComponentId Identify(ComponentId id) => id.Completed().Hash is null ? log.Components.Identify(id) : id;
        return pair with { First = Identify(pair.First), Second = Identify(pair.Second) };
    }

    private void Compare(BinaryPair left, BinaryPair right)
    {
        bool isSwapped = Identified(left).First.Key != Identified(right).First.Key;
        int count = log.BothKeepAllRows ? Math.Max(left.Rules.Count, right.Rules.Count) : 1;
        for (int i = 0; i < count; i++)
        {
            MixingRule? turned = isSwapped ? right.Rules.ElementAtOrDefault(i)?.Swapped() : right.Rules.ElementAtOrDefault(i);
            string subject = i == 0 ? left.Label : $"{left.Label}, superseded rule {i}";
            CompareRules(subject, new RuleOfPair(left, left.Rules.ElementAtOrDefault(i)), new RuleOfPair(right, turned), $"rules[{i}]");
        }

        if (!log.BothKeepAllRows)
        {
            return;
        }

        // Critical lines depend on the order of the fluids in a way that is not known, so rows in the other order always differ.
        foreach ((AuxiliaryRow? first, AuxiliaryRow? second) in MixtureDiffLog.Match(FilledRows(left), FilledRows(right), row => row.Code))
        {
            if (first != second || (isSwapped && first?.Subject == "critical-line"))
            {
                log.Add($"{left.Label}, row {(first ?? second)?.Code}", Describe(first, left), Describe(second, right));
            }
        }
    }

    private void CompareRules(string subject, RuleOfPair left, RuleOfPair right, string path)
    {
        (MixingRule? first, MixingRule? second) = InOneForm(left.Pair, left.Rule, right.Rule);
        if (first is null || second is null || KindOf(first, left.Pair, path)?.Text != KindOf(second, right.Pair, path)?.Text)
        {
            if (first is not null || second is not null)
            {
                string why = first is not null && second is not null ? " (comparing two forms takes the files of both fluids)" : "";
                log.Add($"{subject}, rule{why}", KindOf(first, left.Pair, path), KindOf(second, right.Pair, path));
            }

            return;
        }

        first = Effective(first, log.Left);
        second = Effective(second, log.Right);
        foreach ((string name, double leftValue, double rightValue) in FunctionDiff.DifferingNumbers(first, second))
        {
            string field = $"{path}.{name}";
            log.Add($"{subject}, {name}", new Said(leftValue, left.Pair, field), new Said(rightValue, right.Pair, field));
        }

        if (log.BothKeepAllRows && left.Rule?.IsGerg2008 != right.Rule?.IsGerg2008)
        {
            Said Mark(RuleOfPair side) => new(side.Rule?.IsGerg2008 == true ? "yes" : "no", side.Pair, path);
            log.Add($"{subject}, used in GERG mode", Mark(left), Mark(right));
        }

        if (first.Weight != 0 && second.Weight != 0)
        {
            Said Name(RuleOfPair side) => new(side.Rule?.Function ?? "", side.Pair, path);
            functions.CompareNamed(subject, Name(left), Name(right));
        }
    }

    // Rules of two forms are compared as β and γ, if the equations that those take can be found.
    private (MixingRule? Left, MixingRule? Right) InOneForm(BinaryPair pair, MixingRule? left, MixingRule? right)
    {
        if (left is null || right is null || left.Kind == right.Kind
            || log.Components.Find(pair.First)?.MainEquation is not { } first
            || log.Components.Find(pair.Second)?.MainEquation is not { } second)
        {
            return (left, right);
        }

        return (left.AsKunzWagner(first, second) ?? left, right.AsKunzWagner(first, second) ?? right);
    }

    private sealed record RuleOfPair(BinaryPair Pair, MixingRule? Rule);
}

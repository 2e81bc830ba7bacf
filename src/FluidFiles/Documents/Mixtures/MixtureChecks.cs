using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>The checks that are made wherever mixture data is used or written, and not only by validation.</summary>
internal static class MixtureChecks
{
    /// <summary>How far fractions may be from summing to 1. Within this they are scaled, which moves a state by as little.</summary>
    private const double SumTolerance = 1e-6;

    // Among the pairs of NIST and CoolProp, β is from 0.53 to 1.7, γ from 0.44 to 3.8 and F from −7.2 to 44; ξ is up to 29 K, and ζ up
    // to 6e-6 m³/mol. The bounds leave room beyond those, and still show a decimal point that has slipped in a number near 1.
    private static readonly Dictionary<string, (double Lowest, double Highest)> Bounds = new()
    {
        ["betaT"] = (0.2, 5),
        ["betaV"] = (0.2, 5),
        ["gammaT"] = (0.15, 8),
        ["gammaV"] = (0.15, 8),
        ["kt"] = (0.15, 8),
        ["kv"] = (0.15, 8),
        ["F"] = (-200, 200),
        ["xi"] = (-500, 500),
        ["zeta"] = (-2e-4, 2e-4),
    };

    /// <summary>The faults of a composition. Their subjects are fields of a blend.</summary>
    public static IEnumerable<Diagnostic> OfComposition(IReadOnlyList<ComponentId> components, IReadOnlyList<double> fractions)
    {
        if (components.Count is 0 or > Mixture.MaxComponents)
        {
            return [MixtureFindings.ComponentCount(components.Count)];
        }

        if (components.Count != fractions.Count)
        {
            return [MixtureFindings.FractionCount(components.Count, fractions.Count) with { Subject = "fractions" }];
        }

        List<Diagnostic> faults = [];
        foreach ((int i, ComponentId component) in components.Index())
        {
            if (components.Take(i).FirstOrDefault(earlier => earlier.Key == component.Key) is { } same)
            {
                faults.Add(MixtureFindings.SameFluid(same.Label, component.Label) with { Subject = $"components[{i}]" });
            }

            if (fractions[i] is not (>= 0 and <= 1 + SumTolerance))
            {
                faults.Add(MixtureFindings.BadFraction(component.Label, fractions[i]) with { Subject = $"fractions[{i}]" });
            }
        }

        if (faults.Count == 0 && Math.Abs(fractions.Sum() - 1) > SumTolerance)
        {
            faults.Add(MixtureFindings.BadSum(fractions.Sum()) with { Subject = "fractions" });
        }

        return faults;
    }

    /// <summary>The parameters of one of a pair's rules that are out of all range.</summary>
    public static IEnumerable<Diagnostic> OutOfRange(MixtureDocument document, BinaryPair pair, int index)
    {
        foreach (Field field in FieldWalker.Flatten(pair.Rules[index]))
        {
            if (field.Value is double value
                && Bounds.TryGetValue(field.Path, out (double Lowest, double Highest) bounds)
                && !(value >= bounds.Lowest && value <= bounds.Highest))
            {
                Diagnostic fault = MixtureFindings.OutOfRange(pair.Label, field.Path, value, bounds.Lowest, bounds.Highest);
                yield return document.Place(fault with { Subject = $"rules[{index}].{field.Path}" }, pair);
            }
        }
    }

    /// <summary>An entry for each item that has the key of an earlier one.</summary>
    public static IEnumerable<Diagnostic> Repeats<T>(
        MixtureDocument document, IEnumerable<T> items, Func<T, string> keyOf, Func<T, string> nameOf, Func<T, T, bool> isSame)
        where T : class
    {
        foreach (IGrouping<string, T> group in items.GroupBy(keyOf))
        {
            T first = group.First();
            foreach (T repeat in group.Skip(1))
            {
                yield return document.Place(MixtureFindings.Repeat(nameOf(repeat), document.LineOf(first), isSame(first, repeat)), repeat);
            }
        }
    }

    public static IEnumerable<Diagnostic> RepeatedPairs(MixtureDocument document, IEnumerable<BinaryPair> pairs) => Repeats(
        document,
        pairs,
        pair => pair.Key,
        pair => $"pair {Wording.Quote(pair.Label)}",
        (first, repeat) => first.Rules.Take(1).Select(rule => rule.Essence())
            .SequenceEqual(repeat.RulesInOrderOf(first).Take(1).Select(rule => rule.Essence())));

    /// <summary>The warning for an HMX.BNC that has more models than REFPROP 10.0 takes, at the first that is too many.</summary>
    public static IEnumerable<Diagnostic> ModelLimit(MixtureDocument document)
    {
        List<DepartureFunction> active = [.. document.Data.Functions.Where(function => !function.IsAfterEnd)];
        if (active.Count > HmxFile.MostModels && document.Files.Any(file => file.Parsed is HmxFile))
        {
            yield return document.Place(MixtureFindings.TooManyModels(active.Count), active[HmxFile.MostModels]);
        }
    }
}

using FluidFiles.Formats;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>Compares two versions of a fluid field by field, for <see cref="DocumentEditor"/>.</summary>
internal static class FieldChanges
{
    // A value that a reader computes from several tokens may come back a few roundings away.
    private const double Rounding = 1e-14;

    public static bool AreAllFinite(Fluid fluid) =>
        Fields(fluid).TrueForAll(each => each.Value is not double value || double.IsFinite(value));

    /// <summary>Whether two fluids have the same fields with the same values, to rounding error.</summary>
    public static bool AreSame(Fluid left, Fluid right) => DifferingPaths(left, right) is [];

    /// <summary>The paths whose values differ by more than rounding error; null if the fluids do not have the same fields.</summary>
    public static List<string>? DifferingPaths(Fluid left, Fluid right)
    {
        List<Field> leftFields = Fields(left);
        List<Field> rightFields = Fields(right);
        if (!leftFields.Select(field => field.Path).SequenceEqual(rightFields.Select(field => field.Path)))
        {
            return null;
        }

        return [.. leftFields.Zip(rightFields).Where(pair => !HaveSameValue(pair.First, pair.Second)).Select(pair => pair.First.Path)];
    }

    /// <summary>The paths that are new in <paramref name="after"/>, or have another value there.</summary>
    public static HashSet<string> ChangedPaths(Fluid before, Fluid after) =>
        [.. Fields(after).Except(Fields(before)).Select(field => field.Path)];

    /// <summary>An edit for each changed value that has a token of its own in the text.</summary>
    public static IEnumerable<TextEdit> TokenEdits(ParsedFluid original, Fluid target)
    {
        Dictionary<string, object> before = Fields(original.Fluid).ToDictionary(field => field.Path, field => field.Value);
        Dictionary<string, object> after = Fields(target).ToDictionary(field => field.Path, field => field.Value);
        HashSet<string> reshapedLists = ReshapedLists(before, after);
        foreach ((string path, object value) in after)
        {
            bool isChanged = before.TryGetValue(path, out object? old) && !old.Equals(value);
            if (!isChanged || reshapedLists.Any(list => path.StartsWith(list, StringComparison.Ordinal)))
            {
                continue;
            }

            if (original.Map.Find(path) is { Format: { } format } origin)
            {
                yield return new TextEdit(origin.Span, format(value));
            }
        }
    }

    // In a list that gained or lost an item, equal positions no longer mean the same item. Each path ends with the list's '['.
    private static HashSet<string> ReshapedLists(Dictionary<string, object> before, Dictionary<string, object> after)
    {
        HashSet<string> lists = [];
        foreach (string path in before.Keys.Union(after.Keys))
        {
            bool isInBoth = before.ContainsKey(path) && after.ContainsKey(path);
            bool changesKind = isInBoth && path.EndsWith("kind", StringComparison.Ordinal) && !before[path].Equals(after[path]);
            int bracket = path.LastIndexOf('[');
            if (bracket >= 0 && (!isInBoth || changesKind))
            {
                lists.Add(path[..(bracket + 1)]);
            }
        }

        return lists;
    }

    private static bool HaveSameValue(Field left, Field right) => left.Value is double actual && right.Value is double expected
        ? Math.Abs(actual - expected) <= Rounding * Math.Abs(expected)
        : left.Value.Equals(right.Value);

    // A fingerprint follows from the other fields as they were read, so it is no difference of its own.
    private static List<Field> Fields(Fluid fluid) =>
        [.. FieldWalker.Flatten(fluid).Where(field => !field.Path.EndsWith(".derivedFrom", StringComparison.Ordinal))];
}

using FluidFiles.Conversion;
using FluidFiles.Documents;
using FluidFiles.Model;

namespace FluidFiles.Validation.Mixtures;

/// <summary>What one document says, and where.</summary>
/// <param name="Text">The value in words.</param>
/// <param name="Item">The pair, the function or the blend; null for the document as a whole.</param>
/// <param name="Field">The value's path within the item.</param>
internal sealed record Said(string Text, object? Item = null, string? Field = null)
{
    public Said(double value, object item, string field)
        : this(Decimals.Format(value), item, field)
    {
    }
}

/// <summary>Collects the differences between two mixture documents.</summary>
internal sealed class MixtureDiffLog(MixtureDocument left, MixtureDocument right, DiffOptions options, IComponentSource components)
{
    // Inverting β, restating Lemmon's form or turning mass into mole fractions costs a few roundings.
    private const double Rounding = 1e-14;

    public MixtureDocument Left => left;

    public MixtureDocument Right => right;

    public DiffOptions Options => options;

    public IComponentSource Components => components;

    public List<Difference> Differences { get; } = [];

    public List<Difference> Remarks { get; } = [];

    /// <summary>Whether both formats keep superseded rules, auxiliary rows and the mark of a model after @END.</summary>
    public bool BothKeepAllRows => left.Files.Concat(right.Files).All(file => file.Format.Family != FluidFormat.CoolProp);

    public static bool AreClose(double first, double second) => Math.Abs(first - second) <= Rounding * Math.Abs(first);

    /// <summary>
    /// Whether a list is to be compared item by item. If one file has no place for it, and the two have something else in common, a
    /// remark says so instead.
    /// </summary>
    public bool Compares(MixtureParts part, string noun, int leftCount, int rightCount)
    {
        bool shareOtherParts = (MixtureFormatTable.PartsOf(left.Data) & MixtureFormatTable.PartsOf(right.Data)) != MixtureParts.None;
        if (!shareOtherParts || (CanHold(left, part) && CanHold(right, part)))
        {
            return true;
        }

        if (leftCount + rightCount > 0)
        {
            Add($"{noun}, which only one file can hold", Count(leftCount), Count(rightCount), isRemark: true);
        }

        return false;
    }

    public static Said? Count(int count) => count == 0 ? null : new Said(Decimals.Format(count));

    public void Add(string subject, Said? leftSays, Said? rightSays, bool isRemark = false) =>
        (isRemark ? Remarks : Differences).Add(new Difference(subject)
        {
            Left = leftSays?.Text,
            Right = rightSays?.Text,
            LeftPath = leftSays?.Item is { } leftItem ? left.PathOf(leftItem, leftSays.Field) : null,
            RightPath = rightSays?.Item is { } rightItem ? right.PathOf(rightItem, rightSays.Field) : null,
            LeftLine = leftSays?.Item is null ? null : left.LineOf(leftSays.Item, leftSays.Field),
            RightLine = rightSays?.Item is null ? null : right.LineOf(rightSays.Item, rightSays.Field),
        });

    /// <summary>Pairs the items of two lists by a key. Of several items with one key the first counts, as everywhere.</summary>
    public static IEnumerable<(T? Left, T? Right)> Match<T>(IEnumerable<T> lefts, IEnumerable<T> rights, Func<T, string> keyOf)
        where T : class
    {
        ILookup<string, T> leftByKey = lefts.ToLookup(keyOf);
        ILookup<string, T> rightByKey = rights.ToLookup(keyOf);
        IEnumerable<string> keys = leftByKey.Concat(rightByKey).Select(group => group.Key).Distinct();
        return keys.Select(key => (leftByKey[key].FirstOrDefault(), rightByKey[key].FirstOrDefault()));
    }

    private static bool CanHold(MixtureDocument document, MixtureParts part) =>
        document.Files.Count == 0 || document.IsFolder || document.Files.Any(file => file.Format.Holds.HasFlag(part));
}

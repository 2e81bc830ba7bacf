using System.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Validation.Diff;

/// <summary>When a difference counts as one, and is not just a remark.</summary>
internal enum Significance
{
    /// <summary>The fluids mean different things.</summary>
    Always,

    /// <summary>Only one fluid has it, which counts unless the comparison is of what both have.</summary>
    UnlessCommonOnly,

    /// <summary>
    /// No property depends on it, and each format states it in its own way. Between files of one format it is an edit, and counts.
    /// </summary>
    WithinOneFormat,

    /// <summary>No result depends on it.</summary>
    Never,
}

/// <summary>What one fluid has at a path, as text.</summary>
internal sealed record DiffValue(string? Path, string Text);

/// <summary>A record of each of the two fluids, with its path.</summary>
internal sealed record RecordPair<T>(T Left, string LeftPath, T Right, string RightPath)
{
    public RecordPair<TPart> Part<TPart>(string name, Func<T, TPart> select) =>
        new(select(Left), $"{LeftPath}.{name}", select(Right), $"{RightPath}.{name}");
}

/// <summary>A field in which two records differ.</summary>
/// <param name="Path">The path within the records.</param>
/// <param name="Left">The first record's value; null if it has none.</param>
/// <param name="Right">The second record's.</param>
internal readonly record struct FieldChange(string Path, object? Left, object? Right)
{
    /// <summary>The first name in the path.</summary>
    public string Head => Path.Split('.', '[')[0];

    public bool IsOneSided => Left is null || Right is null;
}

/// <summary>Collects the differences between two fluids.</summary>
internal sealed class DiffLog(DiffInput left, DiffInput right, DiffOptions options)
{
    // A change of units or of form moves the last few bits of a number.
    private const double Rounding = 1e-12;
    private const int ShownDigits = 15;

    /// <summary>The relative deviation up to which two computed values are the same.</summary>
    public const double Tolerance = 1e-9;

    public Fluid Left => left.Fluid;

    public Fluid Right => right.Fluid;

    public (IFluidResolver Left, IFluidResolver Right) Neighbours => (left.Neighbours, right.Neighbours);

    public bool IsOneFormat => left.Format == right.Format;

    /// <summary>Whether each subject starts with the fluid's name, as it must where a file holds several.</summary>
    public bool NamesFluid { get; init; }

    public DiffOptions Options => options;

    public CancellationToken Cancellation => options.Cancellation;

    public List<Difference> Differences { get; } = [];

    public List<Difference> Remarks { get; } = [];

    public static bool AreSame(object? first, object? second)
    {
        // The allowance for rounding would be infinite beside an infinity, which a fluid built in code can hold.
        if (first is double a && second is double b && double.IsFinite(a) && double.IsFinite(b))
        {
            return Math.Abs(a - b) <= Rounding * Math.Max(Math.Abs(a), Math.Abs(b));
        }

        return Equals(first, second);
    }

    /// <summary>The difference of two values over the larger. It is one, as different as can be, if only one is a number.</summary>
    public static double Deviation(double first, double second)
    {
        if (first.Equals(second))
        {
            return 0;
        }

        double deviation = Math.Abs(first - second) / Math.Max(Math.Abs(first), Math.Abs(second));
        return double.IsNaN(deviation) ? 1 : deviation;
    }

    public static string Format(Field field) =>
        field.Value is double number ? NumberWording.Value(number, field.Quantity, ShownDigits) : $"{field.Value}";

    /// <summary>An empty log of the same two fluids.</summary>
    public DiffLog Blank() => new(left, right, options);

    public void Add(Significance significance, string subject, DiffValue? first, DiffValue? second)
    {
        List<Difference> list = significance switch
        {
            Significance.Always => Differences,
            Significance.UnlessCommonOnly => options.CommonOnly ? Remarks : Differences,
            Significance.WithinOneFormat => IsOneFormat ? Differences : Remarks,
            Significance.Never => Remarks,
            _ => throw new UnreachableException($"{significance} belongs in no list."),
        };
        list.Add(new Difference(NamesFluid ? $"{Left.Identity.Name}: {subject}" : subject)
        {
            Left = first?.Text,
            Right = second?.Text,
            LeftPath = first?.Path,
            RightPath = second?.Path,
            LeftLine = left.LineOf(first?.Path),
            RightLine = right.LineOf(second?.Path),
        });
    }

    /// <summary>Compares two records field by field.</summary>
    /// <param name="subject">What a difference calls the records.</param>
    /// <param name="records">The records.</param>
    /// <param name="classify">The significance of a change; null to leave it out.</param>
    public void AddFields<T>(string subject, RecordPair<T> records, Func<FieldChange, Significance?> classify) where T : class, IPart<T>
    {
        Dictionary<string, Field> first = FieldWalker.Flatten(records.Left).ToDictionary(field => field.Path);
        Dictionary<string, Field> second = FieldWalker.Flatten(records.Right).ToDictionary(field => field.Path);
        foreach (string path in first.Keys.Union(second.Keys))
        {
            FieldChange change = new(path, first.GetValueOrDefault(path).Value, second.GetValueOrDefault(path).Value);
            if (!AreSame(change.Left, change.Right) && classify(change) is { } significance)
            {
                Add(significance, $"{subject}: {path}", ValueOf(first, records.LeftPath, path), ValueOf(second, records.RightPath, path));
            }
        }
    }

    private static DiffValue? ValueOf(Dictionary<string, Field> fields, string record, string path) =>
        fields.TryGetValue(path, out Field field) ? new DiffValue($"{record}.{path}", Format(field)) : null;
}

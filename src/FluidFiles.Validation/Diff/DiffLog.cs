using FluidFiles.Model;

namespace FluidFiles.Validation.Diff;

/// <summary>How much a difference matters.</summary>
internal enum Weight
{
    /// <summary>The files mean different things.</summary>
    Meaning,

    /// <summary>A conversion may derive it or leave it out, so it is a difference only between files of one format.</summary>
    Convertible,

    /// <summary>No result depends on it.</summary>
    Remark,
}

/// <summary>What one file says, and the path of the field that says it.</summary>
internal sealed record Side(string Path, string Text);

/// <summary>A record of each of the two fluids, with its path.</summary>
internal sealed record Both<T>(T Left, string LeftPath, T Right, string RightPath)
{
    public Both<TPart> Part<TPart>(string name, Func<T, TPart> select) =>
        new(select(Left), $"{LeftPath}.{name}", select(Right), $"{RightPath}.{name}");
}

/// <summary>Collects the differences between one fluid of each of two files.</summary>
internal sealed class DiffLog(FluidDocument left, FluidDocument right, int index)
{
    // A change of units or of form moves the last few bits of a number.
    private const double Rounding = 1e-12;
    private const int ShownDigits = 15;

    public Fluid Left => left.Fluids[index];

    public Fluid Right => right.Fluids[index];

    public bool IsOneFormat => left.Format == right.Format;

    public List<Difference> Differences { get; } = [];

    public List<Difference> Remarks { get; } = [];

    public static bool Same(object? first, object? second) => (first, second) is (double a, double b)
        ? Math.Abs(a - b) <= Rounding * Math.Max(Math.Abs(a), Math.Abs(b))
        : Equals(first, second);

    public static string Spell(Field field) =>
        field.Value is double number ? Phrases.Value(number, field.Quantity, ShownDigits) : $"{field.Value}";

    public void Add(Weight weight, string subject, Side? first, Side? second)
    {
        bool counts = weight == Weight.Meaning || (weight == Weight.Convertible && IsOneFormat);
        (counts ? Differences : Remarks).Add(new Difference(left.Fluids.Count > 1 ? $"{Left.Identity.Name}: {subject}" : subject)
        {
            Left = first?.Text,
            Right = second?.Text,
            LeftLine = LineOf(left, first),
            RightLine = LineOf(right, second),
        });
    }

    /// <summary>Compares two records field by field.</summary>
    /// <param name="subject">What a difference calls the records.</param>
    /// <param name="records">The records.</param>
    /// <param name="weigh">The weight of a difference in a field, by its path and the two values; null to pass over it.</param>
    public void AddFields<T>(string subject, Both<T> records, Func<string, object?, object?, Weight?> weigh) where T : class, IPart<T>
    {
        Dictionary<string, Field> first = FieldWalker.Flatten(records.Left).ToDictionary(field => field.Path);
        Dictionary<string, Field> second = FieldWalker.Flatten(records.Right).ToDictionary(field => field.Path);
        foreach (string path in first.Keys.Union(second.Keys))
        {
            (object? a, object? b) = (first.GetValueOrDefault(path).Value, second.GetValueOrDefault(path).Value);
            if (!Same(a, b) && weigh(path, a, b) is { } weight)
            {
                Add(weight, $"{subject}: {path}", SideOf(first, records.LeftPath, path), SideOf(second, records.RightPath, path));
            }
        }
    }

    private static Side? SideOf(Dictionary<string, Field> fields, string record, string path) =>
        fields.TryGetValue(path, out Field field) ? new Side($"{record}.{path}", Spell(field)) : null;

    private int? LineOf(FluidDocument document, Side? side) =>
        side is not null && document.Parsed.Fluids[index].Map.Nearest(side.Path) is { } span
            ? document.Source.PositionOf(span.Start).Line
            : null;
}

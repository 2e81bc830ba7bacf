namespace FluidFiles.Model;

/// <summary>One value of a record, under a path such as <c>equations[0].terms[3].n</c>.</summary>
/// <param name="Path">The names and positions that lead to the value.</param>
/// <param name="Value">A double, a string, a bool or an enum.</param>
/// <param name="Quantity">What a double measures.</param>
internal readonly record struct Field(string Path, object Value, Quantity Quantity = Quantity.None);

/// <summary>Visits every value of a record and of the records inside it. Absent values are skipped.</summary>
internal sealed class FieldWalker : IFieldMapper
{
    private readonly Func<Field, object> visit;
    private readonly string prefix;

    private FieldWalker(Func<Field, object> visit, string prefix)
    {
        this.visit = visit;
        this.prefix = prefix;
    }

    /// <summary>Lists the values in order. A member of a family also yields its <c>kind</c>.</summary>
    public static List<Field> Flatten<T>(T part) where T : class, IPart<T>
    {
        List<Field> fields = [];
        Walk(part, "", field =>
        {
            fields.Add(field);
            return field.Value;
        });
        return fields;
    }

    /// <summary>Returns a copy in which the number at <paramref name="path"/> is <paramref name="value"/>.</summary>
    public static T WithNumber<T>(T part, string path, double value) where T : class, IPart<T> =>
        FieldSetter.Replace(part, path, _ => value);

    public double Number(string name, double value, Quantity quantity) => Visit(name, value, quantity);

    public double? OptionalNumber(string name, double? value, Quantity quantity) =>
        value is { } number ? Visit(name, number, quantity) : null;

    public ValueList<double> Numbers(string name, ValueList<double> values, Quantity quantity) =>
        [.. values.Select((value, i) => Visit($"{name}[{i}]", value, quantity))];

    public string Text(string name, string value) => Visit(name, value);

    public string? OptionalText(string name, string? value) => value is null ? null : Visit(name, value);

    public ValueList<string> Texts(string name, ValueList<string> values) => [.. values.Select((value, i) => Visit($"{name}[{i}]", value))];

    public bool Flag(string name, bool value) => Visit(name, value);

    public T Choice<T>(string name, T value) where T : struct, Enum => Visit(name, value);

    public T Part<T>(string name, T value) where T : class, IPart<T> => Walk(value, $"{prefix}{name}.", visit);

    public T? OptionalPart<T>(string name, T? value) where T : class, IPart<T> => value is null ? null : Part(name, value);

    public ValueList<T> Parts<T>(string name, ValueList<T> values) where T : class, IPart<T> =>
        [.. values.Select((value, i) => Part($"{name}[{i}]", value))];

    private static T Walk<T>(T part, string prefix, Func<Field, object> visit) where T : class, IPart<T>
    {
        if (part.Kind is { } kind)
        {
            visit(new Field(prefix + "kind", kind));
        }

        return part.Map(new FieldWalker(visit, prefix));
    }

    private T Visit<T>(string name, T value, Quantity quantity = Quantity.None) where T : notnull =>
        (T)visit(new Field(prefix + name, value, quantity));
}

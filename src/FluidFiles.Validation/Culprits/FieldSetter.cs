using System.Globalization;
using FluidFiles.Model;

namespace FluidFiles.Validation.Culprits;

/// <summary>Sets one number by its path. It enters only the records on that path, since a search sets thousands of numbers.</summary>
internal sealed class FieldSetter : IFieldMapper
{
    private readonly string path;
    private readonly int start;
    private readonly double number;

    private FieldSetter(string path, int start, double number) => (this.path, this.start, this.number) = (path, start, number);

    public static Fluid With(Fluid fluid, string path, double number) => Enter(fluid, path, 0, number);

    public double Number(string name, double value, Quantity quantity) => path.AsSpan(start).SequenceEqual(name) ? number : value;

    public double? OptionalNumber(string name, double? value, Quantity quantity) => value is { } old ? Number(name, old, quantity) : null;

    public ValueList<double> Numbers(string name, ValueList<double> values, Quantity quantity) =>
        Leads(name, '[') ? values.SetItem(Position(name).Index, number) : values;

    public string Text(string name, string value) => value;

    public string? OptionalText(string name, string? value) => value;

    public ValueList<string> Texts(string name, ValueList<string> values) => values;

    public bool Flag(string name, bool value) => value;

    public T Choice<T>(string name, T value) where T : struct, Enum => value;

    public T Part<T>(string name, T value) where T : class, IPart<T> =>
        Leads(name, '.') ? Enter(value, path, start + name.Length + 1, number) : value;

    public T? OptionalPart<T>(string name, T? value) where T : class, IPart<T> => value is null ? null : Part(name, value);

    public ValueList<T> Parts<T>(string name, ValueList<T> values) where T : class, IPart<T>
    {
        if (!Leads(name, '['))
        {
            return values;
        }

        (int index, int close) = Position(name);
        return values.SetItem(index, Enter(values[index], path, close + "].".Length, number));
    }

    private static T Enter<T>(T part, string path, int start, double number) where T : class, IPart<T> =>
        part.Map(new FieldSetter(path, start, number));

    private bool Leads(string name, char next) =>
        start + name.Length < path.Length && path[start + name.Length] == next && path.AsSpan(start).StartsWith(name);

    private (int Index, int Close) Position(string name)
    {
        int first = start + name.Length + 1;
        int close = path.IndexOf(']', first);
        return (int.Parse(path.AsSpan(first, close - first), CultureInfo.InvariantCulture), close);
    }
}

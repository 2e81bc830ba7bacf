using System.Globalization;

namespace FluidFiles.Model;

/// <summary>Replaces one value by its path. It enters only the records on that path, since a search does this thousands of times.</summary>
/// <remarks>A value that is absent is added, with the records that lead to it, wherever those need no other value.</remarks>
internal sealed class FieldSetter : IFieldMapper
{
    private readonly string path;
    private readonly int start;
    private readonly Func<object, Quantity, object> replace;

    private FieldSetter(string path, int start, Func<object, Quantity, object> replace)
    {
        this.path = path;
        this.start = start;
        this.replace = replace;
    }

    private ReadOnlySpan<char> Rest => path.AsSpan(start);

    /// <summary>Returns a copy with a new value at the path. Without such a path, <paramref name="replace"/> is not called.</summary>
    /// <param name="part">The record in which the path starts.</param>
    /// <param name="path">Names and positions, as <see cref="FieldWalker"/> gives them.</param>
    /// <param name="replace">Maps the old value to one of the same type. An absent number is NaN, and absent text is empty.</param>
    public static T Replace<T>(T part, string path, Func<object, Quantity, object> replace) where T : class, IPart<T> =>
        part.Map(new FieldSetter(path, 0, replace));

    /// <summary>Returns a copy with a new value at the path, made from the old one alone.</summary>
    public static T Replace<T>(T part, string path, Func<object, object> replace) where T : class, IPart<T> =>
        Replace(part, path, (old, _) => replace(old));

    public double Number(string name, double value, Quantity quantity) => Leaf(name, value, quantity);

    public double? OptionalNumber(string name, double? value, Quantity quantity) =>
        EndsAt(name) ? Leaf(name, value ?? double.NaN, quantity) : value;

    public ValueList<double> Numbers(string name, ValueList<double> values, Quantity quantity) => Leaves(name, values, quantity);

    public string Text(string name, string value) => Leaf(name, value);

    public string? OptionalText(string name, string? value) => EndsAt(name) ? Leaf(name, value ?? "") : value;

    public ValueList<string> Texts(string name, ValueList<string> values) => Leaves(name, values);

    public bool Flag(string name, bool value) => Leaf(name, value);

    public T Choice<T>(string name, T value) where T : struct, Enum => Leaf(name, value);

    public T Part<T>(string name, T value) where T : class, IPart<T> =>
        ContinuesWith(name, '.') ? value.Map(new FieldSetter(path, start + name.Length + 1, replace)) : value;

    public T? OptionalPart<T>(string name, T? value) where T : class, IPart<T>
    {
        if (!ContinuesWith(name, '.'))
        {
            return value;
        }

        T? part = value ?? Empty<T>();
        return part is null ? null : Part(name, part);
    }

    public ValueList<T> Parts<T>(string name, ValueList<T> values) where T : class, IPart<T>
    {
        if (Item(name, values.Count) is not (int index, int end) || !path.AsSpan(end).StartsWith('.'))
        {
            return values;
        }

        return values.SetItem(index, values[index].Map(new FieldSetter(path, end + 1, replace)));
    }

    // A record that has values of its own when it is new, such as a2 = 0 beside a1, would bring numbers that nobody gave.
    private static T? Empty<T>() where T : class, IPart<T>
    {
        T prototype = T.Prototypes.First();
        return FieldWalker.Flatten(prototype).Count == 0 ? prototype : null;
    }

    private bool EndsAt(string name) => Rest.SequenceEqual(name);

    private bool ContinuesWith(string name, char next) => Rest.Length > name.Length && Rest[name.Length] == next && Rest.StartsWith(name);

    private T Leaf<T>(string name, T value, Quantity quantity = Quantity.None) where T : notnull =>
        EndsAt(name) ? (T)replace(value, quantity) : value;

    private ValueList<T> Leaves<T>(string name, ValueList<T> values, Quantity quantity = Quantity.None) where T : notnull =>
        Item(name, values.Count) is (int index, int end) && end == path.Length
            ? values.SetItem(index, (T)replace(values[index], quantity))
            : values;

    // Reads "name[index]" for an item that exists. The end is the position in the path after the bracket.
    private (int Index, int End)? Item(string name, int count)
    {
        if (!ContinuesWith(name, '['))
        {
            return null;
        }

        int first = start + name.Length + 1;
        int close = path.IndexOf(']', first);
        if (close < 0 || !int.TryParse(path.AsSpan(first..close), NumberStyles.None, CultureInfo.InvariantCulture, out int index))
        {
            return null;
        }

        return index < count ? (index, close + 1) : null;
    }
}

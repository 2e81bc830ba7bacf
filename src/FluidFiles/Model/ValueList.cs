using System.Collections;
using System.Runtime.CompilerServices;

namespace FluidFiles;

/// <summary>An immutable list that equals any other with equal items, so that the records holding it compare by value.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
/// <remarks>Create one with a collection expression: <c>[first, .. others]</c>.</remarks>
[CollectionBuilder(typeof(ValueList), nameof(ValueList.Create))]
public sealed class ValueList<T> : IReadOnlyList<T>, IEquatable<ValueList<T>>
{
    private readonly T[] items;

    internal ValueList(T[] items) => this.items = items;

    /// <inheritdoc/>
    public int Count => items.Length;

    /// <inheritdoc/>
    public T this[int index] => items[index];

    /// <summary>Returns a copy in which one item is replaced.</summary>
    /// <param name="index">The zero-based position of the item.</param>
    /// <param name="item">What takes its place.</param>
    public ValueList<T> SetItem(int index, T item)
    {
        T[] copy = [.. items];
        copy[index] = item;
        return new ValueList<T>(copy);
    }

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => items.GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(ValueList<T>? other) => other is not null && items.AsSpan().SequenceEqual(other.items, EqualityComparer<T>.Default);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ValueList<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => items.Aggregate(Count, HashCode.Combine);

    /// <inheritdoc/>
    public override string ToString() => $"[{string.Join(", ", items)}]";
}

/// <summary>Builds <see cref="ValueList{T}"/> for collection expressions.</summary>
public static class ValueList
{
    /// <summary>Copies items into a new list.</summary>
    /// <typeparam name="T">The type of the items.</typeparam>
    /// <param name="items">The items, in order.</param>
    public static ValueList<T> Create<T>(ReadOnlySpan<T> items) => new(items.ToArray());
}

using System.Collections;

namespace RailRisk;

/// <summary>
/// An immutable list compared by its items, so that records holding one keep value equality.
/// </summary>
internal sealed class FrozenList<T>(T[] items) : IReadOnlyList<T>
{
    public static readonly FrozenList<T> Empty = new([]);

    private readonly T[] items = items;

    public int Count => items.Length;

    public ReadOnlySpan<T> Span => items;

    public T this[int index] => items[index];

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) =>
        obj is FrozenList<T> other && items.SequenceEqual(other.items);

    public override int GetHashCode() =>
        HashCode.Combine(Count, items.FirstOrDefault(), items.LastOrDefault());

    public override string ToString() => $"[{string.Join(", ", items.Take(10))}{(Count > 10 ? ", …" : "")}]";
}

internal static class FrozenList
{
    public static FrozenList<T> Freeze<T>(this IEnumerable<T> items) =>
        items as FrozenList<T> ?? new([.. items]);
}

namespace RailRisk;

/// <summary>The keys of a TOML table, each with the change that it makes to a record.</summary>
internal sealed class TomlForm<T>
{
    private readonly OrderedDictionary<string, Func<T, TomlNode, T>> keys = [];

    public TomlForm<T> Number(string key, Func<T, double, T> set) => Key(key, node => node.Number(), set);

    public TomlForm<T> Whole(string key, Func<T, int, T> set) => Key(key, node => node.WholeNumber(), set);

    public TomlForm<T> Flag(string key, Func<T, bool, T> set) => Key(key, node => node.Boolean(), set);

    public TomlForm<T> Distribution(string key, Func<T, Distribution, T> set) =>
        Key(key, node => node.Distribution(), set);

    /// <summary>
    /// The value is read apart from its use, since a fault in reading already names its place.
    /// </summary>
    public TomlForm<T> Key<TValue>(string key, Func<TomlNode, TValue> read, Func<T, TValue, T> set)
    {
        keys.Add(key, (record, node) =>
        {
            TValue value = read(node);
            return node.Blame(() => set(record, value));
        });
        return this;
    }

    /// <summary>
    /// Applies the keys that a table of an assessment has. The caller reads any others that are described.
    /// </summary>
    public T Read(TomlNode table, T start, string[]? required = null)
    {
        StudyKeys.Assessment.Allow(table);
        Array.ForEach(required ?? [], key => table.Required(key));
        return keys.Aggregate(start, (record, key) =>
            table.Optional(key.Key) is { } node ? key.Value(record, node) : record
        );
    }
}

namespace RailRisk;

/// <summary>
/// The one description of the keys of a kind of study. The readers take from it what a table may hold; the
/// table of inputs its labels, units and marks; and the manual its tables.
/// </summary>
internal sealed class StudyKeys
{
    public static readonly StudyKeys Assessment = new("assessment");
    public static readonly StudyKeys Survival = new("survival");
    public static readonly StudyKeys EventTree = new("event-tree");

    /// <summary>Every kind has these, and they are no inputs.</summary>
    public static readonly string[] Headers = ["format", "kind", "title", UserSources.Key];

    private StudyKeys(string kind)
    {
        Kind = kind;
        All = Load(kind);
    }

    public string Kind { get; }

    public IReadOnlyList<StudyKey> All { get; }

    /// <summary>The table, after refusing any key that is neither described nor one of the others.</summary>
    public TomlNode Allow(TomlNode table, params string[] others)
    {
        bool isRoot = table.Key.Length == 0;
        string[] path = isRoot ? [] : table.Key.Split('.');
        IEnumerable<string> described = All.Where(key =>
                key.Path.Length > path.Length && key.StartsWith(path)
            )
            .Select(key => key.Path[path.Length]);
        table.Allow([.. isRoot ? Headers : [], .. described.Distinct(), .. others]);
        if (isRoot)
        {
            UserSources.Of(table);
        }

        return table;
    }

    public StudyKey? Find(string[] path) =>
        All.FirstOrDefault(key => key.Path.Length == path.Length && key.StartsWith(path));

    private static StudyKey[] Load(string kind)
    {
        using var reader = new StreamReader(
            typeof(StudyKeys).Assembly.GetManifestResourceStream($"{kind}.keys")!
        );
        string[] lines = reader
            .ReadToEnd()
            .ReplaceLineEndings("\n")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Where(line => !line.StartsWith('#')).Select(StudyKey.Parse)];
    }
}

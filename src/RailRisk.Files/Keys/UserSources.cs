using TomlTable = System.Collections.Generic.OrderedDictionary<string, RailRisk.TomlNode>;

namespace RailRisk;

/// <summary>The [sources] of a study file: where the user took each value from.</summary>
internal sealed class UserSources
{
    public const string Key = "sources";

    /// <summary>By the key of a value, or of a table for all that it holds.</summary>
    private readonly Dictionary<string, string> texts = [];

    public IEnumerable<string> Texts => texts.Values;

    public static UserSources Of(TomlNode root)
    {
        var sources = new UserSources();
        sources.Add(root, root.Section(Key), prefix: "");
        return sources;
    }

    /// <summary>
    /// Its own source, or else that of the nearest table around it; empty if there is none.
    /// </summary>
    public string For(TomlNode value)
    {
        // A source in the file does not speak for a value that was changed on the way in.
        for (string key = value.Key; !value.IsSetting; key = key[..key.LastIndexOf('.')])
        {
            if (texts.TryGetValue(key, out string? text))
            {
                return text;
            }

            if (!key.Contains('.', StringComparison.Ordinal))
            {
                break;
            }
        }

        return "";
    }

    private static IEnumerable<string> KeysUnder(TomlNode node) =>
        node.Value switch
        {
            TomlTable table => table.Values.SelectMany(KeysUnder).Prepend(node.Key),
            List<TomlNode> items => items.SelectMany(KeysUnder).Prepend(node.Key),
            _ => [node.Key],
        };

    /// <summary>A dotted key may stand in quotes or not, so the table may be flat or nested.</summary>
    private void Add(TomlNode root, TomlNode table, string prefix)
    {
        foreach (var (name, entry) in table.Entries())
        {
            string key = prefix + name;
            if (entry.Value is TomlTable)
            {
                Add(root, entry, $"{key}.");
                continue;
            }

            TomlNode value = Find(root, key)
                ?? throw entry.Place.Error(
                    $"[sources] names {Wording.Excerpt(key)}, and the file gives no such value."
                        + $"{Spelling.Suggest(key, KeysUnder(root))} Give the value, or take its source out."
                );
            if (!texts.TryAdd(value.Key, entry.Text()))
            {
                throw entry.Place.Error($"{value.Key} has two sources. Join them into one.");
            }
        }
    }

    /// <summary>
    /// A setting may have replaced a table by a plain value, whose parts then have no place.
    /// </summary>
    private static TomlNode? Find(TomlNode root, string key)
    {
        int lastDot = key.LastIndexOf('.');
        return TomlReader.Find(root, key)
            ?? (
                lastDot > 0 && Find(root, key[..lastDot]) is { IsSetting: true } replaced
                    ? replaced with
                    {
                        Key = key,
                    }
                    : null
            );
    }
}

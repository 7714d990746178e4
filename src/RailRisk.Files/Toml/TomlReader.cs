using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;
using TomlTable = System.Collections.Generic.OrderedDictionary<string, RailRisk.TomlNode>;

namespace RailRisk;

/// <summary>Turns TOML text into nodes that know their lines.</summary>
internal sealed class TomlReader
{
    public const int MostBytes = 2 * InputFile.Megabyte;
    public const int MostNesting = 32;

    private readonly Func<int, Place> placeOfLine;

    private TomlReader(Func<int, Place> placeOfLine) => this.placeOfLine = placeOfLine;

    public static TomlNode Parse(string text, string source) =>
        new TomlReader(line => new(source, line)).Document(text);

    /// <summary>
    /// Applies "dotted.key=value". An item of a list is picked by its name, or by its number from 1.
    /// </summary>
    public static void Override(TomlNode root, string setting)
    {
        var place = new Place(TomlNode.SettingMark + Wording.Excerpt(setting));
        if (
            setting.Split('=', 2, StringSplitOptions.TrimEntries)
            is not [{ Length: > 0 } key, { Length: > 0 } value]
        )
        {
            throw place.Error("give a key and a value, such as inputs.escape_distance_m=2000.");
        }

        string[] path = key.Split('.', StringSplitOptions.TrimEntries);
        RequireShallow(path.Length, place);
        TomlNode parent = path[..^1]
            .Aggregate(root, (node, name) =>
                node.Value is List<TomlNode> items ? Pick(node, items, name, place) : Child(node, name, place)
            );

        // A shell strips the quotes from text, so words need none here.
        string literal =
            char.IsLetter(value[0]) && value is not ("true" or "false" or "inf" or "nan")
                ? TomlText.Quote(value)
                : value;
        TomlNode parsed = new TomlReader(_ => place)
            .Document($"value = {literal}")
            .Allow("value")
            .Required("value");
        if (parent.Value is List<TomlNode> list)
        {
            TomlNode item = Pick(parent, list, path[^1], place);
            list[list.IndexOf(item)] = Rekey(parsed, item.Key);
            return;
        }

        TableOf(parent, place)[path[^1]] = Rekey(parsed, parent.KeyOf(path[^1]));
    }

    /// <summary>
    /// The node at a dotted key, as <see cref="Override"/> finds it; null if there is none.
    /// </summary>
    public static TomlNode? Find(TomlNode root, string key) =>
        key.Split('.', StringSplitOptions.TrimEntries)
            .Aggregate((TomlNode?)root, (node, name) => node?.Value switch
                {
                    List<TomlNode> items => Item(node, items, name),
                    TomlTable table => table.GetValueOrDefault(name),
                    _ => null,
                });

    private static TomlNode? Item(TomlNode list, List<TomlNode> items, string name) =>
        items.Find(item =>
            item.Value is TomlTable table && Equals(table.GetValueOrDefault("name")?.Value, name)
        ) ?? items.Find(item => item.Key == list.KeyOf(name));

    private static TomlNode Pick(TomlNode list, List<TomlNode> items, string name, Place place) =>
        Item(list, items, name)
        ?? throw place.Error(
            $"{list.Key} has no item '{name}'. Give an item's name, or its number from 1 to {items.Count}."
        );

    private static TomlNode Rekey(TomlNode node, string key) =>
        new(
            key,
            node.Place,
            node.Value switch
            {
                TomlTable table => new TomlTable(
                    table.Select(entry =>
                        KeyValuePair.Create(entry.Key, Rekey(entry.Value, $"{key}.{entry.Key}"))
                    )
                ),
                List<TomlNode> items => items
                    .Select((item, index) => Rekey(item, $"{key}.{index + 1}"))
                    .ToList(),
                _ => node.Value,
            }
        );

    private static TomlTable TableOf(TomlNode node, Place place) =>
        node.Value as TomlTable
        ?? throw place.Error(
            $"{node.Key} is a plain value, so it has no keys below it. Give {node.Key} as a whole."
        );

    /// <summary>
    /// The table under a name, made if need be. Under a list of tables, TOML means the last.
    /// </summary>
    private static TomlNode Child(TomlNode parent, string name, Place place)
    {
        TomlTable table = TableOf(parent, place);
        return table.TryGetValue(name, out TomlNode? child)
            ? child
            : table[name] = new(parent.KeyOf(name), place, new TomlTable());
    }

    private static TomlNode Descend(TomlNode node, string[] path, Place place)
    {
        foreach (string name in path)
        {
            TomlNode child = Child(node, name, place);
            node = child.Value is List<TomlNode> { Count: > 0 } items ? items[^1] : child;
        }

        return node;
    }

    private static void RequireShallow(int depth, Place place)
    {
        if (depth > MostNesting)
        {
            throw place.Error($"keys are nested deeper than the limit of {MostNesting}. Flatten them.");
        }
    }

    private static string[] PathOf(KeySyntax key, Place place)
    {
        string[] path =
        [
            .. key
                .DotKeys.Select(item => item.Key)
                .Prepend(key.Key)
                .Select(part =>
                    part is StringValueSyntax quoted ? quoted.Value! : ((BareKeySyntax)part!).Key!.Text!
                ),
        ];
        RequireShallow(path.Length, place);
        return path;
    }

    private TomlNode Document(string text)
    {
        if (text.Length > MostBytes)
        {
            throw placeOfLine(0)
                .Error($"the text is longer than the limit of {MostBytes / InputFile.Megabyte} MB.");
        }

        // Text pasted from a web page or a word processor carries spaces that TOML does not count as such.
        text = text.Replace('\u00A0', ' ')
            .Replace('\u3000', ' ')
            .Replace("\u200B", "", StringComparison.Ordinal);
        DocumentSyntax document = ParseSyntax(text);
        var root = new TomlNode("", placeOfLine(0), new TomlTable());
        Fill(root, document.KeyValues);
        foreach (TableSyntaxBase header in document.Tables)
        {
            Place place = PlaceOf(header.Name!);
            string[] path = PathOf(header.Name!, place);
            TomlNode parent = Descend(root, path[..^1], place);
            Fill(
                header is TableArraySyntax ? Append(parent, path[^1], place) : Child(parent, path[^1], place),
                header.Items
            );
        }

        return root;
    }

    private DocumentSyntax ParseSyntax(string text)
    {
        try
        {
            DocumentSyntax document = SyntaxParser.Parse(
                text,
                new TomlSerializerOptions { MaxDepth = MostNesting },
                "",
                validate: true
            );
            if (
                document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error)
                is not { } error
            )
            {
                return document;
            }

            string line = text.Split('\n').ElementAtOrDefault(error.Span.Start.Line)?.Trim() ?? "";
            string cure = TomlHints.CureFor(line);
            throw placeOfLine(error.Span.Start.Line + 1)
                .Error(
                    $"`{Wording.Excerpt(line, 120)}` is not valid TOML. "
                        + $"{cure} ({Wording.Excerpt(error.Message, 120)})"
                );
        }
        catch (Exception exception)
            when (exception is TomlException or ArgumentException
                && TomlHints.LineWithBackslash(text) is { } line
            )
        {
            throw placeOfLine(line)
                .Error(
                    "a backslash in double quotes starts an escape, and this is not a valid one. "
                        + $"{TomlHints.Backslashes}"
                );
        }
        catch (TomlException exception)
        {
            throw placeOfLine(0)
                .Error(
                    $"this is not valid TOML, or is nested deeper than the limit of {MostNesting}. "
                        + $"({Wording.Excerpt(exception.Message, 120)})"
                );
        }
    }

    private static TomlNode Append(TomlNode parent, string name, Place place)
    {
        TomlTable table = TableOf(parent, place);
        table.TryAdd(name, new(parent.KeyOf(name), place, new List<TomlNode>()));
        List<TomlNode> items = table[name].Items();
        items.Add(new($"{parent.KeyOf(name)}.{items.Count + 1}", place, new TomlTable()));
        return items[^1];
    }

    private TomlNode Fill(TomlNode table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (KeyValueSyntax pair in pairs)
        {
            Place place = PlaceOf(pair.Key!);
            string[] path = PathOf(pair.Key!, place);
            TomlNode parent = Descend(table, path[..^1], place);
            TomlNode value = Node(parent.KeyOf(path[^1]), pair.Value!);
            if (!TableOf(parent, place).TryAdd(path[^1], value))
            {
                throw place.Error($"{value.Key} is given twice. Keep one.");
            }
        }

        return table;
    }

    private TomlNode Node(string key, ValueSyntax syntax) =>
        syntax is InlineTableSyntax inline
            ? Fill(new(key, PlaceOf(syntax), new TomlTable()), inline.Items.Select(item => item.KeyValue!))
            : new(
                key,
                PlaceOf(syntax),
                syntax switch
                {
                    IntegerValueSyntax integer => (double)integer.Value,
                    FloatValueSyntax number => number.Value,
                    StringValueSyntax text => text.Value!.Normalize(),
                    BooleanValueSyntax flag => flag.Value,
                    ArraySyntax array => array
                        .Items.Select((item, index) => Node($"{key}.{index + 1}", item.Value!))
                        .ToList(),
                    _ => syntax,
                }
            );

    private Place PlaceOf(SyntaxNode syntax) => placeOfLine(syntax.Span.Start.Line + 1);
}

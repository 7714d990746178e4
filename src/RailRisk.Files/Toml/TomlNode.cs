namespace RailRisk;

/// <summary>
/// A TOML value that knows its key and line. It is a number, text, a boolean, a list of nodes or a table of
/// them.
/// </summary>
internal sealed record TomlNode(string Key, Place Place, object Value)
{
    /// <summary>How the place of a value starts if it was given beside the file.</summary>
    public const string SettingMark = "--set ";

    public bool IsSetting => Place.Source.StartsWith(SettingMark, StringComparison.Ordinal);

    public InvalidInputException Error(string message) =>
        Place.Error(Key.Length == 0 ? message : $"{Key}: {message}");

    /// <summary>
    /// Runs engine code, and adds this node's place and key to any complaint that it makes.
    /// </summary>
    public T Blame<T>(Func<T> make) => Place.Blame(make, Key.Length == 0 ? "" : $"{Key}: ");

    public double Number()
    {
        if (Value is double number && double.IsFinite(number))
        {
            return number;
        }

        bool isQuotedNumber = Value is string text && text.Any(char.IsAsciiDigit);
        throw Expected(
            isQuotedNumber
                ? "a number with a decimal point and no quotes or unit; the unit is in the key"
                : "a finite number"
        );
    }

    public int WholeNumber()
    {
        double number = Number();
        return double.IsInteger(number) && Math.Abs(number) <= int.MaxValue
            ? (int)number
            : throw Expected("a whole number");
    }

    public string Text() => Value as string ?? throw Expected("text in quotes");

    /// <summary>
    /// A path, which starts from a folder unless it is a full one. A backslash parts folders on every system.
    /// </summary>
    public string PathFrom(string folder)
    {
        if (Text().Any(char.IsControl))
        {
            throw Error(
                "the path has a backslash that TOML reads as an escape, such as \\n or \\t. "
                    + $"{TomlHints.Backslashes}"
            );
        }

        return Path.Combine(folder, Text().Replace('\\', Path.DirectorySeparatorChar));
    }

    public bool Boolean() => Value as bool? ?? throw Expected("true or false, without quotes");

    public List<TomlNode> Items() => Value as List<TomlNode> ?? throw Expected("a list in square brackets");

    public double[] Numbers() => [.. Items().Select(item => item.Number())];

    /// <summary>One of some words, whatever its letter case, spaces or hyphens.</summary>
    public string OneOf(params string[] words)
    {
        string typed = Text();
        if (Spelling.Find(typed, words) is { } known)
        {
            return known;
        }

        string choices = Wording.List(words.Select(word => $"\"{word}\""), "or");
        throw Error(
            $"\"{Wording.Excerpt(typed)}\" is not known.{Spelling.Suggest(typed, words)} Give {choices}."
        );
    }

    public T Keyword<T>()
        where T : struct, Enum
    {
        string word = OneOf([.. Enum.GetValues<T>().Select(Wording.Keyword)]);
        return Enum.GetValues<T>().First(value => Wording.Keyword(value) == word);
    }

    /// <summary>The entries of a table whose keys are the user's own names, in the order written.</summary>
    public OrderedDictionary<string, TomlNode> Entries() =>
        Value as OrderedDictionary<string, TomlNode> ?? throw Expected("a table, such as { key = value }");

    /// <summary>This table, after refusing any key but the given ones.</summary>
    public TomlNode Allow(params string[] keys)
    {
        foreach (var (key, node) in Entries())
        {
            if (!keys.Contains(key))
            {
                throw node.Place.Error(
                    $"the key {Wording.Excerpt(node.Key)} is not "
                        + $"known.{Spelling.Suggest(key, keys)} The keys here are {Wording.List(keys)}."
                );
            }
        }

        return this;
    }

    public bool Has(string key) => Entries().ContainsKey(key);

    public TomlNode? Optional(string key) => Entries().GetValueOrDefault(key);

    /// <summary>A list that may be left out, which is the same as empty.</summary>
    public List<TomlNode> OptionalItems(string key) => Optional(key)?.Items() ?? [];

    public TomlNode Required(string key) =>
        Optional(key) ?? throw Place.Error($"{KeyOf(key)} is missing. Add it.");

    /// <summary>A table that may be left out, which is the same as empty.</summary>
    public TomlNode Section(string key) =>
        Optional(key) ?? new(KeyOf(key), Place, new OrderedDictionary<string, TomlNode>());

    public string KeyOf(string child) => Key.Length == 0 ? child : $"{Key}.{child}";

    public InvalidInputException Expected(string wanted) =>
        Place.Error($"{Key} is {Describe()}. Give {wanted}.");

    private string Describe() =>
        Value switch
        {
            double number => Wording.Exact(number),
            string text => $"\"{Wording.Excerpt(text)}\"",
            bool flag => flag ? "true" : "false",
            List<TomlNode> => "a list",
            OrderedDictionary<string, TomlNode> => "a table",
            _ => "a date or time",
        };
}

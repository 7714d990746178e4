using System.Collections;
using TomlTable = System.Collections.Generic.OrderedDictionary<string, RailRisk.TomlNode>;

namespace RailRisk;

/// <summary>
/// Lists a study's inputs, by walking the description of its keys through it and through its file.
/// </summary>
/// <param name="keys">The description.</param>
/// <param name="study">As it is now.</param>
/// <param name="untouched">As it was read; or, with no file, with every default in place.</param>
/// <param name="root">Its file, if it has one.</param>
internal sealed class InputList(StudyKeys keys, object study, object? untouched, TomlNode? root)
{
    private readonly UserSources sources = root is null ? new() : UserSources.Of(root);

    /// <summary>Whether a key matters in this study.</summary>
    public Func<StudyKey, bool> IsUsed { get; init; } = _ => true;

    /// <summary>Gives the value that is used, where that is not simply the property's.</summary>
    public Func<StudyKey, object?, object?> Effective { get; init; } = (_, value) => value;

    public bool IsBestEstimate { get; init; }

    /// <summary>In the order of the description, with the keys of each item of a list together.</summary>
    public IEnumerable<StudyInput> Under(string[] path)
    {
        StudyKey[] below = [.. keys.All.Where(key => key.Path.Length > path.Length && key.StartsWith(path))];
        foreach (var child in below.GroupBy(key => key.Path[path.Length]))
        {
            foreach (string name in Names(path, child.Key, child))
            {
                string[] own = [.. path, name];
                bool isTable = child.Any(key => key.Path.Length > own.Length);
                if (
                    keys.Find(own) is { } key
                    && (key.Property.Length > 0 || !isTable)
                    && InputAt(key, own) is { } input
                )
                {
                    yield return input;
                }

                foreach (StudyInput inner in isTable ? Under(own) : [])
                {
                    yield return inner;
                }
            }
        }
    }

    /// <summary>
    /// Follows properties from a study. It is not found if something on the way is missing.
    /// </summary>
    private static (bool IsFound, object? Value) Follow(
        object? start,
        IEnumerable<string> steps,
        string[] path
    )
    {
        var places = new Queue<int>(path.Where(step => step.All(char.IsAsciiDigit)).Select(PlaceOf));
        object? value = start;
        foreach (string step in steps)
        {
            if (step == "#" && value is IEnumerable items)
            {
                value = items.Cast<object>().ElementAtOrDefault(places.Dequeue() - 1);
            }
            else if (value?.GetType().GetProperty(step) is { } property)
            {
                value = property.GetValue(value);
            }
            else
            {
                return (false, null);
            }
        }

        return (true, value);
    }

    private static int PlaceOf(string step) =>
        int.Parse(step, System.Globalization.CultureInfo.InvariantCulture);

    private static (InputOrigin Origin, string Source) Mark(string basis)
    {
        InputOrigin origin = basis.FirstOrDefault() switch
        {
            'P' => InputOrigin.Published,
            'F' => InputOrigin.Fitted,
            _ => InputOrigin.Assumed,
        };
        return (origin, basis.Split(':', 2, StringSplitOptions.TrimEntries).ElementAtOrDefault(1) ?? "");
    }

    private static bool AreSame(object? one, object? other) =>
        one is null || other is null
            ? one == other
            : one.Equals(other) || InputText.Of(one, digits: 15) == InputText.Of(other, digits: 15);

    /// <summary>The user's names under a *, the numbers of a list's items, or else the one key.</summary>
    private IEnumerable<string> Names(string[] path, string step, IEnumerable<StudyKey> described)
    {
        if (step == "*")
        {
            return (Stated(path)?.Value as TomlTable)?.Keys ?? (IEnumerable<string>)[];
        }

        if (step != "#")
        {
            return [step];
        }

        int count = (Stated(path)?.Value as List<TomlNode>)?.Count ?? 0;
        if (described.FirstOrDefault(key => key.Property.Length > 0) is { } key)
        {
            // The way to the list is that to any of its values, up to the # that stands for the item.
            string[] steps = key.Property.Split('.');
            int listsAbove = key.Path.Take(path.Length).Count(part => part == "#");
            int item = steps.Index().Where(one => one.Item == "#").ElementAt(listsAbove).Index;
            count = (Follow(study, steps[..item], path).Value as IEnumerable)?.Cast<object>().Count() ?? 0;
        }

        return Enumerable.Range(1, count).Select(number => Wording.Exact(number));
    }

    private TomlNode? Stated(string[] path) => path.Aggregate(root, (node, step) => node?.Value switch
            {
                TomlTable table => table.GetValueOrDefault(step),
                List<TomlNode> items when step.All(char.IsAsciiDigit) => items.ElementAtOrDefault(
                    PlaceOf(step) - 1
                ),
                _ => null,
            });

    private bool IsChanged(StudyKey key, string[] path)
    {
        string[] steps = key.Property.Split('.');
        return !AreSame(Follow(study, steps, path).Value, Follow(untouched, steps, path).Value);
    }

    private StudyInput? InputAt(StudyKey key, string[] path)
    {
        TomlNode? stated = Stated(path);
        StudyInput Input(string value, InputOrigin origin, string source) =>
            new(string.Join('.', path), NameOf(key, path), value, key.Unit, origin, source);
        if (key.Property.Length == 0)
        {
            return stated is null || IsPartOfChanged(path)
                ? null
                : Input(InputText.Of(stated), InputOrigin.User, sources.For(stated));
        }

        var (isFound, own) = Follow(study, key.Property.Split('.'), path);
        object? value = Effective(key, own);
        if (!isFound || !IsUsed(key) || (value is null && key.Default.Length == 0))
        {
            return stated is null ? null : Input(InputText.Of(stated), InputOrigin.User, "not used");
        }

        bool isChanged = IsChanged(key, path);
        bool isUsers = stated is not null || isChanged || key.Basis.Length == 0;
        string text = value is null ? "" : InputText.Of(value, isUsers ? 10 : 4);
        text = text.Length > 0 ? text : key.Default.Trim('`', '"');
        if (isUsers)
        {
            return Input(text, InputOrigin.User, stated is null || isChanged ? "" : SourceOf(stated, value));
        }

        var (origin, basis) = Mark(IsBestEstimate && key.BestBasis.Length > 0 ? key.BestBasis : key.Basis);
        return Input(text, origin, basis);
    }

    /// <summary>A fire of the library brings its own.</summary>
    private string SourceOf(TomlNode stated, object? value) =>
        sources.For(stated) is { Length: > 0 } given ? given
        : stated.Value is string
        && KnownFire.All.FirstOrDefault(known => known.Fire.Equals(value)) is { } fire
            ? $"{fire.Source}; {fire.Mark}"
        : "";

    /// <summary>What the file says of a fire's parts is void once C# has replaced the fire.</summary>
    private bool IsPartOfChanged(string[] path) =>
        keys.Find(path[..^1]) is { Property.Length: > 0 } whole && IsChanged(whole, path[..^1]);

    /// <summary>Such as "Shaft 1: Height", or "Intercity: Cars".</summary>
    private string NameOf(StudyKey key, string[] path)
    {
        List<string> parts = [];
        for (int depth = 1; depth <= path.Length; depth++)
        {
            string[] upTo = path[..depth];
            StudyKey? part = depth == path.Length ? key : keys.Find(upTo);
            string? name = part?.Path[^1] switch
            {
                "#" => NameOfItem(upTo) ?? $"{part.Label} {upTo[^1]}",
                "*" => $"{part.Label}: {upTo[^1]}",
                _ when keys == StudyKeys.Survival && depth < path.Length => null,
                _ => part?.Label,
            };
            bool saysLittle = depth == 1 && path is ["tunnel", _, _, ..];
            parts.AddRange(name is null || saysLittle ? [] : [name]);
        }

        return string.Join(": ", parts);
    }

    private string? NameOfItem(string[] path) =>
        keys.Find([.. path, "name"]) is { Property.Length: > 0 } name
            ? Follow(study, name.Property.Split('.'), path).Value as string
            : Stated([.. path, "name"])?.Value as string;
}

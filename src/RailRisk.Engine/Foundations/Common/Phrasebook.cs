using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>What may stand in a gap of a phrase.</summary>
internal enum Gap
{
    /// <summary>Anything, such as a user's name for a train.</summary>
    Text,

    /// <summary>A number, a range or an estimate, with any unit.</summary>
    Number,

    /// <summary>Only what can itself be translated.</summary>
    Label,
}

/// <summary>An English phrase with gaps, and its translation, in which {0} is the first gap.</summary>
/// <param name="Words">What stands before, between and after the gaps.</param>
/// <param name="Gaps">One fewer than the words.</param>
/// <param name="Translated">With no full stop.</param>
internal sealed partial record Phrase(string[] Words, Gap[] Gaps, string Translated)
{
    public static Phrase Of(string english, string translated)
    {
        string[] parts = GapMark().Split(english);
        return new(
            [.. parts.Where((_, index) => index % 2 == 0)],
            [
                .. parts
                    .Where((_, index) => index % 2 == 1)
                    .Select(name => Enum.Parse<Gap>(name, ignoreCase: true)),
            ],
            translated
        );
    }

    public string Filled(string[] gaps) => Place().Replace(Translated, place => gaps[place.Value[1] - '0']);

    [GeneratedRegex(@"\{(text|number|label)\}")]
    private static partial Regex GapMark();

    [GeneratedRegex(@"\{\d\}")]
    private static partial Regex Place();
}

/// <summary>
/// The labels of one language. Each is found by its English, whether or not that begins with a capital.
/// </summary>
internal sealed class Phrasebook
{
    /// <summary>These join two labels alike in every language.</summary>
    private static readonly Phrase[] Joints =
    [
        Phrase.Of("{label}: {label}", "{0}: {1}"),
        Phrase.Of("{label}; {label}", "{0}; {1}"),
        Phrase.Of("{label}, {label}", "{0}, {1}"),
        Phrase.Of("{label} ({label})", "{0} ({1})"),
        Phrase.Of("{label} {number}", "{0} {1}"),
        Phrase.Of("{label} = {number}", "{0} = {1}"),
    ];

    private readonly Dictionary<string, string> shipped = [];
    private readonly Dictionary<string, string> own = [];
    private readonly System.Collections.Concurrent.ConcurrentDictionary<string, bool> met = [];

    public Phrasebook(KeyValuePair<string, string>[] shipped, KeyValuePair<string, string>[] own)
    {
        List<Phrase> phrases = [];
        foreach (var (english, translated) in shipped)
        {
            this.shipped[Uncapitalised(english)] = translated;
            phrases.Add(Phrase.Of(Uncapitalised(english), translated));
        }

        Array.ForEach(own, label => this.own[label.Key] = label.Value);

        // The phrase with the most words of its own is the likeliest to be meant.
        IEnumerable<Phrase> longestFirst = phrases
            .Where(phrase => phrase.Gaps.Length > 0)
            .OrderByDescending(phrase => phrase.Words.Sum(word => word.Length))
            .ThenBy(phrase => phrase.Translated, StringComparer.Ordinal);
        // But a list is taken apart first, or a gap in its first item could swallow the rest.
        Phrases =
        [
            .. longestFirst
                .Concat(Joints)
                .OrderByDescending(phrase => phrase.Words is ["", ", " or "; " or " and ", ""]),
        ];
    }

    public Phrase[] Phrases { get; }

    public static string Uncapitalised(string text) =>
        text.Length == 0 ? "" : char.ToLowerInvariant(text[0]) + text[1..];

    public string? Whole(string text)
    {
        if (!own.TryGetValue(text, out string? replacement))
        {
            return shipped.GetValueOrDefault(Uncapitalised(text));
        }

        met[text] = true;
        return replacement;
    }

    /// <summary>Whether one of the user's own labels has been asked for.</summary>
    public bool HasMet(string label) => met.ContainsKey(label);
}

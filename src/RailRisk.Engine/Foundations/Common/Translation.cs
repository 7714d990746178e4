using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>
/// Translates one text. Results put their English together from phrases and numbers, and keep it, so that
/// programs can rely on it; this takes it apart again along the same phrases.
/// </summary>
internal sealed partial class Translation(Phrasebook book)
{
    /// <summary>
    /// No sentence of ours is longer, or needs more tries. They bound the work on a user's text.
    /// </summary>
    private const int LongestSentence = 1500;
    private const int MostTries = 4000;

    private readonly Dictionary<string, string?> tried = [];

    /// <summary>All of it that is known; the rest stays as it is.</summary>
    public string Of(string text) =>
        book.Whole(text) ?? string.Join(' ', SentenceEnd().Split(text).Select(Sentence));

    [GeneratedRegex(@"(?<=\.) (?=[\p{Lu}\p{Lo}\d'])")]
    private static partial Regex SentenceEnd();

    /// <summary>Digits, signs and the symbols of units, which are the same in every language.</summary>
    [GeneratedRegex(
        @"^(\P{L}|(?<=\d)e(?=-?\d)|(?<!\p{L})(mm|m|km|s|h|kg|mg|MW|kW|W|MJ|J|Pa|MPa|kN|kNm|K|C|ppm|N|β)(?!\p{L}))*$"
    )]
    private static partial Regex OnlySymbols();

    [GeneratedRegex(@"^-?[\d∞]")]
    private static partial Regex NumberStart();

    /// <summary>
    /// One number, range or estimate. A list of them is none, or its parts could change places.
    /// </summary>
    private static bool IsNumber(string text)
    {
        string bare = text.Replace(" to ", " ", StringComparison.Ordinal)
            .Replace(" min", "", StringComparison.Ordinal);
        bool isList = ((string[])[", ", "; ", ": "]).Any(joint =>
            bare.Contains(joint, StringComparison.Ordinal)
        );
        return NumberStart().IsMatch(bare) && OnlySymbols().IsMatch(bare) && !isList;
    }

    private string Sentence(string text)
    {
        if (text.Length > LongestSentence)
        {
            return text;
        }

        tried.Clear();
        return text.EndsWith('.') && book.Whole(text) is null ? $"{InPart(text[..^1])}." : InPart(text);
    }

    /// <summary>A user's name may stand before a colon or after it, and their unit in brackets.</summary>
    private string InPart(string text)
    {
        if (InFull(text) is { } known)
        {
            return known;
        }

        if (text.Split("; ") is [_, _, ..] items && tried.Count < MostTries)
        {
            return string.Join("; ", items.Select(InPart));
        }

        if (text.Split(": ", 2) is [var subject, var rest] && tried.Count < MostTries)
        {
            return $"{InPart(subject)}: {InPart(rest)}";
        }

        return text.EndsWith(')') && text.Split(" (", 2) is [var name, var unit]
            ? $"{InFull(name) ?? name} ({InFull(unit[..^1]) ?? unit[..^1]})"
            : text;
    }

    /// <summary>Null unless all of it is known.</summary>
    private string? InFull(string text)
    {
        if ((book.Whole(text) ?? book.Whole(text.Replace('\n', ' '))) is { } whole)
        {
            return whole;
        }

        if (OnlySymbols().IsMatch(text))
        {
            return text;
        }

        if (tried.TryGetValue(text, out string? known) || tried.Count >= MostTries)
        {
            return known;
        }

        tried[text] = null;
        return tried[text] = ByPhrase(text);
    }

    private string? ByPhrase(string text)
    {
        string plain = Phrasebook.Uncapitalised(text);
        foreach (Phrase phrase in book.Phrases)
        {
            bool hasItsEnds =
                plain.StartsWith(phrase.Words[0], StringComparison.Ordinal)
                && plain.EndsWith(phrase.Words[^1], StringComparison.Ordinal);
            if (hasItsEnds && Fill(phrase, 0, text, phrase.Words[0].Length) is { } gaps)
            {
                return phrase.Filled(gaps);
            }
        }

        return null;
    }

    /// <summary>
    /// The translations of this gap and the later ones, for the first way in which they all fit.
    /// </summary>
    private string[]? Fill(Phrase phrase, int gap, string text, int start)
    {
        string after = phrase.Words[gap + 1];
        if (gap == phrase.Gaps.Length - 1)
        {
            int last = text.Length - after.Length;
            return last > start && InGap(phrase.Gaps[gap], text[start..last]) is { } filling
                ? [filling]
                : null;
        }

        for (int end = Next(start); end >= 0 && tried.Count < MostTries; end = Next(end))
        {
            if (
                InGap(phrase.Gaps[gap], text[start..end]) is { } filling
                && Fill(phrase, gap + 1, text, end + after.Length) is { } later
            )
            {
                return [filling, .. later];
            }
        }

        return null;

        int Next(int from) =>
            from < text.Length ? text.IndexOf(after, from + 1, StringComparison.Ordinal) : -1;
    }

    private string? InGap(Gap gap, string text) =>
        gap switch
        {
            Gap.Text => InFull(text) ?? text,
            Gap.Number => IsNumber(text) ? InFull(text) : null,
            _ => InFull(text),
        };
}

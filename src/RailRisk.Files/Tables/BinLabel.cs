using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>
/// Labels of bins and of censored values, such as 0-60, 0~60초, (0, 60], &lt;60, 900+ and 900 이상.
/// </summary>
internal static partial class BinLabel
{
    private const string Lower = $"(?<lower>{CellText.Number})";
    private const string Upper = $"(?<upper>{CellText.Number})";
    private const string Unit = $@"(?: ?(?!(?:to|bis|and|or)\b|이상|이하|초과|미만){CellText.Unit}?)?";
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>The text of each limit, empty for an open end; null if this is no label.</summary>
    public static (string Lower, string Upper)? Split(string text) =>
        text.Length is > 1 and < 80 && text.AsSpan().ContainsAnyInRange('0', '9')
            ? new[] { Closed(), Bracketed(), UpTo(), Over() }
                .Select(form => form.Match(text))
                .FirstOrDefault(match => match.Success)
                is { } found
                ? (found.Groups["lower"].Value, found.Groups["upper"].Value)
                : null
            : null;

    [GeneratedRegex(
        $@"^>? ?{Lower}{Unit} ?(?:(?:이상|초과) ?[-~]?|-|~|—|to|bis|\.\.|<=? ?x ?<=?) ?(?:<=?|≤|under )? ?{Upper}{Unit}(?: ?(?:이하|미만))?$",
        Options
    )]
    private static partial Regex Closed();

    [GeneratedRegex(
        $@"^[(\[\]] ?(?:(?<lower>[+-]?[\d.]+(?:e[+-]?\d+)?)|-inf) ?[,;] ?(?:(?<upper>[+-]?[\d.]+(?:e[+-]?\d+)?)|\+?inf) ?[)\[\]]$",
        Options
    )]
    private static partial Regex Bracketed();

    [GeneratedRegex(
        $"^(?:(?:<=?|≤|~|under|below|up to|less than) ?{Upper}{Unit}|{Upper}{Unit} ?(?:이하|미만|or less|and under|and below))$",
        Options
    )]
    private static partial Regex UpTo();

    [GeneratedRegex(
        $@"^(?:(?:>=?|≥|over|above|more than) ?{Lower}{Unit}|{Lower}{Unit} ?(?:\+{Unit}|~|-|이상|초과|or more|and over|and above))$",
        Options
    )]
    private static partial Regex Over();
}

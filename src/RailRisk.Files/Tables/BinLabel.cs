using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>
/// Labels of bins and of censored values, such as 0-60, 0~60초, (0, 60], &lt;60, &gt;5 min, 900+ and 900 이상.
/// </summary>
internal static partial class BinLabel
{
    private const string Unit = $"(?!(?:to|bis|and|or)\\b|이상|이하|초과|미만){CellText.Unit}?";
    private const string LowerUnit = $"(?: ?(?<lowerUnit>{Unit}))??";
    private const string UpperUnit = $"(?: ?(?<upperUnit>{Unit}))??";
    private const string Lower = $"(?<lower>{Durations.Pattern}|{CellText.Number}){LowerUnit}";
    private const string Upper = $"(?<upper>{Durations.Pattern}|{CellText.Number}){UpperUnit}";
    private const string Between = @"(?:(?:이상|초과) ?[-~]?|-|~|—|to|bis|\.\.|<=? ?x ?<=?)";
    private const string Plain = @"[+-]?[\d.]+(?:e[+-]?\d+)?";
    private const string UnderBefore = "(?:<=?|≤|~|under|below|up to|less than)";
    private const string UnderAfter = "(?:이하|미만|or less|and under|and below)";
    private const string OverBefore = "(?:>=?|≥|over|above|more than)";
    private const string OverAfter = $@"(?:\+{LowerUnit}|~|-|이상|초과|or more|and over|and above)";

    private static readonly Regex[] Forms = [Closed(), Bracketed(), UpTo(), Over()];

    /// <summary>
    /// Each limit with its unit, empty for an open end; null if this is no label. One unit serves both, as in
    /// "1-2 min".
    /// </summary>
    public static (string Lower, string Upper)? Split(string text)
    {
        if (text.Length is <= 1 or >= 80 || !text.AsSpan().ContainsAnyInRange('0', '9'))
        {
            return null;
        }

        if (
            Forms.Select(form => form.Match(text)).FirstOrDefault(match => match.Success)
            is not { Groups: var found }
        )
        {
            return null;
        }

        string Limit(string own, string other)
        {
            string amount = found[own].Value;
            string unit = found[$"{own}Unit"].Success
                ? found[$"{own}Unit"].Value
                : found[$"{other}Unit"].Value;
            return amount.Length == 0 || unit.Length == 0 || Durations.Is(amount)
                ? amount
                : $"{amount} {unit}";
        }

        return (Limit("lower", "upper"), Limit("upper", "lower"));
    }

    /// <summary>
    /// The limits of a cell that is a label, and not a number or a date that reads like one.
    /// </summary>
    public static (string Lower, string Upper)? Of(Field cell) =>
        CellText.IsBare(cell) || CellText.IsAmount(cell) || CellText.IsDate(cell)
            ? SplitKorean(cell)
            : Split(cell.Text);

    /// <summary>Written with no space, "900이상" reads like a number with a unit.</summary>
    private static (string Lower, string Upper)? SplitKorean(Field cell) =>
        cell.Text is [.., '상' or '하' or '과' or '만'] ? Split(cell.Text) : null;

    [GeneratedRegex(
        $"^>? ?{Lower} ?{Between} ?(?:<=?|≤|under )? ?{Upper}(?: ?(?:이하|미만))?$",
        CellText.AnyCase
    )]
    private static partial Regex Closed();

    [GeneratedRegex(
        $@"^[(\[\]] ?(?:(?<lower>{Plain})|-inf) ?[,;] ?(?:(?<upper>{Plain})|\+?inf) ?[)\[\]]$",
        CellText.AnyCase
    )]
    private static partial Regex Bracketed();

    [GeneratedRegex($"^(?:{UnderBefore} ?{Upper}|{Upper} ?{UnderAfter})$", CellText.AnyCase)]
    private static partial Regex UpTo();

    [GeneratedRegex($"^(?:{OverBefore} ?{Lower}|{Lower} ?{OverAfter})$", CellText.AnyCase)]
    private static partial Regex Over();
}

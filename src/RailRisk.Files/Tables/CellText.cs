using System.Text;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Tells what the text of a cell is, before its numbers are read.</summary>
internal static partial class CellText
{
    /// <summary>A number with any decimal mark and grouping of thousands.</summary>
    public const string Number =
        @"[+-]?(?:\d{1,3}(?:[ '’_]\d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d+)*\.?(?:[eE][+-]?\d+)?";

    /// <summary>A unit written after a number, such as s, m/s, % or 초.</summary>
    public const string Unit = @"[\p{L}%°‰][\p{L}%°/]{0,7}[23]?";

    private static readonly HashSet<string> MissingMarks = new(
        [
            "",
            "-",
            "--",
            "—",
            ".",
            "?",
            "na",
            "n/a",
            "n.a.",
            "nan",
            "null",
            "none",
            "nil",
            "missing",
            "#n/a",
            "#nv",
            "#div/0!",
            "#value!",
            "#num!",
            "#ref!",
            "없음",
            "결측",
            "미상",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly HashSet<string> TotalWords =
    [
        "total",
        "totals",
        "grandtotal",
        "sum",
        "summe",
        "gesamt",
        "합계",
        "계",
        "총계",
        "총합",
        "총합계",
    ];
    private static readonly HashSet<string> SummaryWords =
    [
        .. TotalWords,
        "subtotal",
        "mean",
        "average",
        "median",
        "sd",
        "stdev",
        "소계",
        "평균",
    ];

    private static readonly HashSet<string> Units = new(
        [
            "s",
            "sec",
            "secs",
            "seconds",
            "min",
            "minutes",
            "h",
            "m",
            "km",
            "mm",
            "cm",
            "kg",
            "g",
            "c",
            "k",
            "kw",
            "mw",
            "pa",
            "ppm",
            "%",
            "-",
            "1",
            "초",
            "분",
            "건",
            "명",
            "회",
            "개",
            "년",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>
    /// Undoes what typing and spreadsheets add: wide digits, odd spaces and dashes, and the marks that force
    /// text.
    /// </summary>
    public static string Clean(string text)
    {
        if (!Ascii.IsValid(text))
        {
            text = text.Normalize(NormalizationForm.FormKC)
                .Replace('−', '-')
                .Replace('–', '-')
                .Replace('∼', '~')
                .Replace('〜', '~')
                .Replace("\u200B", "", StringComparison.Ordinal);
        }

        return text.Trim() switch
        {
            ['=', '"', .. var inner, '"'] => inner.Trim(),
            ['\'', .. var inner, '\''] => inner.Trim(),
            ['\'', .. var rest] => rest,
            var plain => plain,
        };
    }

    public static bool IsMissing(Field cell) => MissingMarks.Contains(cell.Text);

    public static bool IsNumber(Field cell) =>
        cell.IsTyped
        || (cell.Text.Length > 0 && !cell.Text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        || NumberWithUnit().IsMatch(cell.Text);

    /// <summary>A number, a bin label or a date: something that belongs in the body of a table.</summary>
    public static bool IsValue(Field cell) =>
        !IsMissing(cell) && (IsNumber(cell) || BinLabel.Split(cell.Text) is not null || IsDate(cell));

    public static bool IsSpoiltNumber(Field cell) => SpoiltNumber().IsMatch(cell.Text);

    public static bool IsDate(Field cell) => Date().IsMatch(cell.Text);

    public static bool IsSummary(Field cell) => IsAmong(SummaryWords, cell);

    public static bool IsTotal(Field cell) => IsAmong(TotalWords, cell);

    public static bool IsUnit(Field cell) =>
        cell.Text is ['(', .., ')'] or ['[', .., ']']
        || Units.Contains(cell.Text)
        || (
            cell.Text.Length <= 10
            && cell.Text.AsSpan().ContainsAny("/°")
            && !cell.Text.AsSpan().ContainsAny(" ([_")
        );

    [GeneratedRegex($"^(?<number>{Number}) ?(?<unit>{Unit})?$")]
    public static partial Regex NumberWithUnit();

    [GeneratedRegex(
        $@"^(-?inf(inity)?|(about|approx\.?|ca\.?|c\.|around|약|[^\p{{L}}\d]+) ?{Number}.*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex SpoiltNumber();

    private static bool IsAmong(HashSet<string> words, Field cell) =>
        cell.Text.Length is > 0 and < 24
        && char.IsLetter(cell.Text[0])
        && words.Contains(Spelling.Plain(cell.Text.Split('(')[0]));

    [GeneratedRegex(
        @"^(\d{1,4}(?<mark>[-/.]) ?\d{1,2}\k<mark> ?\d{1,4}\.?([ T].*)?|\d{1,2}/\d{1,4}|\d{1,2}월 ?\d{1,2}일|\d{2,4}년 ?\d{1,2}월.*|\d{1,2}[-. ]+(jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*([-. ]+\d+)?|(jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*[-. ]+\d{1,4})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Date();
}
